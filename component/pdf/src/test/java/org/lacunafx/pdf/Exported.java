package org.lacunafx.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkedContentReference;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDMarkedContent;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFMarkedContentExtractor;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.pdf.font.FontCatalog;
import org.lacunafx.text.Fragment;

/** A document's PDF file, as readers that share no code with the writer see it. */
final class Exported {
  final byte[] bytes;
  final PDDocument pdf;
  final List<String> losses;
  private final Map<COSDictionary, List<PDMarkedContent>> marked = new HashMap<>();

  Exported(RichDocument document) throws IOException {
    this(document, new PdfFormat());
  }

  Exported(RichDocument document, PdfFormat format) throws IOException {
    var out = new ByteArrayOutputStream();
    var conversion = new Conversion();
    format.write(document.snapshot(), out, conversion);
    bytes = out.toByteArray();
    pdf = Loader.loadPDF(bytes);
    losses = conversion.losses();
  }

  static Exported ofHtml(String html) throws IOException {
    return new Exported(DocumentFormats.HTML.parse(html, new Conversion()));
  }

  static Exported ofMarkdown(String markdown) throws IOException {
    return new Exported(DocumentFormats.MARKDOWN.parse(markdown, new Conversion()));
  }

  static RichDocument styled(String text, TextStyle style) {
    return RichDocument.of(Fragment.of(text, ParagraphStyle.BODY, style));
  }

  /** Returns a style in a family, and skips the test if that is not installed. */
  static TextStyle in(String family) {
    assumeTrue(FontCatalog.installed().has(family), family + " is not installed");
    return TextStyle.PLAIN.withFontFamily(family);
  }

  String text() throws IOException {
    return new PDFTextStripper().getText(pdf).strip().replace("\r", "");
  }

  List<PDFont> fonts() throws IOException {
    List<PDFont> fonts = new ArrayList<>();
    for (COSName name : pdf.getPage(0).getResources().getFontNames()) {
      fonts.add(pdf.getPage(0).getResources().getFont(name));
    }
    return fonts;
  }

  BufferedImage firstPage() throws IOException {
    return new PDFRenderer(pdf).renderImage(0);
  }

  /** Returns what a program prints about the file, which is given in place of {@code FILE}. */
  String judgedBy(String... command) throws IOException, InterruptedException {
    Path file = Files.write(Files.createTempFile("lacuna", ".pdf"), bytes);
    try {
      Process process;
      try {
        process =
            new ProcessBuilder(
                    Stream.of(command).map(it -> it.replace("FILE", file.toString())).toList())
                .redirectErrorStream(true)
                .start();
      } catch (IOException missing) {
        return abort(command[0] + " is not installed");
      }
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor(), output);
      return output;
    } finally {
      Files.delete(file);
    }
  }

  /** Prints the structure tree, such as {@code H1(Title) P(See Link(this))}. */
  String tags() throws IOException {
    return inside(root());
  }

  PDStructureElement root() {
    return (PDStructureElement) pdf.getDocumentCatalog().getStructureTreeRoot().getKids().get(0);
  }

  /** Returns the text on a page that screen readers skip. */
  String artifacts(int page) throws IOException {
    return markedOn(pdf.getPage(page)).stream()
        .filter(it -> it.getTag().equals("Artifact"))
        .map(Exported::textOf)
        .collect(Collectors.joining());
  }

  private String inside(PDStructureElement element) throws IOException {
    var out = new StringBuilder(element.getActualText() == null ? "" : element.getActualText());
    for (Object kid : element.getKids()) {
      if (kid instanceof PDStructureElement inner) {
        out.append(out.toString().endsWith(")") ? " " : "").append(inner.getStructureType());
        out.append('(').append(inside(inner)).append(')');
      } else if (kid instanceof Integer id) {
        out.append(textOf(element.getPage(), id));
      } else if (kid instanceof PDMarkedContentReference reference) {
        out.append(textOf(reference.getPage(), reference.getMCID()));
      }
    }
    return out.toString();
  }

  private String textOf(PDPage page, int id) throws IOException {
    return textOf(markedOn(page).stream().filter(it -> it.getMCID() == id).findAny().orElseThrow());
  }

  private static String textOf(PDMarkedContent part) {
    return part.getContents().stream()
        .map(it -> it instanceof TextPosition glyph ? glyph.getUnicode() : "")
        .collect(Collectors.joining());
  }

  private List<PDMarkedContent> markedOn(PDPage page) throws IOException {
    if (!marked.containsKey(page.getCOSObject())) {
      var extractor = new PDFMarkedContentExtractor();
      extractor.setSuppressDuplicateOverlappingText(false);
      extractor.processPage(page);
      marked.put(page.getCOSObject(), extractor.getMarkedContents());
    }
    return marked.get(page.getCOSObject());
  }
}
