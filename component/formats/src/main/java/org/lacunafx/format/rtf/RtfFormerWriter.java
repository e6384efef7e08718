package org.lacunafx.format.rtf;

import java.util.Optional;
import org.lacunafx.document.Direction;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.Markup;
import org.lacunafx.document.Numbering;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.rtf.RtfStoryWriter.Place;
import org.lacunafx.format.word.ListPlan;
import org.lacunafx.format.word.WordList;
import org.lacunafx.text.Fragment;

/** Spells out how a story's paragraphs and characters were before a tracked change. */
final class RtfFormerWriter {
  private final RtfWriter writer;
  private final Fragment<ParagraphStyle, TextStyle> content;
  private final ListPlan<Integer> plan;

  RtfFormerWriter(
      RtfWriter writer, Fragment<ParagraphStyle, TextStyle> content, ListPlan<Integer> plan) {
    this.writer = writer;
    this.content = content;
    this.plan = plan;
  }

  /**
   * Takes a paragraph's style as it is written. A rule keeps its line if the change is rejected.
   */
  String paragraph(
      int index, ParagraphStyle style, Place place, boolean leftwards, boolean isRule) {
    Markup.Restyling<ParagraphStyle> change = writer.changes.markup.restyling(style).orElse(null);
    if (change == null) {
      return "";
    }
    ParagraphStyle before =
        isRule ? change.before().with(Setting.BORDERS, RtfStoryWriter.RULE) : change.before();
    if (isRestarted(before, style)) {
      writer.conversion.reportLoss("In RTF, a tracked restart of a list is written as accepted.");
    }
    boolean wasLeftwards =
        before.direction() == style.direction()
            ? leftwards
            : before.direction() == Direction.RIGHT_TO_LEFT;
    String words =
        writer.styles.oldParagraph(
            before, writer.styles.of(before, place.headerRow()), wasLeftwards);
    if (before.listItem().map(WordList::kindOf).equals(style.listItem().map(WordList::kindOf))
        && !ListPlan.changesStart(before, style)
        && Numbering.of(before).equals(Numbering.of(style))
        && words.equals(
            writer.styles.oldParagraph(
                style, writer.styles.of(style, place.headerRow()), leftwards))) {
      return change.incidental() ? "" : unseenChange();
    }
    return writer.changes.oldParagraph(
        change.revision(),
        place.words()
            + words
            + before
                .listItem()
                .map(it -> "\\ls" + oldList(index, before) + "\\ilvl" + it.depth())
                .orElse(""));
  }

  /** A restart begins a new list, from which the items after it cannot go back. */
  private static boolean isRestarted(ParagraphStyle before, ParagraphStyle now) {
    Numbering old = Numbering.of(before).orElse(null);
    return old != null
        && Numbering.of(now)
            .filter(it -> it.list().equals(old.list()) && !it.equals(old))
            .filter(it -> it.levels().get(now.listItem().orElseThrow().depth()).restarts())
            .isPresent();
  }

  private int oldList(int index, ParagraphStyle before) {
    Numbering old = Numbering.of(before).orElse(null);
    if (old == null) {
      return plan.oldIdOf(index);
    }
    // An item that has left its list may be the one that restarted it.
    ListItem item = before.listItem().orElseThrow();
    return Numbering.of(content.paragraphStyle(index)).equals(Optional.of(old))
        ? writer.lists.numberOf(old)
        : writer.lists.next(old, item, item.start().orElse(old.levels().get(item.depth()).start()));
  }

  /**
   * A look that only follows from the paragraph's style comes back with that. One that the new
   * style hides, as a heading does bold, must be said.
   */
  String characters(TextStyle style, ParagraphStyle paragraph, Place place) {
    Markup.Restyling<TextStyle> own = writer.changes.markup.restyling(style).orElse(null);
    Markup.Restyling<ParagraphStyle> around =
        writer.changes.markup.restyling(paragraph).orElse(null);
    Markup.Restyling<?> change = own == null ? around : own;
    if (change == null || (own == null && Markup.insertion(style).isPresent())) {
      return "";
    }
    TextStyle before = own == null ? style : own.before();
    ParagraphStyle layout = around == null ? paragraph : around.before();
    RtfStyleWriter.Entry named = writer.styles.of(paragraph, place.headerRow());
    RtfStyleWriter.Entry former = writer.styles.of(layout, place.headerRow());
    String words = writer.styles.oldRun(style, named, before, former);
    if (own != null && !own.incidental()) {
      return words.isEmpty() && layout.equals(paragraph)
          ? unseenChange()
          : writer.changes.oldCharacters(change.revision(), words);
    }
    return writer.styles.follows(style, named, before, former)
        ? ""
        : writer.changes.oldCharacters(change.revision(), words);
  }

  private String unseenChange() {
    writer.conversion.reportLoss(
        "Tracked changes to formats that are not kept in RTF count as accepted.");
    return "";
  }
}
