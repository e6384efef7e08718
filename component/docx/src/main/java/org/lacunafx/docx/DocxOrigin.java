package org.lacunafx.docx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lacunafx.docx.opc.Archive;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.RichOrigin;

/** The file that a document was read from. A writer reads it again, to see how it spells things. */
final class DocxOrigin implements RichOrigin {
  private static final String PROPERTIES = "properties such as its author";

  /** What a writer knows a part as, by the kind of its relationship. */
  private static final Map<String, String> EXTRAS =
      Map.of(
          "theme", "theme",
          "extended-properties", PROPERTIES,
          "custom-properties", PROPERTIES,
          "customXml", "data for forms and citations",
          "glossaryDocument", "building blocks",
          "vbaProject", "macros",
          "origin", "signatures");

  private final byte[] zip;
  private final List<String> extras;
  private final Xml languages;

  DocxOrigin(byte[] zip, DocxFile file) throws IOException {
    this.zip = zip;
    languages =
        file.root(file.partOf("styles"))
            .child("docDefaults")
            .child("rPrDefault")
            .child("rPr")
            .child("lang");
    Stream<String> parts =
        Stream.of("", file.main)
            .flatMap(it -> file.archive.relationshipsOf(it).all().stream())
            .map(it -> EXTRAS.get(it.kind()))
            .filter(Objects::nonNull);
    boolean hasProperties = holdsMore(file.archive.xml(file.corePart()), "title");
    boolean hasSettings =
        holdsMore(
            file.root(file.partOf("settings")), "compat", "evenAndOddHeaders", "trackRevisions");
    boolean hasFonts = !file.archive.relationshipsOf(file.partOf("fontTable")).all().isEmpty();
    extras =
        Stream.concat(
                parts,
                Stream.of(
                    hasProperties ? PROPERTIES : "",
                    hasSettings ? "settings" : "",
                    hasFonts && !file.partOf("fontTable").isEmpty() ? "embedded fonts" : "",
                    holdsMore(file.root(file.main), "body") ? "page background" : "",
                    hasOwnStyles(file) ? "the finer points of its styles and lists" : ""))
            .filter(it -> !it.isEmpty())
            .distinct()
            .sorted()
            .toList();
  }

  @Override
  public List<String> extras() {
    return extras;
  }

  @Override
  public String language(Character.UnicodeScript script) {
    return languages.attribute(
        switch (script) {
          case LATIN, GREEK, CYRILLIC, ARMENIAN, GEORGIAN -> "val";
          case HAN, HIRAGANA, KATAKANA, HANGUL -> "eastAsia";
          default -> "bidi";
        });
  }

  Archive unpack() throws IOException {
    return Archive.unpack(zip);
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(zip);
  }

  private static boolean holdsMore(Xml root, String... modelled) {
    return !root.without(modelled).children().isEmpty();
  }

  /** Lacuna writes no defaults of its own, so a file that has some was styled elsewhere. */
  private static boolean hasOwnStyles(DocxFile file) {
    return holdsMore(file.root(file.partOf("styles")), "style");
  }
}
