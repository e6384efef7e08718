package org.lacunafx.docx;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.WordDefaults;

/** Brings a file's styles into line with a document's, and adds those that its text asks for. */
final class StylesWriter {
  private static final List<String> ORDER =
      Patch.names(
          "name aliases basedOn next link autoRedefine hidden uiPriority semiHidden unhideWhenUsed qFormat locked personal personalCompose personalReply rsid pPr rPr tblPr trPr tcPr tblStylePr");

  private final DocxFile file;
  private final FileStyles styles;
  private final NamedStyles defined;
  private final NumberingWriter numbering;
  private final Set<String> done = new HashSet<>();

  StylesWriter(DocxFile file, NamedStyles defined, NumberingWriter numbering) {
    this.file = file;
    this.styles = file.styles;
    this.defined = defined;
    this.numbering = numbering;
  }

  void defineAll() {
    defined.all().forEach(this::define);
  }

  String paragraphId(ParagraphStyle style) {
    return styles.idOf(NamedStyles.nameOf(style)).orElseGet(() -> define(defined.of(style)));
  }

  /** Returns the id of a character style or a table style. */
  String idOf(String type, String name) {
    return styles.idOf(name).orElseGet(() -> add(type, name).attribute("styleId"));
  }

  /** A style comes after the one that it is based on, so that it says only what differs. */
  private String define(NamedStyle wanted) {
    if (done.add(wanted.name())) {
      String parent = wanted.basedOn();
      String parentId =
          parent == null
              ? null
              : defined
                  .find(parent)
                  .map(this::define)
                  .or(() -> styles.idOf(parent))
                  .or(
                      () ->
                          WordDefaults.all().stream()
                              .filter(it -> it.index() > 0 && it.name().equals(parent))
                              .findFirst()
                              .map(it -> paragraphId(it.style())))
                  .orElse(null);
      Xml style =
          styles
              .idOf(wanted.name())
              .map(styles::get)
              .orElseGet(
                  () -> add(wanted.paragraph() == null ? "character" : "paragraph", wanted.name()));
      if (!Objects.equals(read(style).basedOn(), parent)) {
        style =
            parentId == null || parentId.isEmpty()
                ? style.without("basedOn")
                : style.set(Xml.val("basedOn", parentId), ORDER);
      }
      styles.put(withText(withLayout(style, wanted), wanted));
    }
    return styles.idOf(wanted.name()).orElse("");
  }

  private Xml add(String type, String name) {
    Xml style =
        BlankPackage.STYLES.stream()
            .filter(it -> it.child("name").value().equals(name))
            .findFirst()
            .orElseGet(
                () -> BlankPackage.style(type, name).with("customStyle", 1).plus(Xml.w("qFormat")));
    while (styles.get(style.attribute("styleId")).exists()) {
      style = style.with("styleId", style.attribute("styleId") + "1");
    }
    Optional<String> normal = styles.idOf(NamedStyles.NORMAL);
    style =
        style.map(
            it ->
                it.is("next") || it.is("basedOn")
                    ? normal.map(id -> it.with("val", id)).orElse(Xml.NONE)
                    : it);
    styles.put(style);
    return style;
  }

  private NamedStyle read(Xml style) {
    styles.put(style);
    return StyleDefinitions.read(style, file);
  }

  private Xml withLayout(Xml style, NamedStyle wanted) {
    ParagraphStyle layout = wanted.paragraph();
    ParagraphStyle now = read(style).paragraph();
    if (layout == null || now == null || layout.equals(now)) {
      return style;
    }
    WordDefaults usual = WordDefaults.of(layout);
    // What is left to the theme must be spelled out, where something else would be inherited.
    layout =
        layout.spaceBefore().isEmpty() && now.spaceBefore().isPresent()
            ? layout.withSpaceBefore(usual.spaceBefore())
            : layout;
    layout =
        layout.spaceAfter().isEmpty() && now.spaceAfter().isPresent()
            ? layout.withSpaceAfter(usual.spaceAfter())
            : layout;
    layout =
        layout.lineSpacing().isEmpty() && now.lineSpacing().isPresent()
            ? layout.withLineSpacing(1)
            : layout;
    Xml named = Xml.w("pPr", Xml.val("pStyle", style.attribute("styleId")));
    ParagraphFormat.Value value =
        new ParagraphFormat.Value(
            layout.with(Setting.STYLE, wanted.name()),
            Numbering.of(layout).map(numbering::idOf).orElse(""));
    Xml properties =
        new ParagraphFormat(file, it -> style.attribute("styleId"))
            .patch(
                style.child("pPr"),
                value,
                it -> {
                  styles.put(style.set(it.without("pStyle"), ORDER));
                  return new ParagraphFormat(file, NamedStyles::nameOf)
                      .read(named, FileStyles.Place.OUTSIDE);
                })
            .without("pStyle");
    return properties.children().isEmpty() ? style.without("pPr") : style.set(properties, ORDER);
  }

  private Xml withText(Xml style, NamedStyle wanted) {
    TextStyle text = wanted.text();
    TextStyle now = read(style).text();
    ParagraphStyle layout = wanted.paragraph();
    if (text.equals(now)) {
      return style;
    }
    if (layout != null) {
      text =
          text.fontFamily().isEmpty() && now.fontFamily().isPresent()
              ? text.withFontFamily(WordDefaults.of(layout).font())
              : text;
      text =
          text.fontSize().isEmpty() && now.fontSize().isPresent()
              ? text.withFontSize(WordDefaults.of(layout).size())
              : text;
    }
    Xml properties =
        new RunFormat(styles, name -> name)
            .patch(style.child("rPr"), text, it -> read(style.set(it, ORDER)).text())
            .without("rStyle");
    return properties.children().isEmpty() ? style.without("rPr") : style.set(properties, ORDER);
  }
}
