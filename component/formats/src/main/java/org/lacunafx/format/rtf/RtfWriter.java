package org.lacunafx.format.rtf;

import java.io.InterruptedIOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.word.JoiningParagraphs;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.text.Snapshot;

/** Writes RTF in ASCII. The text comes first, since the tables before it list what it uses. */
final class RtfWriter {
  static final String FORMAT = "RTF";

  final Conversion conversion;
  final StringBuilder out = new StringBuilder();
  final RtfPalette palette = new RtfPalette();
  final RtfListWriter lists;
  final RtfStyleWriter styles;
  final RtfNotes notes;
  final JoiningParagraphs joins;
  final RtfChangeWriter changes;

  /** The names of the bookmarks so far. */
  final Set<String> bookmarks = new HashSet<>();

  /** The ids of the comments so far, and how many entries they have. */
  final Set<String> comments = new HashSet<>();

  int commentEntries;

  private final Snapshot<ParagraphStyle, TextStyle> document;
  private final List<Section> sections;
  private final boolean evenHeaders;
  private int begunSections;

  RtfWriter(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    this.document = document;
    this.conversion = conversion;
    lists = new RtfListWriter(conversion);
    styles = new RtfStyleWriter(new NamedStyles(document.stories()), palette, lists);
    notes = new RtfNotes(this, document);
    joins = new JoiningParagraphs(document.stories());
    changes = new RtfChangeWriter(joins.markup);
    sections = Sections.all(document);
    evenHeaders = Setting.EVEN_HEADERS.in(document.properties()).orElse(false);
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length() + 8);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\' || c == '{' || c == '}') {
        escaped.append('\\').append(c);
      } else if (c == '\t' || c == RichDocument.LINE_BREAK) {
        escaped.append(c == '\t' ? "\\tab " : "\\line ");
      } else if (c == '\u00AD') {
        escaped.append("\\-"); // By its number, Word would always show it.
      } else if (c < ' ' || c > '~') {
        escaped.append("\\u").append((short) c).append("\\'3f");
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  /** Returns a name as an entry of a table, which a semicolon ends. */
  static String entry(String name) {
    return escape(name).replace(";", "\\u59?") + ";";
  }

  String write() throws InterruptedIOException {
    Feature.reportLost(
        document,
        EnumSet.of(
            Feature.FINE_SIZES,
            Feature.LINKED_PICTURES,
            Feature.NODES,
            Feature.CODE_LANGUAGES,
            Feature.BLOCK_NESTING,
            Feature.BOUNDARIES,
            Feature.OWN_ATTRIBUTES,
            Feature.FLOATS,
            Feature.PICTURE_TITLES),
        FORMAT,
        conversion);
    Feature.reportLostProperties(
        document.properties(),
        Set.of(RichDocument.TITLE, Setting.SECTION.name(), Setting.EVEN_HEADERS.name())::contains,
        FORMAT,
        conversion);
    Feature.reportLostStories(document, FORMAT, conversion);
    beginSection();
    new RtfStoryWriter(this, document, RtfStoryWriter.Kind.BODY, "").write();
    String sheet = styles.sheet();
    return "{\\rtf1\\ansi\\ansicpg1252\\uc1\\deff0\n"
        + palette.tables()
        + sheet
        + lists.tables()
        + changes.table()
        + "{\\info{\\title "
        + escape(document.properties().getOrDefault(RichDocument.TITLE, ""))
        + "}}\n"
        + RtfPages.printForDocument(sections.get(0))
        + (evenHeaders ? "\\facingp" : "")
        + (Setting.TRACK_CHANGES.in(document.properties()).orElse(false) ? "\\revisions" : "")
        + "\\widowctrl"
        + notes.settings()
        + "\n"
        + out
        + "}\n";
  }

  /** Returns the twips that a line can have in the section that is being written. */
  int lineWidth() {
    Section section = sections.get(begunSections - 1);
    return WordParagraph.twips(
        Math.max(
            1,
            (section.textWidth() + section.columnGap()) / section.columns() - section.columnGap()));
  }

  void beginSection() throws InterruptedIOException {
    Section section = sections.get(begunSections++);
    out.append(RtfPages.print(section)).append('\n');
    for (Map.Entry<Section.Place, String> margin : section.stories().entrySet()) {
      String word = RtfPages.PLACES.get(margin.getKey().ordinal());
      out.append("{\\").append(word).append(evenHeaders && word.endsWith("er") ? "r" : "");
      new RtfStoryWriter(
              this,
              document.stories().getOrDefault(margin.getValue(), new Flow().build()),
              RtfStoryWriter.Kind.MARGIN,
              "")
          .write();
      out.append("}\n");
    }
  }
}
