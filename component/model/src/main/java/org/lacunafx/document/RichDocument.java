package org.lacunafx.document;

import java.util.Optional;
import org.lacunafx.text.Change;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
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
 * whatever the edit left of a table, so that its grid is whole.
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

  /** New text is never a picture, and is part of a link only when it goes inside one. */
  @Override
  public TextStyle insertionStyle(int from, int to) {
    TextStyle style = super.insertionStyle(from, to).withEmbed(null);
    if (style.link().isEmpty()) {
      return style;
    }
    int first = from < to ? from : from - 1;
    int last = from < to ? to - 1 : to;
    boolean inside =
        first >= 0 && last < length() && styleAt(first).link().equals(styleAt(last).link());
    return inside ? style : style.withLink(null);
  }

  @Override
  protected ParagraphStyle continuedStyle(ParagraphStyle style) {
    return style
        .withListItem(style.listItem().map(it -> it.withoutStart().withChecked(false)).orElse(null))
        .withCell(style.cell().isPresent() ? TableCell.CONTINUED : null);
  }

  /** What goes into a cell stays in that cell, and a table takes paragraphs of its own. */
  @Override
  protected Fragment<ParagraphStyle, TextStyle> fit(
      int from, int to, Fragment<ParagraphStyle, TextStyle> fragment) {
    int first = paragraphAt(from);
    int last = paragraphAt(to);
    TableCell host = paragraphStyle(first).cell().orElse(null);
    if (host != null && !coversTable(from, to)) {
      return keptInCell(super.fit(from, to, fragment), host, first, last);
    }
    if (isTable(fragment, host == null)) {
      return super.fit(from, to, setApart(fragment, from, to));
    }
    Fragment<ParagraphStyle, TextStyle> fitted = super.fit(from, to, fragment);
    if (host == null && fragment.paragraphStyle(0).cell().isEmpty()) {
      return fitted;
    }
    int end = fitted.paragraphCount() - 1;
    Fragment<ParagraphStyle, TextStyle> freed = fitted.mapParagraphStyles(it -> it.withCell(null));
    return to < paragraphEnd(last) && end > 0
        ? freed.withParagraphStyle(end, fitted.paragraphStyle(end))
        : freed;
  }

  @Override
  protected void repairParagraphs(Change<ParagraphStyle, TextStyle> change) {
    TableRepair.after(change, this);
  }

  static Fragment<ParagraphStyle, TextStyle> inCell(
      Fragment<ParagraphStyle, TextStyle> content, TableCell part) {
    return content
        .mapParagraphStyles(style -> style.withCell(TableCell.CONTINUED))
        .withParagraphStyle(0, content.paragraphStyle(0).withCell(part));
  }

  private Fragment<ParagraphStyle, TextStyle> keptInCell(
      Fragment<ParagraphStyle, TextStyle> fitted, TableCell host, int first, int last) {
    Fragment<ParagraphStyle, TextStyle> inside = inCell(fitted, host);
    int end = fitted.paragraphCount() - 1;
    // If the range ends in another paragraph, the last new paragraph stands in for that one.
    return end == 0 || first == last
        ? inside
        : inside.withParagraphStyle(
            end, inside.paragraphStyle(end).withCell(paragraphStyle(last).cell().orElse(null)));
  }

  private boolean coversTable(int from, int to) {
    int first = paragraphAt(from);
    if (from > paragraphStart(first)
        || first == paragraphAt(to)
        || paragraphStyle(first).cell().orElseThrow().opens() != TableCell.Opens.TABLE) {
      return false;
    }
    Table table = Table.at(this, first).orElseThrow();
    int end = paragraphEnd(table.endParagraph() - 1);
    return to > end || (to == end && table.cells().size() > 1);
  }

  /** Tells a fragment that holds a grid from one that was only cut from inside a cell. */
  private static boolean isTable(Fragment<ParagraphStyle, TextStyle> fragment, boolean trustFirst) {
    for (int i = trustFirst ? 0 : 1; i < fragment.paragraphCount(); i++) {
      TableCell.Opens opens =
          fragment.paragraphStyle(i).cell().map(TableCell::opens).orElse(TableCell.Opens.NOTHING);
      if (i == 0 ? opens == TableCell.Opens.TABLE : opens != TableCell.Opens.NOTHING) {
        return true;
      }
    }
    return false;
  }

  private Fragment<ParagraphStyle, TextStyle> setApart(
      Fragment<ParagraphStyle, TextStyle> fragment, int from, int to) {
    ParagraphStyle head = fragment.paragraphStyle(0);
    FragmentBuilder<ParagraphStyle, TextStyle> apart =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    if (head.cell().isPresent() && from > paragraphStart(paragraphAt(from))) {
      apart.newParagraph(head);
    }
    TableCell opening = head.cell().map(it -> it.withOpens(TableCell.Opens.TABLE)).orElse(null);
    apart.append(fragment.withParagraphStyle(0, head.withCell(opening)));
    if (fragment.paragraphStyle(fragment.paragraphCount() - 1).cell().isPresent()) {
      apart.newParagraph(continuedStyle(paragraphStyle(paragraphAt(to))).withCell(null));
    }
    return apart.build();
  }
}
