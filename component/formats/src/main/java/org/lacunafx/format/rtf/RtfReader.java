package org.lacunafx.format.rtf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Markup;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.PictureReader;
import org.lacunafx.format.support.PlainText;
import org.lacunafx.format.word.SymbolFonts;
import org.lacunafx.text.Fragment;

/** Follows RTF's groups and destinations, and sends its text to the story that it belongs to. */
final class RtfReader {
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
          "objdata",
          "ftnsep",
          "ftnsepc",
          "aftnsep",
          "aftnsepc",
          "NeXTGraphic");

  /** Starred destinations that are only wrappers around what is wanted. */
  private static final Set<String> ENTERED =
      Set.of("shppict", "ud", "cs", "fldrslt", "shpinst", "nesttableprops");

  private final RtfLexer lexer;
  private final Conversion conversion;
  private final PictureReader pictures;
  private final RtfHeader header = new RtfHeader();
  private final RtfPages pages = new RtfPages();
  private final RtfStory body;

  private final Set<String> bookmarks = new HashSet<>();
  private final Deque<RtfState> outer = new ArrayDeque<>();
  private RtfState state = new RtfState(header);
  private RtfStory story;

  /** What has been said of the comment that is next, or is being read, by the words for it. */
  private final Map<String, String> ofComment = new HashMap<>();

  private int comments;
  private boolean tracksChanges;
  private boolean starred;
  private boolean onlyEndnotes;
  private int fallbackLeft;
  private int fields;
  private int notes;

  RtfReader(byte[] source, Conversion conversion) {
    this.lexer = new RtfLexer(source);
    this.conversion = conversion;
    this.pictures = new PictureReader(conversion);
    body = new RtfStory(header, 0, () -> ++comments, conversion);
    story = body;
  }

  RichDocument read() throws IOException {
    while (true) {
      switch (lexer.next()) {
        case OPEN -> open();
        case CLOSE -> {
          if (outer.size() <= 1) {
            return finish();
          }
          close();
        }
        case WORD -> word(lexer.word);
        case TEXT -> text();
        case BINARY -> {}
        case END -> throw RtfGroup.cutShort();
      }
    }
  }

  private RichDocument finish() throws FormatException {
    if (hasMoreText()) {
      conversion.reportLoss("Text after the brace that ends the document was left out.");
    }
    Markup markup = header.changes.markup;
    RichDocument document = Flow.documentOf(markup.fold(body.finish(state)), header.title);
    pages.finish(document);
    markup.stories().forEach(document::setStory);
    document.setProperty(Setting.TRACK_CHANGES.name(), Setting.TRACK_CHANGES.print(tracksChanges));
    header.styles.definitions().forEach(style -> NamedStyles.declare(document, style));
    return Flow.opened(document);
  }

  private boolean hasMoreText() {
    for (RtfLexer.Token token = lexer.next(); token != RtfLexer.Token.END; token = lexer.next()) {
      if (token == RtfLexer.Token.TEXT
          && new String(lexer.bytes, header.charset).chars().anyMatch(Character::isLetterOrDigit)) {
        return true;
      }
    }
    return false;
  }

  private void open() throws IOException {
    outer.push(state);
    state = state.clone();
    fallbackLeft = 0;
    Limits.checkNesting(outer.size());
    Limits.checkInterrupt();
  }

  private void close() throws FormatException {
    RtfState closed = state;
    state = outer.size() > 1 ? outer.pop() : state;
    fallbackLeft = 0;
    starred = false;
    if (closed.onClose != null) {
      closed.onClose.after(closed);
    }
  }

  /** Takes the rest of the group that is open, and leaves it. */
  private RtfGroup takeGroup() throws FormatException {
    RtfGroup group = RtfGroup.read(lexer, outer.size(), state.fallbackLength);
    close();
    return group;
  }

  private String takeText() throws FormatException {
    return takeGroup().text(header.charset).strip();
  }

  private void text() {
    int skipped = Math.min(fallbackLeft, lexer.bytes.length);
    fallbackLeft -= skipped;
    if (!outer.isEmpty()) {
      emit(new String(lexer.bytes, skipped, lexer.bytes.length - skipped, state.font.charset()));
    }
  }

  private void emit(String text) {
    if (state.capture != null) {
      state.capture.append(text);
    } else if (state.shows() && state.font.isSymbolic()) {
      text.chars().filter(c -> c != 0).forEach(c -> symbol(String.valueOf((char) c)));
    } else if (state.shows()) {
      story.add(text.replace("\0", ""), marked(state.text));
    } else if (state.hidden && !state.silent && !text.isBlank()) {
      conversion.reportLoss("Hidden text was left out.");
    }
  }

  /** A code that has no match in Unicode keeps its font. */
  private void symbol(String code) {
    Optional<String> unicode = SymbolFonts.toUnicode(state.font.name(), code);
    char c = code.charAt(0);
    boolean needsFont =
        unicode.isEmpty()
            && c >= ' '
            && (c <= 0xFF || Character.getType(c) == Character.PRIVATE_USE);
    story.add(
        unicode.orElse(code), marked(needsFont ? state.text : state.text.withFontFamily(null)));
  }

  /** Returns a style with the link and the tracked changes that are in force. */
  private TextStyle marked(TextStyle style) {
    return marked(style, state);
  }

  private TextStyle marked(TextStyle style, RtfState where) {
    return header.changes.on(
        where
            .link
            .link()
            .map(url -> style.withLink(url).plusAttributes(where.link.attributes()))
            .orElse(style),
        where);
  }

  private void word(RtfWord word) throws FormatException {
    boolean optional = starred;
    starred = word.is("*");
    String character = word.character();
    // Any word counts toward a fallback, but only one that is a character is passed over.
    boolean isFallback = fallbackLeft > 0;
    fallbackLeft -= isFallback ? 1 : 0;
    if (character != null) {
      emit(isFallback ? "" : character);
    } else if (word.is("u")) {
      emit(String.valueOf((char) word.number()));
      fallbackLeft = state.fallbackLength;
    } else if (!starred && !wholeGroup(word) && !destination(word)) {
      RtfLosses.report(word, conversion);
      if (SKIPPED.contains(word.name()) || (optional && !ENTERED.contains(word.name()))) {
        takeGroup();
      } else if (!state.applyToCharacters(word) && !state.applyToChanges(word)) {
        boolean ofParagraph = state.applyToParagraph(word);
        if (word.is("s")) {
          header
              .styles
              .paragraphStyle(word.number(0))
              .inherited()
              .forEach(state::applyToCharacters);
        } else if (word.is("pard") && state.capture == null) {
          story.beginParagraph();
        } else if (!ofParagraph && !breaks(word)) {
          setting(word);
        }
      }
    }
  }

  /** Reads a destination that is only understood whole. Returns false for any other word. */
  private boolean wholeGroup(RtfWord word) throws FormatException {
    RtfState inside = state;
    switch (word.name()) {
      case "fonttbl",
          "colortbl",
          "stylesheet",
          "listtable",
          "listoverridetable",
          "revtbl",
          "info" -> {
        header.read(word.name(), takeGroup());
        state.resetCharacters();
      }
      case "pict" -> picture(word, takeGroup(), inside);
      case "mmath", "moMath", "moMathPara" -> {
        RtfGroup equation = takeGroup();
        equation.parts().add(0, word);
        show(
            List.of(RtfObject.frame("equation", RtfEquations.linear(equation, header.charset))),
            equation,
            inside);
      }
      case "sp" -> {
        RtfGroup property = takeGroup();
        Optional.ofNullable(inside.object).ifPresent(it -> it.addProperty(property));
      }
      case "formfield" -> {
        RtfGroup data = takeGroup();
        Optional.ofNullable(inside.field).ifPresent(it -> it.readForm(data, inside.font.charset()));
      }
      case "oldcprops" -> {
        RtfGroup words = takeGroup();
        state.oldCharacters = words;
      }
      case "oldpprops" -> {
        RtfGroup words = takeGroup();
        state.setOldParagraph(words);
      }
      case "mvfmf", "mvtof" -> header.changes.beginMove(word.is("mvfmf"), takeText());
      case "atrfstart" -> story.comments.begin(takeText());
      case "atrfend" -> story.comments.end(takeText());
      case "atnid", "atnauthor", "atnref", "atndate", "atnparent" ->
          ofComment.put(word.name(), takeText());
      case "bkmkstart", "bkmkend" -> {
        String name = takeText();
        String range = Attributes.bookmark(name, Attributes.Role.RANGE);
        if (word.is("bkmkend")) {
          story.marks.end(range);
        } else if (!name.isEmpty() && bookmarks.add(name)) {
          story.marks.begin(range, "");
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Sends the text of the open group somewhere else. Returns false for any other word. */
  private boolean destination(RtfWord word) throws FormatException {
    if (state.onClose != null || outer.size() < 2) { // A group is one thing, and the file none.
      return false;
    }
    switch (word.name()) {
      case "field" -> field();
      case "fldinst" -> instruction();
      case "listtext", "pntext" -> state.capture = story.label;
      case "upr" -> state.silent = true;
      case "shp", "shpgrp", "do", "object" -> object(word);
      case "shptxt", "dptxbxtext", "result" -> {
        RtfObject object = state.object;
        if (object != null) {
          aside(0, text -> object.addText(plain(text)));
        }
      }
      case "footnote" -> note();
      case "annotation" -> comment();
      case "header", "headerl", "headerr", "headerf", "footer", "footerl", "footerr", "footerf" ->
          aside(0, text -> pages.add(word.name(), header.changes.markup.fold(text)));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Returns false if the word ends nothing. */
  private boolean breaks(RtfWord word) throws FormatException {
    switch (word.name()) {
      case "par", "sect" -> {
        boolean counts = state.capture == null && !state.silent;
        if (counts && word.is("sect") && story.equals(body)) {
          story.endSection(state, pages.endSection());
        } else if (counts) {
          story.endParagraph(state, state.paragraph().tableDepth());
        }
      }
      case "page", "column" -> {
        if (state.shows()) {
          story.add(
              String.valueOf(RichDocument.LINE_BREAK),
              marked(state.text)
                  .with(
                      Setting.BREAK, word.is("page") ? Setting.Break.PAGE : Setting.Break.COLUMN));
        }
      }
      case "cell", "nestcell" -> story.endCell(state, word.is("nestcell"));
      case "row", "nestrow" -> story.endRow(word.is("nestrow"));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void setting(RtfWord word) {
    switch (word.name()) {
      case "cs" -> state.text = header.styles.named(state.text, word.number(0));
      case "chftn" -> story.atNoteMark = story.noteDepth > 0 && story.isAtStart();
      case "revisions" -> tracksChanges = word.on();
      case "ftnalt" -> story.isEndnote = true;
      case "fet" -> onlyEndnotes = word.number() == 1;
      case "chpgn" -> {
        RtfField page = new RtfField(story, ++fields);
        page.instruction.append("PAGE");
        page.endInstruction(conversion);
        page.end(state.shows() ? marked(state.text) : null);
      }
      case "fldrslt" -> state.silent |= state.field != null && state.field.isForm();
      case "nesttableprops" -> state.nestedRow = true;
      case "ud" -> state.silent = false;
      case "ansicpg", "mac", "pc", "pca" -> {
        header.charset =
            header.charsetOf(
                Map.of("mac", 10000, "pc", 437, "pca", 850)
                    .getOrDefault(word.name(), word.number()));
        state.font = header.font(header.defaultFont);
      }
      case "deff" -> header.defaultFont = word.number(0);
      default -> {
        if (state.object != null) {
          state.object.apply(word);
        }
        if (story.equals(body)) {
          pages.apply(word);
        }
        story.define(word, state.nestedRow);
      }
    }
  }

  private void field() {
    if (state.capture != null && state.field != null) {
      state.field.compound = true;
    }
    RtfField field = new RtfField(story, ++fields);
    state.field = field;
    state.onClose = closed -> field.end(state.shows() ? marked(closed.unicodeText()) : null);
  }

  /** The instruction belongs to the field around it, whose result comes next. */
  private void instruction() {
    RtfField field = state.field;
    state.capture = field == null ? new StringBuilder() : field.instruction;
    state.onClose =
        closed -> {
          if (field != null && state.shows()) {
            state.link = field.endInstruction(conversion).orElse(state.link);
          }
        };
  }

  private void picture(RtfWord word, RtfGroup group, RtfState inside) {
    if (inside.object != null) {
      inside.object.addPicture(group);
    } else if (inside.shows()) {
      RtfObject picture = new RtfObject(word.name(), header, pictures);
      picture.addPicture(group);
      List<TextStyle> shown = picture.shown();
      group.parts().add(0, word);
      show(shown, shown.get(0).embed().orElseThrow() instanceof Picture ? null : group, inside);
    }
  }

  /** A shape inside another, or inside its text, is a part of that one. */
  private void object(RtfWord word) {
    state.silent = true;
    if (state.object == null) {
      RtfObject object = new RtfObject(word.name(), header, pictures);
      RtfLexer again = lexer.from(lexer.position());
      int fallback = state.fallbackLength;
      state.object = object;
      state.onClose =
          closed -> {
            RtfGroup source = RtfGroup.read(again, outer.size(), fallback);
            source
                .parts()
                .addAll(0, word.is("do") ? List.of(new RtfWord("*"), word) : List.of(word));
            show(object.shown(), source, state);
          };
    }
  }

  private void show(List<TextStyle> shown, @Nullable RtfGroup source, RtfState around) {
    if (!around.shows()) {
      return;
    }
    String kept = null;
    if (source != null && around.object == null) {
      kept = RtfSource.keep(source, shown, around, header);
      if (kept == null) {
        conversion.reportLoss(
            "Shapes that would fetch or run something were read as their text and pictures.");
      }
    }
    for (TextStyle member : shown) {
      story.add(
          String.valueOf(Embed.CHARACTER),
          marked(member, around).withAttribute(KeptSource.RTF_OBJECT, kept));
      kept = null;
    }
  }

  private void comment() {
    RtfComments around = story.comments;
    aside(
        0,
        text -> {
          if (text.runs(0, text.length()).stream()
              .anyMatch(
                  run ->
                      Stream.of(
                              Feature.EMPHASIS, Feature.UNDERLINE, Feature.LINKS, Feature.PICTURES)
                          .anyMatch(it -> it.isInStyle(run.style())))) {
            conversion.reportLoss("Comments were read as plain text.");
          }
          around.add(plain(text), ofComment);
          ofComment.clear();
        });
  }

  /** Returns the final text of a comment or a shape. */
  private String plain(Fragment<ParagraphStyle, TextStyle> unfolded) {
    if (Markup.hasChanges(unfolded)) {
      conversion.reportLoss("Tracked changes inside comments and shapes were read as accepted.");
    }
    return PlainText.of(new Markup().fold(unfolded));
  }

  /** Word raises a note's mark itself, and gives it a style for that. */
  private void note() throws FormatException {
    Limits.checkNoteNesting(story.noteDepth + 1);
    TextStyle mark = marked(state.text).withSuperscript(false).with(Setting.STYLE, null);
    RtfStory around = story;
    boolean shown = state.shows();
    String label = Integer.toString(++notes);
    aside(
        1,
        text -> {
          if (shown) {
            around.add(
                String.valueOf(Embed.CHARACTER),
                mark.withEmbed(
                    new Footnote(label, text).withEndnote(story.isEndnote || onlyEndnotes)));
          }
        });
  }

  /** Reads the open group as a story of its own, which is so many notes deeper. */
  private void aside(int deeper, Consumer<Fragment<ParagraphStyle, TextStyle>> use) {
    RtfStory interrupted = story;

    story = new RtfStory(header, story.noteDepth + deeper, () -> ++comments, conversion);
    state.resetParagraph();
    state.resetCharacters();
    state.silent = false;
    state.nestedRow = false;
    state.capture = null;
    state.field = null;
    state.link = TextStyle.PLAIN;
    state.onClose =
        closed -> {
          use.accept(story.finish(closed));
          story = interrupted;
        };
  }
}
