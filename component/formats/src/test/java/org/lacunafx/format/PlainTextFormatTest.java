package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableBuilder;

class PlainTextFormatTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, Grüße 😀",
    "UTF-8, true, Grüße",
    "UTF-16LE, true, Grüße 😀",
    "UTF-16BE, true, Grüße",
    "UTF-16LE, false, Grüße",
    "UTF-32LE, true, Grüße",
    "windows-1252, false, Grüße – “café” à 5 €",
    "windows-1251, false, Съешь же ещё этих мягких французских булок да выпей чаю",
    "KOI8-R, false, Вчера мы долго гуляли по старому городу",
    "IBM866, false, Вчера мы долго гуляли по старому городу",
    "windows-1253, false, Χθες περπατήσαμε πολύ στην παλιά πόλη",
    "windows-1255, false, אתמול טיילנו הרבה בעיר העתיקה",
    "windows-1256, false, مشينا أمس طويلا في المدينة القديمة",
    "TIS-620, false, เมื่อวานเราเดินเล่นในเมืองเก่า",
    "GB18030, false, 昨天我们在老城里走了很长时间。",
    "Big5, false, 昨天我們在老城裡走了很長時間。",
    "EUC-KR, false, 어제 우리는 구시가지를 오래 걸었습니다",
    "EUC-JP, false, 昨日は古い町を長い時間歩きました。",
    "windows-1252, false, Informações: ação e lições",
    "Shift_JIS, false, これは日本語で書かれた短い文章です。文字コードを調べます。"
  })
  void aFileIsSavedBackAsItCame(String charset, boolean marked, String line) throws IOException {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      byte[] bytes = ((marked ? "\uFEFF" : "") + line + ending + "two" + ending).getBytes(charset);
      Path file = Files.write(folder.resolve("a.TXT"), bytes);
      RichDocument document = DocumentFormats.read(file);
      assertEquals(line + "\ntwo\n", document.text());
      assertFalse(document.history().canUndo() || document.history().isModified());
      DocumentFormats.write(document, file);
      assertArrayEquals(bytes, Files.readAllBytes(file));
    }
  }

  @Test
  void unicodeLineSeparatorsAreWrittenOnlyToAFileThatHadThem() throws IOException {
    String text = "one\u2028two\r\nthree";
    Path file = Files.writeString(folder.resolve("a.txt"), text);
    RichDocument document = DocumentFormats.read(file);
    document.replace(0, 0, "x");
    DocumentFormats.write(document, file);
    assertEquals("x" + text, Files.readString(file));
    DocumentFormats.write(RichDocument.of(text), file);
    assertEquals("one\ntwo\nthree", Files.readString(file));
  }

  @Test
  void aStrayNulDoesNotMakeAShortFileUtf16() throws IOException {
    for (String start : List.of("a café list", "a café lists")) {
      Path file = Files.writeString(folder.resolve("a.txt"), start + "\0\n");
      assertEquals(start, DocumentFormats.read(file).text().substring(0, start.length()));
    }
  }

  @Test
  void wordsWithNulsAreReadAsTheyShowAndTheDoubtIsReported() throws IOException {
    for (String text : List.of("hello\0", "one\0two\0", "ab\0cd\n", "café\0")) {
      var conversion = new Conversion();
      Path file = Files.writeString(folder.resolve("a.txt"), text);
      assertEquals(text, DocumentFormats.read(file, conversion).text());
      assertEquals(
          List.of("The file has NUL characters and could be UTF-16; it was read as UTF-8."),
          conversion.losses());
    }
  }

  @Test
  void shortUtf16NeedsNoMark() throws IOException {
    for (String text : List.of("a", "Hi\n", "Wait…", "да\n", "日本語\n", "中文 字\n", "नमस्ते जी")) {
      for (var charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
        var conversion = new Conversion();
        Path file = Files.writeString(folder.resolve("a.txt"), text, charset);
        assertEquals(text, DocumentFormats.read(file, conversion).text());
        assertEquals(List.of(), conversion.losses());
      }
    }
  }

  @Test
  void textThatTheEncodingCannotHoldIsRefusedAndNothingIsLost() throws IOException {
    byte[] bytes = "one\ncafé".getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("a.txt"), bytes);
    var reading = new Conversion();
    RichDocument document = DocumentFormats.read(file, reading);
    assertTrue(reading.losses().get(0).contains("read as windows-1252"));
    document.replace(8, 8, "日");
    var error = assertThrows(EncodingException.class, () -> DocumentFormats.write(document, file));
    assertEquals(
        "a.txt: its encoding, windows-1252, cannot hold “日” on line 2; save it as UTF-8",
        error.getMessage());
    assertArrayEquals(bytes, Files.readAllBytes(file));
    DocumentFormats.write(document, file, new Conversion().setCharset(StandardCharsets.UTF_8));
    assertEquals("one\ncafé日", Files.readString(file));
  }

  @Test
  void aStrayByteDoesNotSpoilTheRestOfUtf8() throws IOException {
    byte[] bytes = "Café — “na?ve”".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 6] = (byte) 0xEF;
    var reading = new Conversion();
    Path file = Files.write(folder.resolve("a.txt"), bytes);
    assertEquals("Café — “naïve”", DocumentFormats.read(file, reading).text());
    assertEquals(
        List.of("The file is UTF-8 but for 1 of its bytes, which were read as windows-1252."),
        reading.losses());
  }

  @Test
  void structureBecomesTextAndItsLossIsReported() throws IOException {
    var document = RichDocument.of("a\nb\n");
    document.restyleParagraphs(0, 2, it -> it.withListItem(ListItem.of(ListMarker.LOWER_ROMAN)));
    document.replace(4, 4, new TableBuilder().cell("c\nd").cell("e").row().cell("f").build());
    document.replace(0, 0, new InlineNode("", "", "@x "));
    var conversion = new Conversion();
    assertEquals(
        "i. @x a\nii. b\nc d\te\nf\t\n",
        DocumentFormats.PLAIN_TEXT.print(document.snapshot(), conversion));
    assertEquals(3, conversion.losses().size());
  }
}
