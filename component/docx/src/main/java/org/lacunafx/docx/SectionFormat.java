package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.WordList;
import org.lacunafx.format.word.WordParagraph;

/** A section's properties, read as a {@link Section} and changed to agree with one. */
final class SectionFormat {
  private static final List<String> ORDER =
      Patch.names(
          "headerReference footerReference footnotePr endnotePr type pgSz pgMar paperSrc pgBorders lnNumType pgNumType cols formProt vAlign noEndnote titlePg textDirection bidi rtlGutter docGrid printerSettings sectPrChange");

  /** In the order of {@link Section.Start}. */
  private static final List<String> STARTS =
      Patch.names("nextPage continuous nextColumn evenPage oddPage");

  private static final Patch<Section> PATCH =
      new Patch<>(
          ORDER,
          List.of(
              Patch.aspect(
                  Section::start, "type", it -> Xml.val("type", STARTS.get(it.start().ordinal()))),
              Patch.aspect(it -> List.of(it.width(), it.height()), "pgSz", SectionFormat::paper),
              Patch.aspect(Section::margins, "", it -> margins(it.margins())),
              Patch.aspect(
                  it -> List.of(it.columns(), it.columnGap()),
                  "cols",
                  it ->
                      Xml.w("cols")
                          .with("num", it.columns())
                          .with("space", WordParagraph.twips(Math.abs(it.columnGap())))),
              Patch.aspect(
                  it -> it.pageNumbers().format(),
                  "pgNumType@fmt",
                  it ->
                      Xml.w("pgNumType")
                          .with(
                              "fmt",
                              it.pageNumbers().format() == ListMarker.DECIMAL
                                  ? null
                                  : WordList.FORMATS.get(it.pageNumbers().format()))),
              Patch.aspect(
                  it -> it.pageNumbers().first(),
                  "pgNumType@start",
                  it -> Xml.w("pgNumType").with("start", it.pageNumbers().first())),
              Patch.aspect(Section::titlePage, "titlePg", it -> Xml.w("titlePg"))));

  private SectionFormat() {}

  /** Returns the properties of a section that has none yet. */
  static Xml blank() {
    return Xml.w("sectPr", paper(Section.A4), margins(Section.A4.margins()).with("gutter", 0));
  }

  /** Returns a section's properties without its headers and footers. */
  static Xml rest(Xml properties) {
    return properties.without("headerReference", "footerReference");
  }

  static Section read(Xml properties, Relationships links) {
    Xml size = properties.child("pgSz");
    Xml margin = properties.child("pgMar");
    Xml columns = properties.child("cols");
    Section.Margins usual = Section.A4.margins();
    Section section =
        new Section(
            Math.max(1, Values.points(size, "w", Section.A4.width())),
            Math.max(1, Values.points(size, "h", Section.A4.height())),
            new Section.Margins(
                Values.points(margin, "top", usual.top()),
                Values.points(margin, "right", usual.right()),
                Values.points(margin, "bottom", usual.bottom()),
                Values.points(margin, "left", usual.left()),
                Values.points(margin, "header", usual.header()),
                Values.points(margin, "footer", usual.footer())),
            Math.max(1, Math.min(45, columns.measure("num", 1, 1))),
            Values.points(columns, "space", Section.A4.columnGap()),
            Section.Start.values()[Math.max(0, STARTS.indexOf(properties.child("type").value()))],
            properties.child("titlePg").isOn(),
            Map.of(),
            pageNumbers(properties.child("pgNumType")));
    for (Section.Place place : Section.Place.values()) {
      String part =
          properties.children(kindOf(place) + "Reference").stream()
              .filter(it -> it.attribute("type").equals(typeOf(place)))
              .flatMap(it -> links.get(it.reference("id")).stream())
              .filter(it -> it.kind().equals(kindOf(place)))
              .map(Relationships.Link::part)
              .findFirst()
              .orElse("");
      section = section.withStory(place, part.isEmpty() ? null : Sections.storyKey(part));
    }
    return section;
  }

  /**
   * The last argument gives the id of the relationship to a header or footer, or the empty string.
   */
  static Xml patch(
      Xml source, Section wanted, Relationships links, BiFunction<String, String, String> stories) {
    boolean sameMargins = read(source, links).margins().equals(wanted.margins());
    Xml whole =
        sameMargins || source.child("pgMar").exists()
            ? source
            : source.set(blank().child("pgMar"), ORDER);
    Xml patched = PATCH.apply(whole, wanted, it -> read(it, links));
    List<Xml> references = new ArrayList<>();
    wanted
        .stories()
        .forEach(
            (place, key) -> {
              String id = stories.apply(kindOf(place), key);
              references.add(
                  id.isEmpty()
                      ? Xml.NONE
                      : Xml.w(kindOf(place) + "Reference")
                          .with("type", typeOf(place))
                          .withReference("id", id));
            });
    Xml referring = patched.withChildren(List.of()).plus(references).plus(rest(patched).children());
    return read(referring, links).equals(read(patched, links)) ? patched : referring;
  }

  private static Section.PageNumbers pageNumbers(Xml type) {
    return new Section.PageNumbers(
        Math.max(-1, Math.min(1_000_000, type.measure("start", 1, -1))),
        WordList.FORMATS.keySet().stream()
            .filter(it -> type.attribute("fmt").equals(WordList.FORMATS.get(it)))
            .findFirst()
            .orElse(ListMarker.DECIMAL));
  }

  private static Xml paper(Section section) {
    return Xml.w("pgSz")
        .with("w", WordParagraph.twips(section.width()))
        .with("h", WordParagraph.twips(section.height()))
        .with("orient", section.width() > section.height() ? "landscape" : null);
  }

  private static Xml margins(Section.Margins it) {
    ToIntFunction<Double> positive = points -> WordParagraph.twips(Math.max(0, points));
    return Xml.w("pgMar")
        .with("top", WordParagraph.twips(it.top()))
        .with("right", positive.applyAsInt(it.right()))
        .with("bottom", WordParagraph.twips(it.bottom()))
        .with("left", positive.applyAsInt(it.left()))
        .with("header", positive.applyAsInt(it.header()))
        .with("footer", positive.applyAsInt(it.footer()));
  }

  private static String kindOf(Section.Place place) {
    return place.isHeader() ? "header" : "footer";
  }

  private static String typeOf(Section.Place place) {
    return switch (place) {
      case HEADER, FOOTER -> "default";
      case FIRST_HEADER, FIRST_FOOTER -> "first";
      case EVEN_HEADER, EVEN_FOOTER -> "even";
    };
  }
}
