package org.lacunafx.docx;

import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.Inlines;
import org.lacunafx.format.support.Urls;
import org.lacunafx.format.word.Asides;
import org.lacunafx.format.word.Fields;

/** Reads what is inside paragraphs: runs, links, fields, pictures and the marks of notes. */
final class RunReader {
  /** A field, which may span paragraphs. Its instruction comes first, and then its result. */
  private static final class Field {
    final StringBuilder instruction = new StringBuilder();
    boolean inResult;
    @Nullable String link;
  }

  static final double EMUS_PER_PIXEL = 9525;

  final Inlines content = new Inlines();
  private final DocxReader file;
  private final Map<String, Archive.Relationship> links;
  private final String noteNumber;
  private final Deque<Field> fields = new ArrayDeque<>();

  RunReader(DocxReader file, Map<String, Archive.Relationship> links, String noteNumber) {
    this.file = file;
    this.links = links;
    this.noteNumber = noteNumber;
  }

  void read(Xml parent, String paragraphStyle, @Nullable String link) {
    for (Xml child : parent.children()) {
      switch (child.name()) {
        case "r" -> run(child, paragraphStyle, link);
        case "hyperlink" -> read(child, paragraphStyle, linkOf(child));
        case "fldSimple" ->
            read(
                child,
                paragraphStyle,
                Optional.ofNullable(Fields.link(child.attribute("instr"), file.conversion))
                    .orElse(link));
        case "AlternateContent" -> read(child.child("Choice"), paragraphStyle, link);
        case "pPr", "del", "moveFrom", "sdtPr", "sdtEndPr" -> {}
        default -> {
          if (child.name().equals("oMath")) {
            file.conversion.reportLoss("Equations keep only their characters.");
          }
          read(child, paragraphStyle, link);
        }
      }
    }
  }

  private void run(Xml run, String paragraphStyle, @Nullable String link) {
    if (run.child("rPr").child("vanish").isOn() && run.child("t").exists()) {
      file.conversion.reportLoss("Hidden text was left out.");
      return;
    }
    TextStyle own = file.styles.run(paragraphStyle, run.child("rPr"));
    for (Xml part : run.children()) {
      Field field = fields.peek();
      String target = field != null && field.link != null ? field.link : link;
      if (part.name().equals("fldChar")) {
        fieldMark(part.attribute("fldCharType"));
      } else if (field != null && !field.inResult) {
        field.instruction.append(part.text());
      } else {
        part(part, target == null ? own : own.withLink(target), paragraphStyle);
      }
    }
  }

  private void fieldMark(String kind) {
    Field field = fields.peek();
    if (kind.equals("begin")) {
      Field inner = new Field();
      inner.link = field == null ? null : field.link;
      fields.push(inner);
    } else if (kind.equals("separate") && field != null) {
      field.inResult = true;
      field.link =
          Optional.ofNullable(Fields.link(field.instruction.toString(), file.conversion))
              .orElse(field.link);
    } else {
      fields.poll();
    }
  }

  private void part(Xml part, TextStyle style, String paragraphStyle) {
    switch (part.name()) {
      case "t" ->
          content.add(
              (part.attribute("space").equals("preserve")
                      ? part.text()
                      : part.text().replaceAll("^\\s*\\n\\s*|\\n\\s*$", ""))
                  .replace('\n', ' '),
              style);
      case "tab", "ptab" -> content.add("\t", style);
      case "br", "cr" ->
          content.add(
              part.attribute("type").equals("page") && content.isEmpty() ? "" : "\n", style);
      case "noBreakHyphen" -> content.add("\u2011", style);
      case "sym" -> content.add(symbol(part), style);
      case "footnoteReference", "endnoteReference" ->
          content.add(
              file.numberNote(part.name().replace("Reference", ""), part.attribute("id")),
              style.withSuperscript(true));
      case "footnoteRef", "endnoteRef" -> content.add(noteNumber, style.withSuperscript(true));
      case "drawing", "pict", "object" ->
          drawing(part, TextStyle.PLAIN.withLink(style.link().orElse(null)));
      case "AlternateContent" ->
          part.child("Choice").children().forEach(child -> part(child, style, paragraphStyle));
      case "ruby" -> read(part.child("rubyBase"), paragraphStyle, style.link().orElse(null));
      default -> {}
    }
  }

  private void drawing(Xml drawing, TextStyle style) {
    boolean boxes = readTextBoxes(drawing);
    String id = drawing.find("blip").attribute("embed");
    Archive.Relationship source =
        links.get(
            id.isEmpty()
                ? drawing.find("blip").attribute("link") + drawing.find("imagedata").attribute("id")
                : id);
    if (drawing.find("rect").attribute("hr").equals("t")) {
      content.add(HorizontalRule.INSTANCE, TextStyle.PLAIN);
    } else if (source != null) {
      Xml extent = drawing.find("extent");
      String altText =
          drawing.find("docPr").attribute("descr") + drawing.find("shape").attribute("alt");
      (source.external()
              ? file.pictures.at(source.target())
              : file.pictures.of(file.archive.bytes(source.target()).orElse(new byte[0])))
          .map(
              it ->
                  Bounded.size(
                      it,
                      extent.measure("cx", 1, 0) / EMUS_PER_PIXEL,
                      extent.measure("cy", 1, 0) / EMUS_PER_PIXEL))
          .ifPresentOrElse(
              it -> content.add(it.withAltText(altText), style), () -> content.add(altText, style));
    } else if (!boxes) {
      file.conversion.reportLoss("Charts and shapes were left out.");
    }
  }

  private boolean readTextBoxes(Xml element) {
    boolean found = element.name().equals("txbxContent");
    if (found) {
      file.asides.add(Asides.Kind.BOX, new StoryReader(file, links, "").read(element));
      return true;
    }
    for (Xml child : element.children()) {
      found |= readTextBoxes(child);
    }
    return found;
  }

  private @Nullable String linkOf(Xml hyperlink) {
    Archive.Relationship target = links.get(hyperlink.attribute("id"));
    String anchor = hyperlink.attribute("anchor");
    return Urls.safe(
        (target == null ? "" : target.target()) + (anchor.isEmpty() ? "" : "#" + anchor),
        file.conversion);
  }

  /** The Symbol font's codes are offset into the private use area. */
  private static String symbol(Xml symbol) {
    if (!symbol.attribute("char").matches("\\p{XDigit}{1,4}")) {
      return "";
    }
    int code = Integer.parseInt(symbol.attribute("char"), 16);
    return symbol.attribute("font").equals("Symbol") && Charset.isSupported("x-MacSymbol")
        ? new String(new byte[] {(byte) code}, Charset.forName("x-MacSymbol"))
        : String.valueOf((char) code);
  }
}
