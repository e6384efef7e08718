package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;

class LacunaFormatTest {
  private static final String SMALL =
      """
      {"format":"lacuna","version":1,
      "properties":{},
      "paragraphs":[
      {"text":"Hi there","runs":[2,1,6,0]}],
      "paragraphStyles":[
      {}],
      "textStyles":[
      {},
      {"bold":true}],
      "pictures":[]}
      """;

  @Test
  void holdsEvenWhatIsNotText(@TempDir Path folder) throws IOException {
    RichDocument document = new RichDocument();
    document.setProperty("any name", "any\nvalue");
    document.replace(0, 0, "\uD83D\0\n", TextStyle.PLAIN.withItalic(true));
    DocumentFormats.write(document, folder.resolve("a.LACUNA"));
    RichDocument reopened = DocumentFormats.read(folder.resolve("a.LACUNA"));
    assertEquals(document.snapshot(), reopened.snapshot());
    assertEquals(document.properties(), reopened.properties());
    assertFalse(reopened.history().canUndo() || reopened.history().isModified());
  }

  @Test
  void writesWhatTheDocsShow() throws IOException {
    var document = RichDocument.of("Hi there");
    document.restyle(0, 2, style -> style.withBold(true));
    assertEquals(SMALL, DocumentFormats.LACUNA.print(document));
  }

  @Test
  void aPictureIsStoredOnce() throws IOException {
    var document = new RichDocument();
    document.replace(0, 0, Picture.of(Samples.DOT));
    document.replace(0, 0, Picture.of(PictureData.of(Samples.DOT.bytes())).withSize(9, 9));
    assertEquals(2, DocumentFormats.LACUNA.print(document).split("iVBOR").length);
  }

  private static String refusal(String json) {
    return assertThrows(FormatException.class, () -> DocumentFormats.LACUNA.parse(json))
        .getMessage();
  }

  @Test
  void saysThatAFileIsNewerWhateverElseHasChanged() {
    assertEquals(
        "saved by a newer version of Lacuna (format version 3; this one reads up to 2)",
        refusal("{\"paragraphs\":[[1]],\"format\":\"lacuna\",\"version\":3}"));
  }

  @Test
  void saysHowAFileIsDamaged() {
    for (int length = 0; length < SMALL.strip().length(); length++) {
      assertTrue(refusal(SMALL.substring(0, length)).startsWith("damaged"));
    }
    assertEquals("damaged at line 1: Non-standard token 'NaN'", refusal("{\"version\": NaN}"));
    assertEquals("damaged: there is no text style 7", refusal(SMALL.replace("2,1,6", "2,7,6")));
    assertEquals(
        "damaged: the runs of paragraph 0 do not match its text",
        refusal(SMALL.replace("6,0", "9,0")));
    assertEquals("damaged: \"blink\" is not known", refusal(SMALL.replace("bold", "blink")));
    assertEquals("damaged: \"bold\" has the wrong type", refusal(SMALL.replace("true", "null")));
    assertTrue(refusal("{\"a\":" + "[".repeat(100_000)).contains("1,000 levels"));
  }

  @Test
  void usesVersion2OnlyForWhatNeedsIt() throws IOException {
    String old = "> a\n\n- b\n  1. c\n\n```\nd\n```\n\n| e |\n|-|\n\n![f](g)";
    assertTrue(
        DocumentFormats.LACUNA
            .print(DocumentFormats.MARKDOWN.parse(old))
            .contains("\"version\":1"));
    for (String more :
        List.of(
            "> > a",
            "- a\n\n- b",
            "- a\n* b",
            "$a$",
            "a[^1]\n\n[^1]: b",
            "![a](b 'c')",
            "[a](b 'c')")) {
      assertTrue(
          DocumentFormats.LACUNA
              .print(DocumentFormats.MARKDOWN.parse(more))
              .contains("\"version\":2"),
          more);
    }
  }

  @Test
  void version2KeepsWhatItDoesNotKnowThroughAnEdit() throws IOException {
    String json =
        """
        {"format":"lacuna","version":2,
        "properties":{},
        "paragraphs":[
        {"text":"a\uFFFC\uFFFCb","style":1,"runs":[1,0,1,1,1,2,2,0],"mood":[1.50,null]},
        {"text":"c","style":2}],
        "paragraphStyles":[
        {},
        {"listItem":{"marker":"bullet","glyph":"x"},"keep":true},
        {"containers":[{"kind":"quote","cite":{"a":1}}]}],
        "textStyles":[
        {},
        {"embed":{"kind":"chart","values":[1,2]},"blink":1},
        {"embed":{"kind":"rule","weight":2}}],
        "pictures":[],
        "comments":{"a":"b"}}
        """;
    RichDocument document = DocumentFormats.LACUNA.parse(json);
    document.replace(0, 1, "z");
    assertEquals(json.replace("\"a\uFFFC", "\"z\uFFFC"), DocumentFormats.LACUNA.print(document));
  }
}
