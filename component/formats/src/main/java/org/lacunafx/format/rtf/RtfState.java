package org.lacunafx.format.rtf;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordParagraph;

/** The formatting in force. Each group works on a copy of its parent's. */
final class RtfState implements Cloneable {
  // Characters
  TextStyle text = TextStyle.PLAIN;
  Charset charset;
  int fallbackLength = 1;
  boolean hidden;
  boolean deleted;
  @Nullable String link;

  // The paragraph
  int style;
  int outlineLevel = -1;
  String alignment = "";
  boolean rightToLeft;
  boolean bottomBorder;
  boolean describingBottom;
  int left;
  int before;
  int after;
  int line;
  boolean lineIsMultiple;
  int list;
  int listDepth;
  boolean inTable;

  /** Whether the words of this group are a shape's settings rather than text. */
  boolean silent;

  /** Where text goes that is not the document's: a field's instruction, a list's label. */
  @Nullable StringBuilder capture;

  /** What to do when this very group ends. */
  @Nullable Runnable onClose;

  RtfState(Charset charset) {
    this.charset = charset;
  }

  @Override
  protected RtfState clone() {
    try {
      RtfState copy = (RtfState) super.clone();
      copy.onClose = null;
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns false if the word is not about characters. */
  boolean applyToCharacters(RtfLexer token, RtfHeader header) {
    switch (token.word) {
      case "plain" -> resetCharacters(header);
      case "b" -> text = text.withBold(token.on());
      case "i" -> text = text.withItalic(token.on());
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
          text = text.withUnderline(token.on());
      case "ulnone" -> text = text.withUnderline(false);
      case "strike", "striked" -> text = text.withStrikethrough(token.on());
      case "super" -> text = text.withSuperscript(token.on());
      case "sub" -> text = text.withSubscript(token.on());
      case "nosupersub" -> text = text.withSuperscript(false).withSubscript(false);
      case "f" -> setFont(token.number(0), header);
      case "fs" -> text = Bounded.fontSize(text, token.number(24) / 2.0);
      case "cf" -> text = text.withColor(header.color(token.number));
      case "highlight", "cb", "chcbpat" ->
          text = text.withHighlight(token.number > 0 ? header.color(token.number) : null);
      case "cs" -> text = text.withCode(header.codeStyles.contains(token.number));
      case "v" -> hidden = token.on();
      case "deleted" -> deleted = token.on();
      case "uc" -> fallbackLength = Math.max(0, token.number(1));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Returns false if the word is not about paragraphs. */
  boolean applyToParagraph(RtfLexer token) {
    switch (token.word) {
      case "pard" -> resetParagraph();
      case "s" -> style = token.number(0);
      case "outlinelevel" -> outlineLevel = token.number(0);
      case "ql", "qc", "qr", "qj", "qd" -> alignment = token.word;
      case "rtlpar", "ltrpar" -> rightToLeft = token.word.equals("rtlpar");
      case "brdrb", "brdrt", "brdrl", "brdrr", "clbrdrt", "trbrdrt" -> {
        describingBottom = token.word.equals("brdrb");
        bottomBorder |= describingBottom;
      }
      case "brdrnil", "brdrnone" -> bottomBorder &= !describingBottom;
      case "li", "lin" -> left = token.number(0);
      case "sb" -> before = token.number(0);
      case "sa" -> after = token.number(0);
      case "sl" -> line = token.number(0);
      case "slmult" -> lineIsMultiple = token.on();
      case "ls" -> list = token.number(0);
      case "ilvl" -> listDepth = Math.max(0, Math.min(ListItem.MAX_DEPTH, token.number));
      case "intbl" -> inTable = true;
      case "itap" -> inTable = token.on();
      default -> {
        return false;
      }
    }
    return true;
  }

  void resetCharacters(RtfHeader header) {
    text = TextStyle.PLAIN;
    hidden = false;
    deleted = false;
    setFont(header.defaultFont, header);
  }

  WordParagraph paragraph(RtfHeader header) {
    RtfHeader.Style named =
        header.paragraphStyles.getOrDefault(style, new RtfHeader.Style(WordDefaults.BODY, false));
    WordParagraph paragraph = new WordParagraph();
    paragraph.role =
        named.role().equals(WordDefaults.BODY)
            ? WordDefaults.named("", outlineLevel)
            : named.role();
    paragraph.boldByRole = named.boldByRole();
    paragraph.alignment =
        switch (alignment) {
          case "qc" -> Alignment.CENTER;
          case "qj", "qd" -> Alignment.JUSTIFY;
          case "ql", "qr" ->
              alignment.equals("qr") == rightToLeft ? Alignment.START : Alignment.END;
          default -> Alignment.START;
        };
    paragraph.rightToLeft = rightToLeft;
    paragraph.bottomBorder = bottomBorder;
    paragraph.left = left;
    paragraph.before = before;
    paragraph.after = after;
    paragraph.line = lineIsMultiple ? line : 0;
    return paragraph;
  }

  void resetParagraph() {
    style = 0;
    outlineLevel = -1;
    alignment = "";
    rightToLeft = false;
    bottomBorder = false;
    left = 0;
    before = 0;
    after = 0;
    line = 0;
    lineIsMultiple = false;
    list = 0;
    listDepth = 0;
    inTable = false;
  }

  private void setFont(int number, RtfHeader header) {
    RtfHeader.Font font = header.fonts.getOrDefault(number, new RtfHeader.Font("", header.charset));
    text = Bounded.fontFamily(text, font.name());
    charset = font.charset();
  }
}
