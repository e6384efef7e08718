package org.lacunafx.docx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Markup;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Relationships;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.docx.opc.XmlReader;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.PictureReader;
import org.lacunafx.text.Fragment;

/** Reads a package's stories, styles and sections as a document. */
final class DocxReader {
  final DocxFile file;
  final Conversion conversion;
  final PictureReader pictures;
  final RunFormat runs;
  final ParagraphFormat paragraphs;
  final CommentReader comments;
  final Markup markup = new Markup();
  final TextBoxes textBoxes = new TextBoxes(this);

  /** How each story is spelled, by its part and for a note its id too, if a writer is asking. */
  final Map<String, SourceMap> spellings = new HashMap<>();

  private final boolean forWriter;
  private final Map<String, PartReader> parts = new HashMap<>();
  private final Map<String, Footnote> notes = new HashMap<>();
  private final Set<String> margins = new LinkedHashSet<>();
  private Xml lastSection = Xml.NONE;

  DocxReader(DocxFile file, Conversion conversion, boolean forWriter) {
    this.file = file;
    this.conversion = conversion;
    this.forWriter = forWriter;
    pictures = new PictureReader(conversion);
    comments = new CommentReader(file);
    runs = new RunFormat(file.styles, name -> file.styles.idOf(name).orElse(name));
    paragraphs =
        new ParagraphFormat(
            file,
            style -> file.styles.idOf(NamedStyles.nameOf(style)).orElse(NamedStyles.nameOf(style)));
  }

  RichDocument read() throws IOException {
    RichDocument document =
        Flow.documentOf(
            markup.fold(body()), file.archive.xml(file.corePart()).child("title").text());
    Section last = section(lastSection);
    document.setProperty(
        Setting.SECTION.name(), last.equals(Section.A4) ? null : Setting.SECTION.print(last));
    document.setProperty(
        Setting.EVEN_HEADERS.name(),
        Setting.EVEN_HEADERS.print(
            file.root(file.partOf("settings")).child("evenAndOddHeaders").isOn()));

    for (Relationships.Link link : file.links.all()) {
      String key = Sections.storyKey(link.part());
      if (margins.remove(key)) {
        document.setStory(key, markup.fold(story(link.part(), "", file.root(link.part()))));
      }
    }
    document.setProperty(
        Setting.TRACK_CHANGES.name(),
        Setting.TRACK_CHANGES.print(
            file.root(file.partOf("settings")).child("trackRevisions").isOn()));
    document.setProperty(Markup.UNLISTED, file.hasUnlistedChanges ? "pending" : null);
    markup.stories().forEach(document::setStory);
    textBoxes.stories.forEach(document::setStory);
    StyleDefinitions.of(file).forEach(style -> NamedStyles.declare(document, style));
    return Flow.opened(document);
  }

  PartReader part(String name) {
    return parts.computeIfAbsent(name, it -> new PartReader(this, it));
  }

  Section section(Xml properties) {
    Section section = SectionFormat.read(properties, file.links);
    margins.addAll(section.stories().values());
    return section;
  }

  Footnote note(NoteKind kind, String id) {
    return notes.computeIfAbsent(
        kind + id,
        unseen ->
            new Footnote(id, story(file.partOf(kind), id, file.note(kind, id)))
                .withEndnote(kind == NoteKind.ENDNOTE));
  }

  /** A long document is a tree all at once only for a writer. */
  private Fragment<ParagraphStyle, TextStyle> body() throws IOException {
    XmlReader xml =
        XmlReader.of(file.main, file.archive.bytes(file.main).orElseThrow(DocxReader::notWord));
    StoryReader story = new StoryReader(this, file.main, spellingOf(file.main));
    List<Xml> blocks = new ArrayList<>();
    Xml root =
        xml.streaming(
            "body",
            (start, block) -> {
              if (!file.root(file.main).exists()) {
                file.declare(file.main, start);
              }
              blocks.addAll(forWriter ? List.of(block) : List.of());
              if (block.is("sectPr")) {
                lastSection = block;
              } else {
                story.add(block);
              }
            });
    if (!root.child("body").exists()) {
      throw notWord();
    }
    file.strict = xml.isStrict();
    file.declare(file.main, root.set(root.child("body").withChildren(blocks), List.of()));
    return story.finish();
  }

  private Fragment<ParagraphStyle, TextStyle> story(String part, String id, Xml element) {
    StoryReader story = new StoryReader(this, part, spellingOf(part + id));
    element.children().forEach(story::add);
    return story.finish();
  }

  private @Nullable SourceMap spellingOf(String key) {
    return forWriter ? spellings.computeIfAbsent(key, unseen -> new SourceMap()) : null;
  }

  private static FormatException notWord() {
    return new FormatException("this is a ZIP archive, but not a Word document");
  }
}
