package org.lacunafx.format.rtf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.support.PictureReader;
import org.lacunafx.format.word.Asides;
import org.lacunafx.format.word.Fields;
import org.lacunafx.format.word.WordList;
import org.lacunafx.format.word.WordParagraph;

/** Follows RTF's groups and destinations, and sends its text to the story that it belongs to. */
final class RtfReader {
  private static final Map<String, String> CHARACTERS =
      Map.ofEntries(
          Map.entry("tab", "\t"),
          Map.entry("line", "\n"),
          Map.entry("~", "\u00A0"),
          Map.entry("_", "\u2011"),
          Map.entry("emdash", "—"),
          Map.entry("endash", "–"),
          Map.entry("bullet", "•"),
          Map.entry("lquote", "‘"),
          Map.entry("rquote", "’"),
          Map.entry("ldblquote", "“"),
          Map.entry("rdblquote", "”"),
          Map.entry("emspace", "\u2003"),
          Map.entry("enspace", "\u2002"),
          Map.entry("qmspace", "\u2005"),
          Map.entry("zwj", "\u200D"),
          Map.entry("zwnj", "\u200C"),
          Map.entry("ltrmark", "\u200E"),
          Map.entry("rtlmark", "\u200F"));

  /** Destinations that hold no text of the document's, though no star says so. */
  private static final Set<String> SKIPPED =
      Set.of(
          "nonshppict",
          "nonesttables",
          "shprslt",
          "pntxta",
          "pntxtb",
          "xe",
          "tc",
          "filetbl",
          "revtbl",
          "objdata",
          "ftnsep",
          "ftnsepc",
          "aftnsep",
          "aftnsepc",
          "NeXTGraphic");

  /** Starred destinations that are only wrappers around what is wanted. */
  private static final Set<String> ENTERED = Set.of("shppict", "ud", "cs", "fldrslt", "moMath");

  private final RtfLexer lexer;
  private final Conversion conversion;
  private final PictureReader pictures;
  private final RtfHeader header = new RtfHeader();
  private final Asides asides = new Asides();
  private final Deque<RtfState> outer = new ArrayDeque<>();
  private RtfState state = new RtfState(header.charset);
  private RtfStory story = new RtfStory();
  private String note = "";
  private boolean inNote;
  private boolean starred;
  private int fallbackLeft;

  RtfReader(byte[] source, Conversion conversion) {
    this.lexer = new RtfLexer(source);
    this.conversion = conversion;
    this.pictures = new PictureReader(conversion);
  }

  RichDocument read() throws IOException {
    while (true) {
      RtfLexer.Token token = lexer.next();
      switch (token) {
        case OPEN -> open();
        case CLOSE -> {
          if (outer.size() <= 1) {
            Flow body = story.finish(this::paragraph);
            asides.addTo(body, conversion);
            return body.toDocument(header.title);
          }
          close();
        }
        case WORD -> word();
        case TEXT -> text();
        case BINARY -> {}
        case END -> throw RtfGroup.cutShort();
      }
    }
  }

  private void open() throws IOException {
    outer.push(state);
    state = state.clone();
    fallbackLeft = 0;
    Limits.checkNesting(outer.size());
    Limits.checkInterrupt();
  }

  private void close() {
    if (state.onClose != null) {
      state.onClose.run();
    }
    state = outer.size() > 1 ? outer.pop() : state;
    fallbackLeft = 0;
    starred = false;
  }

  /** Takes the rest of the group that is open, and leaves it. */
  private RtfGroup takeGroup() throws FormatException {
    RtfGroup group = RtfGroup.read(lexer, outer.size());
    close();
    return group;
  }

  private void text() {
    int skipped = Math.min(fallbackLeft, lexer.bytes.length);
    fallbackLeft -= skipped;
    if (!outer.isEmpty()) {
      emit(new String(lexer.bytes, skipped, lexer.bytes.length - skipped, state.charset));
    }
  }

  private void emit(String text) {
    if (state.capture != null) {
      state.capture.append(text);
    } else if (state.hidden && !state.silent && !text.isBlank()) {
      conversion.reportLoss("Hidden text was left out.");
    } else if (!state.hidden && !state.silent && !state.deleted) {
      story.content.add(text, style());
    }
  }

  private TextStyle style() {
    return state.link == null ? state.text : state.text.withLink(state.link);
  }

  private void word() throws FormatException {
    boolean optional = starred;
    starred = lexer.word.equals("*");
    String character = CHARACTERS.get(lexer.word);
    if (fallbackLeft > 0 && character != null) {
      fallbackLeft--;
    } else if (character != null) {
      emit(character);
    } else if (lexer.word.equals("u")) {
      emit(String.valueOf((char) lexer.number));
      fallbackLeft = state.fallbackLength;
    } else if (!starred && !destination()) {
      if (SKIPPED.contains(lexer.word) || (optional && !ENTERED.contains(lexer.word))) {
        takeGroup();
      } else if (!state.applyToCharacters(lexer, header) && !state.applyToParagraph(lexer)) {
        structure();
      }
    }
  }

  private boolean destination() throws FormatException {
    String word = lexer.word;
    switch (word) {
      case "fonttbl", "colortbl", "stylesheet", "listtable", "listoverridetable", "info" -> {
        header.read(word, takeGroup());
        state.resetCharacters(header);
      }
      case "pict" -> picture();
      case "fldinst" -> instruction();
      case "listtext", "pntext" -> state.capture = story.label;
      case "shpinst", "upr" -> state.silent = true;
      case "footnote" -> aside(Asides.Kind.NOTE);
      case "shptxt" -> aside(Asides.Kind.BOX);
      case "annotation" -> aside(Asides.Kind.COMMENT);
      case "header", "headerl", "headerr", "headerf", "footer", "footerl", "footerr", "footerf" ->
          aside(Asides.Kind.MARGIN);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void structure() {
    switch (lexer.word) {
      case "par" -> endParagraph(state.inTable);
      case "sect", "page" -> {
        if (!story.content.isEmpty()) {
          endParagraph(state.inTable);
        }
      }
      case "nestcell" -> {
        conversion.reportLoss("Tables inside tables became paragraphs.");
        endParagraph(true);
      }
      case "cell" -> {
        story.endParagraph(paragraph(), true);
        story.endCell();
      }
      case "row" -> story.endRow();
      case "chftn" -> {
        note = inNote ? note : asides.nextNote();
        story.content.add(note, style().withSuperscript(true));
      }
      case "ud" -> state.silent = false;
      case "ansicpg", "mac", "pc", "pca" -> {
        header.charset =
            header.charsetOf(
                Map.of("mac", 10000, "pc", 437, "pca", 850).getOrDefault(lexer.word, lexer.number));
        state.charset = header.charset;
      }
      case "deff" -> header.defaultFont = lexer.number(0);
      default -> story.define(lexer, header);
    }
  }

  private void endParagraph(boolean inTable) {
    if (state.capture == null && !state.silent && !state.deleted) {
      story.endParagraph(paragraph(), inTable);
    }
  }

  private WordParagraph paragraph() {
    WordParagraph paragraph = state.paragraph(header);
    WordList list = header.lists.get(state.list);
    if (list != null && state.list != 0) {
      paragraph.item = list.next(state.listDepth, conversion);
    }
    if (paragraph.item == null
        && !story.label.toString().isBlank()) { // The lists of Word 95 and WordPad.
      paragraph.item =
          ListLabel.parse(story.label.toString(), null).toItem(state.listDepth, conversion);
    }
    return paragraph;
  }

  private void picture() throws FormatException {
    TextStyle style = style();
    boolean shown = !state.deleted && !state.hidden && state.capture == null;
    RtfGroup group = takeGroup();
    if (shown) {
      RtfPictures.read(group, header.charset, pictures)
          .ifPresent(
              it -> story.content.add(it, TextStyle.PLAIN.withLink(style.link().orElse(null))));
    }
  }

  /** The instruction belongs to the field around it, whose result comes next. */
  private void instruction() {
    RtfState field = outer.size() > 1 ? outer.element() : state;
    StringBuilder instruction = new StringBuilder();
    state.capture = instruction;
    state.onClose =
        () ->
            field.link =
                Optional.ofNullable(Fields.link(instruction.toString(), conversion))
                    .orElse(field.link);
  }

  private void aside(Asides.Kind kind) {
    if (state.onClose != null || outer.size() < 2) {
      return;
    }
    RtfStory interrupted = story;
    boolean kept = !state.deleted;
    story = new RtfStory();
    inNote = kind == Asides.Kind.NOTE;
    state.resetParagraph();
    state.resetCharacters(header);
    state.silent = false;
    state.capture = null;
    state.link = null;
    state.onClose =
        () -> {
          Flow text = story.finish(this::paragraph);
          if (kept) {
            asides.add(kind, text);
          }
          story = interrupted;
          inNote = false;
        };
  }
}
