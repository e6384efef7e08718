package org.lacunafx.format.support;

import java.util.Collection;
import org.lacunafx.document.Embed;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/** The paragraphs and tables that have been read so far, of a document, a cell or a note. */
public final class Flow {

  private final FragmentBuilder<ParagraphStyle, TextStyle> content =
      new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);

  private boolean empty = true;
  private ParagraphStyle last = ParagraphStyle.BODY;

  /** The style of the line feed that will end the last paragraph. */
  private TextStyle mark = TextStyle.PLAIN;

  public boolean isEmpty() {
    return empty;
  }

  /** Adds a paragraph, and empties its content. */
  public void add(ParagraphStyle style, Inlines inlines) {
    open().paragraphStyle(style);
    inlines.moveTo(content);
    last = style;
  }

  /** Adds a paragraph whose line feed has a style. */
  public void add(ParagraphStyle style, Inlines inlines, TextStyle lineFeed) {
    add(style, inlines);
    mark = lineFeed;
  }

  public ParagraphStyle lastStyle() {
    return last;
  }

  public void setLastStyle(ParagraphStyle style) {
    last = style;
    content.paragraphStyle(style);
  }

  /** Adds whole paragraphs, such as a table or a note. */
  public void add(Fragment<ParagraphStyle, TextStyle> paragraphs) {
    open().append(paragraphs);
    last = paragraphs.paragraphStyle(paragraphs.paragraphCount() - 1);
  }

  /** Adds a rule and then texts that have no other place, if there are any. */
  public void addAside(Collection<Fragment<ParagraphStyle, TextStyle>> texts) {
    if (!texts.isEmpty()) {
      add(
          Fragment.of(
              String.valueOf(Embed.CHARACTER),
              ParagraphStyle.BODY,
              TextStyle.PLAIN.withEmbed(HorizontalRule.INSTANCE)));
      texts.forEach(this::add);
    }
  }

  /** Adds the text of a cell that was merged into this one, if it has any. */
  public void absorb(Flow cell) {
    Fragment<ParagraphStyle, TextStyle> text = cell.build();
    if (!text.isEmpty()) {
      add(text);
    }
  }

  public Fragment<ParagraphStyle, TextStyle> build() {
    return content.build();
  }

  /**
   * Returns a whole text. Of the numbers that its items were given, and the marks where lists,
   * quotations and code begin, it keeps only those that the model would not work out anyway.
   */
  public Fragment<ParagraphStyle, TextStyle> finish() {
    return Boundaries.fewest(build());
  }

  /** Returns a whole text as a document. A blank title is none. */
  public static RichDocument documentOf(Fragment<ParagraphStyle, TextStyle> text, String title) {
    RichDocument document = RichDocument.of(text);
    document.setProperty(RichDocument.TITLE, title.isBlank() ? null : title);
    return document;
  }

  /** Leaves a document that has been read with nothing to undo and nothing to save. */
  public static RichDocument opened(RichDocument document) {
    document.history().clear();
    document.history().markSaved();
    return document;
  }

  private FragmentBuilder<ParagraphStyle, TextStyle> open() {
    if (!empty) {
      content.append("\n", mark);
    }
    mark = TextStyle.PLAIN;
    empty = false;
    return content;
  }
}
