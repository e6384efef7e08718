package org.lacunafx.document;

import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.StyledText;

/**
 * A document of Lacuna's own styles. See {@link StyledText} for how to read, edit and follow it.
 *
 * <pre>{@code
 * RichDocument document = RichDocument.of("Hello");
 * document.replace(5, 5, " world");
 * document.restyle(0, 5, style -> style.withBold(true));
 * document.history().undo();
 * }</pre>
 *
 * <p>Everything is flat. A list item or a table cell is a paragraph whose style says so, and a
 * picture is one character whose style carries it. After any edit, the document fills or trims
 * whatever the edit left of a table, so that its grid is whole. A list keeps its numbers, and a
 * link whose text is its address follows that text.
 */
public final class RichDocument extends StyledText<ParagraphStyle, TextStyle> {
  /** The character that breaks a line without ending the paragraph, U+2028. */
  public static final char LINE_BREAK = '\u2028';

  /** The name of the {@linkplain #properties property} that holds the title. */
  public static final String TITLE = "title";

  /** Makes an empty document. */
  public RichDocument() {
    super(ParagraphStyle.BODY, TextStyle.PLAIN);
  }

  /** Returns a document of plain text, with nothing to undo. */
  public static RichDocument of(String text) {
    return of(Fragment.of(text, ParagraphStyle.BODY, TextStyle.PLAIN));
  }

  /** Returns a document of a fragment or a snapshot, with nothing to undo. */
  public static RichDocument of(Fragment<ParagraphStyle, TextStyle> content) {
    RichDocument document = new RichDocument();
    document.load(content);
    return document;
  }

  /** Returns the picture, rule or node at an offset, if there is one. */
  public Optional<Embed> embedAt(int offset) {
    return charAt(offset) == Embed.CHARACTER ? styleAt(offset).embed() : Optional.empty();
  }

  /** Replaces a range with a picture, rule or node. */
  public boolean replace(int from, int to, Embed embed) {
    return replace(
        from, to, String.valueOf(Embed.CHARACTER), insertionStyle(from, to).withEmbed(embed));
  }

  /**
   * Replaces a range with styled text, as pasting does. Unlike {@code replace}, it makes the text
   * part of where it lands: paragraphs become items in a list, stay inside a quotation or a cell,
   * and become plain lines in a code block.
   */
  public boolean paste(int from, int to, Fragment<ParagraphStyle, TextStyle> fragment) {
    return splice(from, to, new Fitting(this, from, to).asPasted(fragment));
  }

  /** New text is never a picture, and has a link or an attribute only when it goes inside one. */
  @Override
  public TextStyle insertionStyle(int from, int to) {
    TextStyle style = super.insertionStyle(from, to).withEmbed(null);
    if (style.link().isEmpty() && style.attributes().isEmpty()) {
      return style;
    }
    int first = from < to ? from : from - 1;
    int last = from < to ? to - 1 : to;
    TextStyle before = first >= 0 ? styleAt(first) : TextStyle.PLAIN;
    TextStyle after = last < length() ? styleAt(last) : TextStyle.PLAIN;
    for (String name : style.attributes().keySet()) {
      style =
          before.attribute(name).equals(after.attribute(name))
              ? style
              : style.withAttribute(name, null);
    }
    return before.link().equals(after.link()) ? style : style.withLink(null);
  }

  @Override
  protected ParagraphStyle continuedStyle(ParagraphStyle style) {
    return style.equals(ParagraphStyle.BODY) ? style : Fitting.following(style);
  }

  /** What goes into a cell stays in that cell, and a table takes paragraphs of its own. */
  @Override
  protected Fragment<ParagraphStyle, TextStyle> fit(
      int from, int to, Fragment<ParagraphStyle, TextStyle> fragment) {
    return new Fitting(this, from, to).asItIs(fragment);
  }

  Fragment<ParagraphStyle, TextStyle> keepingNeighbours(
      int from, int to, Fragment<ParagraphStyle, TextStyle> fragment) {
    return super.fit(from, to, fragment);
  }

  @Override
  protected void repairParagraphs(Change<ParagraphStyle, TextStyle> change) {
    TableRepair.after(change, this);
  }

  @Override
  protected void repairAfter(Edit<ParagraphStyle, TextStyle> edit) {
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> replace) {
      LinkRepair.after(replace, this);
    }
    ListRepair.after(edit, this);
  }

  /** Returns whether a paragraph and the next exist, and are in one cell or both in none. */
  @Override
  public boolean joinsNext(int paragraph) {
    return paragraph >= 0
        && paragraph + 1 < paragraphCount()
        && TableCell.sameCell(paragraphStyle(paragraph), paragraphStyle(paragraph + 1));
  }

  @Override
  protected void weigh(TextStyle style, ObjLongConsumer<Object> parts) {
    style.weigh(parts);
  }
}
