package org.lacunafx.richtextfx;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.StyledDocument;

/** Makes random arguments for documents whose styles are of one type. */
record RandomCalls<S>(Random random, List<S> styles) {
  S style() {
    return styles.get(random.nextInt(styles.size()));
  }

  String text() {
    return "ab\n\ncd €\ne".substring(random.nextInt(5), 5 + random.nextInt(6));
  }

  ReadOnlyStyledDocument<S, String, S> document() {
    var whole = piece();
    for (int more = random.nextInt(3); more > 0; more--) {
      whole = whole.concat(piece());
    }
    return whole;
  }

  private ReadOnlyStyledDocument<S, String, S> piece() {
    return ReadOnlyStyledDocument.fromString(
        random.nextInt(4) == 0 ? "" : text(), style(), style(), SegmentOps.styledTextOps());
  }

  StyleSpans<S> spans(int length) {
    var spans = new StyleSpansBuilder<S>();
    int left = length;
    do {
      int span = Math.min(left, 1 + random.nextInt(4));
      spans.add(style(), span);
      left -= span;
    } while (left > 0);
    return spans.create();
  }

  /** Describes a document by what a program can see of it. */
  static String describe(StyledDocument<?, ?, ?> document) {
    return describe(document.getParagraphs());
  }

  static String describe(List<? extends Paragraph<?, ?, ?>> paragraphs) {
    return paragraphs.stream().map(Paragraph::toString).collect(Collectors.joining("\n"));
  }

  /** Records every event that a document sends, in order. */
  static List<String> record(EditableStyledDocument<?, ?, ?> document) {
    var events = new ArrayList<String>();
    document
        .multiRichChanges()
        .subscribe(
            all ->
                all.forEach(
                    it ->
                        events.add(
                            "rich "
                                + it.getPosition()
                                + describe(it.getRemoved())
                                + describe(it.getInserted())
                                + it.isIdentity())));
    document.multiPlainChanges().subscribe(all -> events.add("plain " + all));
    document.textProperty().addListener((value, old, text) -> events.add("text " + text));
    document.lengthProperty().addListener((value, old, length) -> events.add("length " + length));
    document.beingUpdatedProperty().addListener((value, old, on) -> events.add("updating " + on));
    document
        .getParagraphs()
        .observeModifications(
            it ->
                events.add(
                    "list "
                        + it.getFrom()
                        + describe(it.getRemoved())
                        + describe(it.getAddedSubList())));
    return events;
  }
}
