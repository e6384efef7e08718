package org.lacunafx.docx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Urls;
import org.lacunafx.format.word.Fields;

/**
 * Follows the fields that marks in runs make. A field's instruction comes first and is kept; then
 * comes its result, which is text. Fields nest, and may span paragraphs.
 */
final class FieldReader {
  private static final int DEEPEST = 100;

  private static final class Field {
    final Spans.Span span;
    final StringBuilder instruction = new StringBuilder();
    @Nullable String link;
    boolean inResult;

    /** How many fields are open inside its instruction. */
    int inner;

    Field(Token begin) {
      span = new Spans.Span("field", begin);
    }

    Xml data() {
      return span.start.get(0).xml().child("fldChar").child("ffData");
    }
  }

  private final Deque<Field> open = new ArrayDeque<>();
  private final Spans spans;
  private final MarkedText text;
  private final Conversion conversion;

  FieldReader(Spans spans, MarkedText text, Conversion conversion) {
    this.spans = spans;
    this.text = text;
    this.conversion = conversion;
  }

  static List<String> choicesOf(Xml data) {
    return data.child("checkBox").exists()
        ? Setting.CHECK_BOX
        : data.child("ddList").children("listEntry").stream()
            .map(it -> it.value().replace('\n', ' ').replace('\r', ' '))
            .toList();
  }

  boolean inInstruction() {
    return !open.isEmpty() && !open.element().inResult;
  }

  @Nullable String link() {
    return open.isEmpty() ? null : open.element().link;
  }

  /** Adds a token to the instruction that is being read. */
  void instruct(Token token) {
    Field field = open.element();
    field.span.start.add(token);
    field.instruction.append(token.xml().child("instrText").text());
  }

  /** Takes a run that holds a field's mark. A field that has no result may add text to show it. */
  void mark(String kind, Supplier<Token> token, Consumer<String> show) {
    Field field = open.peek();
    if (field != null && !field.inResult && (kind.equals("begin") || field.inner > 0)) {
      field.inner += kind.equals("begin") ? 1 : kind.equals("end") ? -1 : 0;
      instruct(token.get());
    } else if (kind.equals("begin") && open.size() < DEEPEST) {
      open.push(new Field(token.get()));
      open.element().link = field == null ? null : field.link;
    } else if (field != null && !field.inResult && kind.equals("separate")) {
      instruct(token.get());
      field.inResult = true;
      Optional.ofNullable(Fields.link(field.instruction.toString(), conversion))
          .ifPresent(
              url -> {
                field.link = url;
                field.span.facts.put(Kept.LINK, Kept.linkOf(TextStyle.PLAIN.withLink(url)));
              });
    } else if (field != null && kind.equals("end")) {
      end(open.pop(), token, show);
    } else {
      spans.point("field", token.get());
    }
  }

  /** Gives up an instruction at the end of its paragraph, so that it hides no more than that. */
  void interrupt() {
    if (inInstruction()) {
      spans.abandon(open.pop().span);
    }
  }

  void finish() {
    open.forEach(it -> spans.abandon(it.span));
  }

  /** Marks a result that Lacuna works out. A page's number that the file lacks gets a stand-in. */
  void markResult(Spans.Span span, String instruction, Consumer<String> show) {
    if (span.from == text.length() && Fields.pageField(instruction).isPresent()) {
      show.accept(Fields.ANY_PAGE);
      span.facts.put(Kept.SHOWN, Fields.ANY_PAGE);
    }
    Fields.markOf(instruction)
        .filter(it -> span.from < text.length())
        .ifPresent(
            it -> {
              span.facts.put(it.getKey(), it.getValue());
              text.mark(span.from, text.length(), it.getKey(), it.getValue());
            });
  }

  private void end(Field field, Supplier<Token> token, Consumer<String> show) {
    Spans.Span span = field.span;
    String value =
        Fields.symbol(field.instruction.toString()).orElseGet(() -> valueOf(field.data()));
    markResult(span, field.instruction.toString(), show);
    if (span.from == text.length() && !value.isEmpty()) {
      show.accept(value);
      span.facts.put(Kept.SHOWN, value);
    }
    if (span.from < text.length() && !choicesOf(field.data()).isEmpty()) {
      text.mark(
          span.from,
          text.length(),
          Setting.CHOICES.name(),
          requireNonNull(Setting.CHOICES.print(choicesOf(field.data()))));
    }
    span.role = field.data().child("textInput").exists() ? Attributes.Role.INPUT : span.role;
    if (Fields.runsScript(field.instruction.toString())) {
      conversion.reportLoss(Urls.SCRIPTS_REMOVED);
    } else {
      spans.close(span, token.get());
    }
  }

  static String valueOf(Xml data) {
    Xml box = data.child("checkBox");
    Xml list = data.child("ddList");
    int chosen =
        box.exists()
            ? (box.child("checked").or(box.child("default")).isOn() ? 1 : 0)
            : list.child("result").or(list.child("default")).number(0);
    return chosen >= 0 && chosen < choicesOf(data).size() ? choicesOf(data).get(chosen) : "";
  }
}
