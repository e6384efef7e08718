package org.lacunafx.layout.band;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributed;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Revision;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Run;

/** Puts together what one paragraph shows, and notes where its changes and comments lie. */
final class Marker {

  private static final Revision NOBODY = new Revision("", null);

  private final RichDocument document;
  private final Paragraph<ParagraphStyle> paragraph;
  private final @Nullable Markings markings;
  private final Draft draft;
  private final FragmentBuilder<ParagraphStyle, TextStyle> shown;
  private final List<ShownText.Deletion> deletions = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();

  /** With no markings, only the draft is added. */
  Marker(
      RichDocument document,
      Paragraph<ParagraphStyle> paragraph,
      @Nullable Markings markings,
      Draft draft) {
    this.document = document;
    this.paragraph = paragraph;
    this.markings = markings;
    this.draft = draft;
    shown = new FragmentBuilder<>(paragraph.style(), TextStyle.PLAIN);
  }

  /**
   * Returns what the paragraph shows.
   *
   * @param above how much of the deleted text at its start is drawn above it instead
   */
  ShownText mark(int above) {
    int start = paragraph.start();
    int end = paragraph.end();
    Fragment<ParagraphStyle, TextStyle> own = document.slice(start, end);
    TextStyle lineFeed = end < document.length() ? document.styleAt(end) : TextStyle.PLAIN;
    if (draft.text().isEmpty()
        && !(hasReview(paragraph.style()) || hasReview(lineFeed) || hasReview(own))) {
      return new ShownText(start, own, draft, List.of(), List.of(), List.of());
    }
    return build(own, lineFeed, above);
  }

  private ShownText build(Fragment<ParagraphStyle, TextStyle> own, TextStyle lineFeed, int above) {
    int start = paragraph.start();
    int end = paragraph.end();
    for (int at = 0; at < own.length(); ) {
      int runEnd = own.runEnd(at, own.length());
      TextStyle style = own.styleAt(at);
      addDeleted(style, at, at == 0 ? above : 0);
      int from = shown.length();
      int cut = draft.offset() - start;
      if (at <= cut && cut < runEnd) {
        shown.append(own.text(at, cut), drawn(style));
        addDraft();
        shown.append(own.text(cut, runEnd), drawn(style));
      } else {
        shown.append(own.text(at, runEnd), drawn(style));
      }
      note(style, from, false);
      at = runEnd;
    }
    addDeleted(paragraph.style(), own.length(), start == end ? above : 0);
    if (draft.offset() == end) {
      addDraft();
    }
    noteEnd(lineFeed);
    List<Run<String>> looks = new ArrayList<>();
    marks.forEach(mark -> classesOf(mark).ifPresent(run -> extend(looks, run)));
    return new ShownText(
        start, shown.build(), draft.text().isEmpty() ? Draft.NONE : draft, deletions, marks, looks);
  }

  /** The letter after a deletion names it, which must not part that letter from its word. */
  private static TextStyle drawn(TextStyle style) {
    return style.attributes().isEmpty() ? style : style.withoutAttributes(Markup::isChange);
  }

  private void addDraft() {
    shown.append(
        draft.text(), document.insertionStyle(draft.offset(), draft.offset()).withUnderline(true));
  }

  private void addDeleted(Attributed<?> holder, int offset, int skipped) {
    Fragment<ParagraphStyle, TextStyle> gone =
        markings == null ? null : markings.deletedAt(holder).orElse(null);
    if (gone == null || skipped == gone.length()) {
      return;
    }
    int first = shown.length();
    for (int at = skipped; at < gone.length(); ) {
      int end = gone.runEnd(at, gone.length());
      int from = shown.length();
      shown.append(
          gone.text(at, end).replace("\n", "¶" + RichDocument.LINE_BREAK),
          drawn(gone.styleAt(at)).with(Setting.BREAK, null).with(Setting.PLACEMENT, null));
      note(gone.styleAt(at), from, true);
      at = end;
    }
    int before = deletions.isEmpty() ? 0 : deletions.get(deletions.size() - 1).total();
    deletions.add(
        new ShownText.Deletion(offset, first, shown.length(), before + shown.length() - first));
  }

  /** Marks the text that was last added. */
  private void note(TextStyle style, int from, boolean deleted) {
    if (markings == null || !(deleted || hasReview(style))) {
      return;
    }
    int to = shown.length();
    Optional<Revision> deletion = Markup.deletion(style);
    if (deleted || deletion.isPresent()) {
      marks.add(new Mark.Changed(from, to, TrackedChange.Kind.DELETION, deletion.orElse(NOBODY)));
    } else {
      Optional<Revision> insertion = Markup.insertion(style);
      insertion.ifPresent(
          it -> marks.add(new Mark.Changed(from, to, TrackedChange.Kind.INSERTION, it)));
      // How authors have formatted their own insertions is no news.
      String inserter = insertion.map(Revision::author).orElse(null);
      noteRestyling(
          markings.markup().restyling(style).filter(it -> !it.revision().author().equals(inserter)),
          TrackedChange.Kind.FORMATTING,
          from);
    }
    if (hasChangedNote(style)) {
      marks.add(new Mark.InNote(from, to));
    }
    noteComments(style, from);
  }

  private void noteEnd(TextStyle lineFeed) {
    if (markings != null) {
      note(lineFeed, shown.length(), false);
      noteComments(paragraph.style(), shown.length());
      noteRestyling(
          markings.markup().restyling(paragraph.style()), TrackedChange.Kind.PARAGRAPH, 0);
    }
  }

  private <A> void noteRestyling(
      Optional<Markup.Restyling<A>> change, TrackedChange.Kind kind, int from) {
    change
        .filter(it -> !it.incidental())
        .ifPresent(it -> marks.add(new Mark.Changed(from, shown.length(), kind, it.revision())));
  }

  private void noteComments(Attributed<?> style, int from) {
    for (Map.Entry<String, String> it : style.attributes().entrySet()) {
      boolean point = Attributes.Role.of(it.getKey()) == Attributes.Role.POINT;
      if (point || from < shown.length()) {
        Comment.of(it.getKey(), it.getValue())
            .filter(comment -> !comment.resolved())
            .ifPresent(
                comment ->
                    marks.add(new Mark.Commented(from, point ? from : shown.length(), comment)));
      }
    }
  }

  /** Text that looks the same stays one run, since a word must be shaped whole. */
  private static void extend(List<Run<String>> runs, Run<String> next) {
    Run<String> last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.end() == next.start() && last.style().equals(next.style())) {
      runs.set(runs.size() - 1, new Run<>(last.start(), next.end(), last.style()));
    } else {
      runs.add(next);
    }
  }

  /** Inserted and deleted text take their look from CSS, as a highlight does. */
  private Optional<Run<String>> classesOf(Mark mark) {
    if (markings == null || mark.from() == mark.to() || !(mark instanceof Mark.Changed change)) {
      return Optional.empty();
    }
    String author = markings.authors().classOf(change.revision().author());
    return switch (change.kind()) {
      case INSERTION -> Optional.of(new Run<>(mark.from(), mark.to(), "lacuna-inserted " + author));
      case DELETION -> Optional.of(new Run<>(mark.from(), mark.to(), "lacuna-deleted " + author));
      case FORMATTING, PARAGRAPH -> Optional.empty();
    };
  }

  private static boolean hasReview(Fragment<ParagraphStyle, TextStyle> text) {
    for (int at = 0; at < text.length(); at = text.runEnd(at, text.length())) {
      if (hasReview(text.styleAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasReview(Attributed<?> style) {
    return (!style.attributes().isEmpty()
            && style.attributes().keySet().stream().anyMatch(Markup::isReview))
        || (style instanceof TextStyle text && hasChangedNote(text));
  }

  private static boolean hasChangedNote(TextStyle style) {
    return style.embed().orElse(null) instanceof Footnote note && Markup.hasChanges(note.content());
  }
}
