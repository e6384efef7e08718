package org.lacunafx.docx;

import java.util.List;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;

/** Reads a file's paragraph and character styles as the model defines them. */
final class StyleDefinitions {
  private StyleDefinitions() {}

  /** Returns the styles, but for those that are just as Lacuna writes them. */
  static List<NamedStyle> of(DocxFile file) {
    RunFormat runs = new RunFormat(file.styles, name -> name);
    ParagraphFormat paragraphs = new ParagraphFormat(file, NamedStyles::nameOf);
    return file.styles.all().stream()
        .filter(
            it ->
                it.attribute("type").matches("paragraph|character|")
                    && !it.attribute("styleId").isBlank())
        .filter(
            it ->
                !BlankPackage.STYLES.containsAll(file.styles.chain(it.attribute("styleId")).all()))
        .map(it -> read(it, file, runs, paragraphs))
        .toList();
  }

  /** Reads a style as it is now, whatever has just been changed. */
  static NamedStyle read(Xml style, DocxFile file) {
    return read(
        style,
        file,
        new RunFormat(file.styles, name -> name),
        new ParagraphFormat(file, NamedStyles::nameOf));
  }

  /** A character style that is linked to a paragraph style is only its other half. */
  private static boolean isListed(Xml style) {
    return style.child("qFormat").isOn()
        || !(style.child("semiHidden").or(style.child("hidden")).isOn()
            || (style.child("link").exists() && style.attribute("type").equals("character")));
  }

  private static NamedStyle read(
      Xml style, DocxFile file, RunFormat runs, ParagraphFormat paragraphs) {
    String id = style.attribute("styleId");
    String parent = style.child("basedOn").value();
    NamedStyle bare =
        new NamedStyle(
            file.styles.nameOf(id),
            file.styles.get(parent).exists() && !parent.isBlank()
                ? file.styles.nameOf(parent)
                : null,
            null,
            TextStyle.PLAIN,
            isListed(style));
    if (style.attribute("type").equals("character")) {
      return bare.with(null, runs.readStyle(id));
    }
    Xml properties = Xml.w("pPr", Xml.val("pStyle", id));
    return bare.with(
        paragraphs.read(properties, FileStyles.Place.OUTSIDE).style().with(Setting.STYLE, null),
        runs.read(
            Xml.NONE,
            paragraphs.contextOf(properties, FileStyles.Place.OUTSIDE),
            RunFormat.Use.TEXT));
  }
}
