package org.lacunafx.document;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;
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

  final Tracker tracker = new Tracker(this, new Markup(stories(), this::setStory));
  final Survey survey = new Survey(this);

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

  /** Returns the tracked changes and the comments. */
  public Review review() {
    return new Review(this);
  }

  /** Returns the picture, rule or node at an offset, if there is one. */
  public Optional<Embed> embedAt(int offset) {
    return charAt(offset) == Embed.CHARACTER ? styleAt(offset).embed() : Optional.empty();
  }

  /**
   * Returns every picture, rule, note and node, in order. Equal neighbours are one run. Like the
   * two methods below, it reads again only what was edited since it was last asked.
   */
  public List<Run<Embed>> embeds() {
    return survey.embeds();
  }

  /** Returns the distinct styles in a range. A run that is only one line feed shows none. */
  public Set<TextStyle> stylesIn(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return survey.styles(from, to);
  }

  /**
   * Returns the same without what makes them many: with no embed, no attribute but {@link
   * Setting#STYLE}, and {@code #} for any link. That is enough for a toolbar, and stays quick among
   * thousands of notes and comments.
   */
  public Set<TextStyle> looksIn(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return survey.looks(from, to);
  }

  /** Returns the distinct styles of the paragraphs from index {@code first} up to {@code end}. */
  public Set<ParagraphStyle> paragraphStylesIn(int first, int end) {
    Objects.checkFromToIndex(first, end, paragraphCount());
    return survey.paragraphStyles(first, end);
  }

  /**
   * Returns the nearest paragraph whose style passes a test, or else -1. It passes quickly over
   * long stretches that have none.
   *
   * @param from the index of the first to try, or one just past either end, from which there is
   *     none
   */
  public int findParagraph(int from, boolean forward, Predicate<ParagraphStyle> test) {
    Checks.within("A paragraph to start from", from, -1, paragraphCount());
    return from < 0 || from == paragraphCount() ? -1 : survey.findParagraph(from, forward, test);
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
    Fragment<ParagraphStyle, TextStyle> fitted = new Fitting(this, from, to).asPasted(fragment);
    Map<String, Fragment<ParagraphStyle, TextStyle>> carried = Shape.carriedBy(fragment);
    return carried.isEmpty()
        ? splice(from, to, fitted)
        : transact(
            () -> {
              splice(from, to, fitted);
              carried.forEach(this::setStory);
            });
  }

  /**
   * Returns a range as a user's copy has it: without tracked changes, or the marks that reach
   * outside it.
   */
  public Fragment<ParagraphStyle, TextStyle> copy(int from, int to) {
    return Shape.carrying(Markup.accepted(Marks.copy(this, from, to)), stories());
  }

  /**
   * New text is never a picture, and has a link only when it goes inside one. It gets attributes as
   * their {@linkplain Attributes.Role roles} say.
   */
  @Override
  public TextStyle insertionStyle(int from, int to) {
    TextStyle style = super.insertionStyle(from, to);
    if (from == length() && (from == 0 || charAt(from - 1) == '\n')) {
      style = inEmptyLastParagraph(style);
    }
    return style.carriesAnything() ? spread(style.withEmbed(null), from, to) : style;
  }

  /** Takes off what the neighbours of a range do not pass on to new text there. */
  private TextStyle spread(TextStyle neighbour, int from, int to) {
    int first = from < to ? from : from - 1;
    int last = from < to ? to - 1 : to;
    TextStyle before = first >= 0 ? styleAt(first) : TextStyle.PLAIN;
    TextStyle after = last < length() ? styleAt(last) : TextStyle.PLAIN;
    boolean follows = from == to && first >= 0 && charAt(first) != '\n';
    TextStyle style =
        neighbour.withoutAttributes(name -> !Marks.spreads(name, before, after, follows));
    if (style.get(Setting.PAGE_FIELD).isPresent()) {
      // Text typed over a number is not that number. A range that reaches round it is joined again.
      style = style.withoutAttributes(Marks.rangesOf(style)::containsKey);
    }
    if (before.get(Setting.HIDDEN).isEmpty()
        || after.get(Setting.HIDDEN).isEmpty()
        || (from == to && !follows)) {
      style = style.with(Setting.HIDDEN, null);
    }
    return before.link().equals(after.link()) ? style : style.withLink(null);
  }

  /** An empty last paragraph has no character to take after but the line feed of the one above. */
  private TextStyle inEmptyLastParagraph(TextStyle style) {
    NamedStyles styles = new NamedStyles(stories());
    if (styles.isEmpty()) {
      return style;
    }
    int last = paragraphCount() - 1;
    return Rebase.text(
        style,
        last == 0 ? TextStyle.PLAIN : styles.lookOf(paragraphStyle(last - 1), style),
        styles.lookOf(paragraphStyle(last), style));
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
  protected void applied(Edit<ParagraphStyle, TextStyle> edit) {
    survey.follow(edit);
  }

  @Override
  protected boolean needsNoRepair(TextStyle style) {
    return !style.carriesAnything() && !tracker.on && !survey.inUse;
  }

  @Override
  protected boolean needsNoParagraphRepair(ParagraphStyle style) {
    return style.isBare();
  }

  @Override
  protected void repairParagraphs(Change<ParagraphStyle, TextStyle> change) {
    TableRepair.after(change.edits(), this);
  }

  @Override
  protected void annotate(Edit<ParagraphStyle, TextStyle> edit, boolean isRepair) {
    tracker.after(edit, isRepair);
  }

  @Override
  protected void repairAfter(Edit<ParagraphStyle, TextStyle> edit) {
    if (tracker.isPaused()) {
      return;
    }
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> replace) {
      LinkRepair.after(replace, this);
      Marks.after(replace, this);
    }
    ListRepair.after(edit, this);
    if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> restyle) {
      StyleRepair.after(restyle, this);
    }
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
