package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacunafx.document.RichDocument;
import org.lacunafx.editing.Transfers;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.TextFormat;
import org.lacunafx.text.Selection;

/** Damaged files are read or refused in one line. Set {@code fuzz.rounds} for a longer run. */
class FuzzTest {
  private static final List<String> SPLINTERS =
      List.of(
          "{",
          "}",
          "\\",
          "\\u-1",
          "\\bin9",
          "\\cell",
          "\\row",
          "\\intbl",
          "\\cellx-99999999999",
          "\\ilvl99\\ls1",
          "{\\footnote",
          "\\fs0",
          "\\sect",
          "\\itap3",
          "\\nestcell",
          "\\nestrow",
          "{\\header",
          "{\\field{\\*\\fldinst PAGE}",
          "\\field",
          "\\fldrslt",
          "{\\*\\bkmkstart a}",
          "\\ffres-1",
          "\\sbasedon1",
          "\\piccropl99999",
          "\\cols0\\paperw-1",
          "\\box\\brdrs\\brdrw-1",
          "\\chftn",
          "\\page",
          "{\\shp{\\*\\shpinst\\shpright9{\\shptxt\\f1\\cf1 a\\cell}}}",
          "{\\object{\\result{\\pict\\wmetafile8 00}}}",
          "{\\mmath{\\mf{\\mnum a}}}",
          " data-lacuna-indent=99",
          " data-lacuna-story",
          "\\deleted ",
          "\\revised\\revauth99\\revdttm-1 ",
          "\\revauthdel-1\\revdttmdel9",
          "\\mvf\\mvauth1\\mvdate1 ",
          "\\mvt ",
          "{\\*\\mvfmf a 0}",
          "{\\*\\mvtof}",
          "{\\*\\revtbl{a;}}",
          "\\revisions",
          "\\crauth1{\\*\\oldcprops\\cs1\\fs0}",
          "\\prauth1{\\*\\oldpprops\\s1\\ls1\\ilvl9\\itap2}",
          "{\\*\\atrfstart 0}",
          "{\\*\\atrfend 0}",
          "{\\*\\annotation{\\*\\atnparent -9}{\\*\\atndate 9999999999}a}",
          "\\annotation",
          "\\atnauthor",
          "<del>",
          "</del>",
          "<ins datetime=9>",
          "<del data-lacuna-part=end></del>",
          "\\ansicpg-1",
          "<",
          ">",
          "\"",
          "</table>",
          "<td rowspan=0 colspan=99>",
          "<li>",
          "<ol start=-5>",
          "<tr>",
          " style='font:;color:rgb(9999,.,1%);margin:1e9px;font-family:\\0'",
          "<w:tbl>",
          "<w:gridSpan w:val=\"-1\"/>",
          "-",
          "9",
          "99999999999",
          "[",
          "]",
          "`",
          "*",
          "|",
          "\n",
          "\0",
          "null",
          "1e999");

  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 24);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lacuna", "txt", "html", "md", "rtf", "docx"})
  void nothingButAClearErrorEscapes(String extension) throws IOException {
    Path file = folder.resolve("a." + extension);
    var format = DocumentFormats.forPath(file).orElseThrow();
    var sound = new ArrayList<byte[]>();
    for (int seed = 0; seed < 50; seed++) {
      var out = new ByteArrayOutputStream();
      format.write(RandomDocuments.of(seed).snapshot(), out, new Conversion());
      sound.add(out.toByteArray());
    }
    int read = 0;
    int rounds = Math.max(300, ROUNDS);
    for (int round = 0; round < rounds; round++) {
      var random = new Random(round * 31L);
      byte[] whole = sound.get(round % sound.size());
      Files.write(
          file,
          extension.equals("docx") && round % 4 > 0
              ? damagedInside(whole, random)
              : damaged(whole, random));
      try {
        format.write(
            DocumentFormats.read(file).snapshot(),
            OutputStream.nullOutputStream(),
            new Conversion().setCharset(StandardCharsets.UTF_8));
        read++;
      } catch (FormatException refused) {
        assertTrue(refused.getMessage().matches("a\\." + extension + ": .+"), refused.getMessage());
        assertFalse(refused.getCause() instanceof NumberFormatException, "round " + round);
      }
    }
    assertTrue(read > 0, "some damage leaves a file that can be read");
  }

  @Test
  void aDamagedContractIsRefusedOrCanBeEditedAndSaved() throws IOException {
    byte[] whole = Samples.contract();
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      RichDocument document;
      try {
        document = Samples.read(damagedInside(whole, new Random(round * 31L)));
      } catch (FormatException refused) {
        assertFalse(refused.getCause() instanceof NumberFormatException, "round " + round);
        continue;
      }
      var all = Transfers.copy(document, new Selection(0, document.length()));
      document.transact(() -> Transfers.paste(all).apply(document, new Selection(0, 0)));
      Samples.read(Samples.write(document, new Conversion()));
      read++;
    }
    assertTrue(read > 0, "some damage leaves a file that can be read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtf", "html"})
  void theContractDamagedInAnotherFormatIsRefusedOrGoesIntoAll(String extension)
      throws IOException {
    Path file = folder.resolve("a." + extension);
    DocumentFormats.write(
        Samples.read(Samples.contract()), file, new Conversion().setHtmlChanges(true));
    byte[] whole = Files.readAllBytes(file);
    List<String> targets = List.of("rtf", "html", "docx", "md", "txt", "lacuna");
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Conversion conversion = new Conversion().setHtmlChanges(round / targets.size() % 2 == 0);
      RichDocument document;
      try {
        document =
            DocumentFormats.read(
                Files.write(file, damaged(whole, new Random(round * 31L))), conversion);
      } catch (FormatException refused) {
        assertTrue(refused.getMessage().matches("a\\." + extension + ": .+"), refused.getMessage());
        assertFalse(refused.getCause() instanceof NumberFormatException, "round " + round);
        continue;
      }
      var target =
          DocumentFormats.forPath(Path.of("b." + targets.get(round % targets.size())))
              .orElseThrow();
      var written = new ByteArrayOutputStream();
      target.write(document.snapshot(), written, conversion);
      target.read(new ByteArrayInputStream(written.toByteArray()), conversion);
      read++;
    }
    assertTrue(read > 0, "some damage leaves a file that can be read");
  }

  /** A short run of the others may never draw some of the splinters. */
  @ParameterizedTest
  @ValueSource(strings = {"rtf", "html", "md"})
  void eachSplinterIsRefusedOrCanBeRejectedAndSaved(String extension) throws IOException {
    var format = (TextFormat) DocumentFormats.forPath(Path.of("a." + extension)).orElseThrow();
    RichDocument sound =
        DocumentFormats.MARKDOWN.parse("A fee[^1]\n\n- of\n\n|a|b|\n|-|-|\n\nten\n\n[^1]: Net");
    sound.review().setTracking(true).addComment(0, 3, "Why?");
    sound.replace(2, 4, "b\nc");
    var conversion = new Conversion().setHtmlChanges(true);
    String whole = format.print(sound.snapshot(), conversion);
    int body = Math.max(0, Math.max(whole.indexOf("\\pard"), whole.indexOf("<p")));
    var random = new Random(1);
    int read = 0;
    for (int round = 0; round < SPLINTERS.size() * (1 + ROUNDS / 40); round++) {
      var text =
          new StringBuilder(whole)
              .insert(
                  body + random.nextInt(whole.length() - body),
                  SPLINTERS.get(round % SPLINTERS.size()));
      RichDocument document;
      try {
        document = format.parse(text.toString(), conversion);
      } catch (FormatException refused) {
        assertFalse(refused.getCause() instanceof NumberFormatException, text.toString());
        continue;
      }
      format.parse(format.print(document.snapshot(), conversion), conversion).review().rejectAll();
      read++;
    }
    assertTrue(read > 0, "some damage leaves a file that can be read");
  }

  private static byte[] damaged(byte[] bytes, Random random) {
    var text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
    for (int harms = 1 + random.nextInt(4); harms > 0 && !text.isEmpty(); harms--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(60));
      int digit =
          IntStream.range(at, text.length())
              .filter(i -> Character.isDigit(text.charAt(i)))
              .findFirst()
              .orElse(at);
      switch (random.nextInt(7)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 2 -> text.setCharAt(at, (char) random.nextInt(256));
        case 3, 4 ->
            text.insert(digit, List.of("-", "0", "999", "99999999999").get(random.nextInt(4)));
        default -> text.insert(at, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] damagedInside(byte[] zip, Random random) throws IOException {
    var parts = new LinkedHashMap<String, byte[]>();
    try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        boolean chosen = random.nextInt(entry.getName().endsWith("document.xml") ? 2 : 12) == 0;
        parts.put(entry.getName(), chosen ? damaged(in.readAllBytes(), random) : in.readAllBytes());
      }
    }
    return DocxFormatTest.zip(parts);
  }
}
