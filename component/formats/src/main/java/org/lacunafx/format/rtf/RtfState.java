package org.lacunafx.format.rtf;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Bounded;

/** The formatting in force. Each group works on a copy of its parent's. */
final class RtfState implements Cloneable {
  /** What to do when a group has ended. */
  interface Closing {
    void after(RtfState closed) throws FormatException;
  }

  TextStyle text = TextStyle.PLAIN;
  RtfHeader.Font font;
  int fallbackLength = 1;
  boolean hidden;

  /**
   * The numbers of the words about tracked changes. A group shares the map until it changes one.
   */
  Map<String, Integer> changes = Map.of();

  /** The words for how characters looked before a tracked change. */
  @Nullable RtfGroup oldCharacters;

  /** Holds the link that the fields around give. */
  TextStyle link = TextStyle.PLAIN;

  @Nullable RtfField field;
  @Nullable RtfObject object;

  /** Whether the words of this group are settings rather than text. */
  boolean silent;

  /** Whether this group defines a row of a table that lies in another. */
  boolean nestedRow;

  /** Where text goes that is not the document's: a field's instruction, a list's label. */
  @Nullable StringBuilder capture;

  /** Belongs to this very group. */
  @Nullable Closing onClose;

  private final RtfHeader header;

  /** Shared with the group around, until this one changes it. */
  private RtfParagraph paragraph = new RtfParagraph();

  private boolean ownsParagraph;
  private boolean shifted;

  RtfState(RtfHeader header) {
    this.header = header;
    font = header.font(header.defaultFont);
  }

  @Override
  protected RtfState clone() {
    try {
      RtfState copy = (RtfState) super.clone();
      copy.onClose = null;
      copy.ownsParagraph = false;
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  RtfParagraph paragraph() {
    return paragraph;
  }

  /** Returns the style for characters that are Unicode already, and so need no font of symbols. */
  TextStyle unicodeText() {
    return font.isSymbolic() ? text.withFontFamily(null) : text;
  }

  /** Returns whether text here is the document's. */
  boolean shows() {
    return capture == null && !hidden && !silent;
  }

  /** Returns false if the word is not about characters. */
  boolean applyToCharacters(RtfWord word) {
    switch (word.name()) {
      case "plain" -> resetCharacters();
      case "b" -> text = text.withBold(word.on());
      case "i" -> text = text.withItalic(word.on());
      case "ul",
          "uld",
          "uldash",
          "uldashd",
          "uldashdd",
          "uldb",
          "ulth",
          "ulw",
          "ulwave",
          "ululdbwave",
          "ulhwave",
          "ulldash" ->
          text = text.withUnderline(word.on());
      case "ulnone" -> text = text.withUnderline(false);
      case "strike", "striked" -> text = text.withStrikethrough(word.on());
      case "super" -> text = text.withSuperscript(word.on());
      case "sub" -> text = text.withSubscript(word.on());
      case "nosupersub" -> text = text.withSuperscript(false).withSubscript(false);
      case "up", "dn" -> shift(word.is("up") ? word.number(1) : -word.number(1));
      case "f" -> setFont(word.number(0));
      case "fs" -> text = Bounded.fontSize(text, word.number(24) / 2.0);
      case "cf" -> text = text.withColor(header.color(word.number()));
      case "highlight", "cb", "chcbpat" ->
          text = text.withHighlight(word.number() > 0 ? header.color(word.number()) : null);
      case "caps", "scaps" ->
          capitalize(word.is("caps") ? Setting.Capitals.ALL : Setting.Capitals.SMALL, word.on());
      case "v" -> hidden = word.on();

      case "uc" -> fallbackLength = Math.max(0, word.number(1));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Returns false if the word is not about a tracked change to text. */
  boolean applyToChanges(RtfWord word) {
    if (!RtfChanges.WORDS.contains(word.name())) {
      return false;
    }
    changes = new HashMap<>(changes);
    changes.put(word.name(), word.number(1));
    return true;
  }

  /** Takes the words for how the paragraph was before a tracked change. */
  void setOldParagraph(RtfGroup words) {
    RtfState old = new RtfState(header);
    words.all(RtfWord.class).forEach(old::applyToParagraph);
    ownParagraph().former = old.paragraph;
  }

  /** Returns false if the word is not about paragraphs alone. */
  boolean applyToParagraph(RtfWord word) {
    if (word.is("pard")) {
      resetParagraph();
    } else if (RtfParagraph.knows(word)) {
      ownParagraph().apply(word);
    } else {
      if (RtfBorders.knows(word)) {
        ownParagraph().borders.apply(word, header);
      }
      return false;
    }
    return true;
  }

  void resetCharacters() {
    text = TextStyle.PLAIN;
    shifted = false;
    hidden = false;
    changes = Map.of();
    oldCharacters = null;
    setFont(header.defaultFont);
  }

  void resetParagraph() {
    paragraph = new RtfParagraph();
    ownsParagraph = true;
  }

  private RtfParagraph ownParagraph() {
    paragraph = ownsParagraph ? paragraph : new RtfParagraph(paragraph);
    ownsParagraph = true;
    return paragraph;
  }

  /** A shift of nothing ends an earlier shift, but leaves alone what {@code \super} has raised. */
  private void shift(int upwards) {
    if (upwards != 0 || shifted) {
      text = text.withSuperscript(upwards > 0).withSubscript(upwards < 0);
    }
    shifted = upwards != 0;
  }

  /** Full capitals win over small ones. */
  private void capitalize(Setting.Capitals kind, boolean on) {
    Setting.Capitals now = text.get(Setting.CAPITALS).orElse(null);
    if (on ? now != Setting.Capitals.ALL : now == kind) {
      text = text.with(Setting.CAPITALS, on ? kind : null);
    }
  }

  private void setFont(int number) {
    font = header.font(number);
    text = Bounded.fontFamily(text, font.name());
  }
}
