package org.lacunafx.richtextfx;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.value.ObservableValue;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.Replacement;
import org.fxmisc.richtext.model.RichTextChange;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyledDocument;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.StyledContent;
import org.lacunafx.text.StyledText;
import org.reactfx.EventSource;
import org.reactfx.EventStream;
import org.reactfx.Suspendable;
import org.reactfx.SuspendableEventStream;
import org.reactfx.SuspendableNo;
import org.reactfx.collection.LiveList;
import org.reactfx.collection.SuspendableList;
import org.reactfx.value.SuspendableVal;
import org.reactfx.value.Val;

/**
 * A document for any RichTextFX area whose segments are strings. It behaves as the stock one does,
 * but keeps its text and styles in a gap buffer, and makes paragraphs only when they are asked for.
 *
 * <pre>{@code
 * new InlineCssTextArea(new GapStyledDocument<>("", ""));
 * new CodeArea(new GapStyledDocument<>(List.of(), List.of()));
 * }</pre>
 *
 * <p>Equal styles are stored once, so a style must not be changed after it has been used.
 *
 * @param <P> the type of paragraph styles
 * @param <S> the type of character styles
 */
public final class GapStyledDocument<P, S> extends BufferDocument<P, S>
    implements EditableStyledDocument<P, String, S> {
  private final StyledText<ParagraphSlot<P, S>, Held<S>> text;
  private final StockRules<P, S> rules;
  private final SuspendableNo beingUpdated = new SuspendableNo();
  private final EventSource<List<RichTextChange<P, String, S>>> changeSource = new EventSource<>();
  private final SuspendableEventStream<List<RichTextChange<P, String, S>>> changes =
      changeSource.pausable();
  private final SuspendableVal<String> textValue =
      Val.create(this::getText, changeSource).suspendable();
  private final SuspendableVal<Integer> lengthValue =
      Val.create(this::length, changeSource).suspendable();
  private final ParagraphList<P, S> paragraphSource = new ParagraphList<>(this);
  private final SuspendableList<Paragraph<P, String, S>> paragraphs = paragraphSource.suspendable();

  /** Makes an empty document with the styles of its one paragraph. */
  public GapStyledDocument(P paragraphStyle, S textStyle) {
    Held<S> style = new Held<>(textStyle);
    text = new StyledText<>(new ParagraphSlot<>(paragraphStyle, style), style);
    text.history().setEnabled(false); // The area has its own.
    rules = new StockRules<>(text);
    // These are released in reverse, and the area needs to hear of paragraphs first.
    Suspendable.combine(textValue, lengthValue, changes, paragraphs).suspendWhen(beingUpdated);
  }

  @Override
  StyledContent<ParagraphSlot<P, S>, Held<S>> content() {
    return text;
  }

  @Override
  public ObservableValue<String> textProperty() {
    return textValue;
  }

  @Override
  public int getLength() {
    return lengthValue.getValue();
  }

  @Override
  public Val<Integer> lengthProperty() {
    return lengthValue;
  }

  @Override
  public LiveList<Paragraph<P, String, S>> getParagraphs() {
    return paragraphs;
  }

  @Override
  public ReadOnlyStyledDocument<P, String, S> snapshot() {
    return subSequence(0, length());
  }

  @Override
  public EventStream<List<RichTextChange<P, String, S>>> multiRichChanges() {
    return changes;
  }

  @Override
  public SuspendableNo beingUpdatedProperty() {
    return beingUpdated;
  }

  @Override
  public boolean isBeingUpdated() {
    return beingUpdated.get();
  }

  /**
   * Replaces a range with text in one style, and makes no object for a line. To get the same from
   * an area's method of this name, see {@link GapAreas}.
   */
  public void replaceText(int start, int end, String replacement, P paragraphStyle, S textStyle) {
    replace(start, end, FragmentDocument.of(replacement, paragraphStyle, textStyle));
  }

  @Override
  public void replace(int start, int end, StyledDocument<P, String, S> replacement) {
    announce(List.of(replaced(start, end, replacement)));
  }

  @Override
  public void replaceMulti(List<Replacement<P, String, S>> replacements) {
    List<Revision<P, S>> revisions = new ArrayList<>();
    text.transact(
        () ->
            replacements.forEach(
                it -> revisions.add(replaced(it.getStart(), it.getEnd(), it.getDocument()))));
    announce(revisions);
  }

  @Override
  public void setStyle(int from, int to, S style) {
    int end = Math.min(to, length());
    restyle(from, end, () -> rules.setStyle(from, end, style));
  }

  @Override
  public void setStyle(int paragraph, S style) {
    setStyle(text.paragraphStart(paragraph), text.paragraphEnd(paragraph), style);
  }

  @Override
  public void setStyle(int paragraph, int fromColumn, int toColumn, S style) {
    Objects.checkFromToIndex(fromColumn, toColumn, getParagraphLength(paragraph));
    int start = text.paragraphStart(paragraph);
    setStyle(start + fromColumn, start + toColumn, style);
  }

  @Override
  public void setStyleSpans(int from, StyleSpans<? extends S> spans) {
    SpanEdit<P, S> edit = new SpanEdit<>(text, from, spans);
    restyle(from, edit.end(), edit::apply);
  }

  @Override
  public void setStyleSpans(int paragraph, int from, StyleSpans<? extends S> spans) {
    setStyleSpans(position(paragraph, from).toOffset(), spans);
  }

  @Override
  public void setParagraphStyle(int paragraph, P style) {
    restyle(
        text.paragraphStart(paragraph),
        text.paragraphEnd(paragraph),
        () -> rules.setParagraphStyle(paragraph, style));
  }

  private Revision<P, S> replaced(int start, int end, StyledDocument<P, String, S> replacement) {
    int to = Math.min(end, length()); // The stock document forgives this one overrun.
    Fragment<ParagraphSlot<P, S>, Held<S>> inserted = FragmentDocument.of(replacement).content();
    return Revision.of(this, start, to, () -> rules.replace(start, to, inserted));
  }

  private void restyle(int from, int to, Runnable edit) {
    announce(List.of(Revision.of(this, from, to, edit)));
  }

  private void announce(List<Revision<P, S>> revisions) {
    beingUpdated.suspendWhile(
        () -> {
          changeSource.push(revisions.stream().map(Revision::change).toList());
          paragraphSource.announce(revisions);
        });
  }
}
