package org.lacunafx.docx;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.PictureReader;
import org.lacunafx.format.word.Asides;

/** Finds a package's parts, and holds what all its stories share. */
final class DocxReader {
  final Archive archive;
  final Conversion conversion;
  final PictureReader pictures;
  final Styles styles;
  final Numbering numbering;
  final Asides asides = new Asides();

  private final Map<String, Archive.Relationship> packageParts;
  private final String main;
  private final Map<String, Archive.Relationship> parts;

  /** The number that each note was given in the text, by its kind and id. */
  private final Map<String, String> noteNumbers = new LinkedHashMap<>();

  DocxReader(Archive archive, Conversion conversion) throws IOException {
    this.archive = archive;
    this.conversion = conversion;
    pictures = new PictureReader(conversion);
    packageParts = archive.relationshipsOf("");
    main =
        Archive.targets(packageParts, "officeDocument").stream()
            .findFirst()
            .orElse("word/document.xml");
    parts = archive.relationshipsOf(main);
    styles = new Styles(archive.xml(part(parts, "styles")));
    numbering = new Numbering(archive.xml(part(parts, "numbering")));
  }

  RichDocument read() throws IOException {
    XmlReader xml = new XmlReader(main, archive.bytes(main).orElseThrow(DocxReader::notWord));
    if (!xml.enter("body")) {
      throw notWord();
    }
    Flow body = new Flow();
    StoryReader story = new StoryReader(this, parts, "");
    for (Xml block = xml.nextChild(); block != null; block = xml.nextChild()) {
      story.block(block, body);
    }
    story.finish(body);
    readNotes();
    readAsides("comments", Asides.Kind.COMMENT, Xml::children);
    readAsides("header", Asides.Kind.MARGIN, List::of);
    readAsides("footer", Asides.Kind.MARGIN, List::of);
    asides.addTo(body, conversion);
    return body.toDocument(
        archive.xml(part(packageParts, "core-properties")).child("title").text());
  }

  String numberNote(String kind, String id) {
    return noteNumbers.computeIfAbsent(kind + id, unseen -> asides.nextNote());
  }

  private void readNotes() throws IOException {
    Map<String, Runnable> readers = new HashMap<>();
    for (String kind : List.of("footnote", "endnote")) {
      for (String part : Archive.targets(parts, kind + "s")) {
        Map<String, Archive.Relationship> links = archive.relationshipsOf(part);
        for (Xml note : archive.xml(part).children(kind)) {
          String key = kind + note.attribute("id");
          readers.put(
              key,
              () ->
                  asides.add(
                      Asides.Kind.NOTE,
                      new StoryReader(this, links, noteNumbers.getOrDefault(key, "")).read(note)));
        }
      }
    }
    List.copyOf(noteNumbers.keySet()).forEach(key -> readers.getOrDefault(key, () -> {}).run());
  }

  private void readAsides(String relationship, Asides.Kind kind, Function<Xml, List<Xml>> stories)
      throws IOException {
    for (String part : Archive.targets(parts, relationship)) {
      Map<String, Archive.Relationship> links = archive.relationshipsOf(part);
      stories
          .apply(archive.xml(part))
          .forEach(story -> asides.add(kind, new StoryReader(this, links, "").read(story)));
    }
  }

  private static @Nullable String part(
      Map<String, Archive.Relationship> relationships, String kind) {
    return Archive.targets(relationships, kind).stream().findFirst().orElse(null);
  }

  private static FormatException notWord() {
    return new FormatException("this is a ZIP archive, but not a Word document");
  }
}
