package org.lacunafx.editing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/** A form's check boxes and drop-downs: text that has {@link Setting#CHOICES}. */
public final class FormFields {
  /** Word's name for the style of a prompt such as "Choose an item". */
  private static final String PROMPT_STYLE = "Placeholder Text";

  private FormFields() {}

  public static boolean isDropDown(TextStyle style) {
    return style.get(Setting.CHOICES).filter(it -> !it.equals(Setting.CHECK_BOX)).isPresent();
  }

  /** Returns the check box that a selection is, or that a caret touches. */
  public static Optional<Selection> boxAt(RichDocument document, Selection selection) {
    return touched(document, selection)
        .filter(at -> isBox(document, at))
        .mapToObj(
            at -> new Selection(at, at + Character.charCount(Character.codePointAt(document, at))))
        .filter(box -> selection.to() <= box.to())
        .findFirst();
  }

  /** Returns the whole of the drop-down that a selection lies in, or that a caret touches. */
  public static Optional<Selection> dropDownAt(RichDocument document, Selection selection) {
    return touched(document, selection)
        .filter(at -> isDropDown(document.styleAt(at)))
        .mapToObj(at -> extent(document, at))
        .filter(field -> selection.to() <= field.to())
        .findFirst();
  }

  /** Ticks the box at the selection, or clears it. With none there, its item's box. */
  public static Selection toggleTick(RichDocument document, Selection selection) {
    return boxAt(document, selection)
        .map(FormFields::toggle)
        .orElseGet(() -> Lists.toggleTick(document.paragraphAt(selection.from())))
        .apply(document, selection);
  }

  /** Ticks a box or clears it, wherever the selection is. */
  public static Command toggle(Selection box) {
    return (document, selection) -> {
      boolean empty = document.text(box.from(), box.to()).equals(Setting.CHECK_BOX.get(0));
      int shift = show(document, box, Setting.CHECK_BOX.get(empty ? 1 : 0)).to() - box.to();
      return new Selection(
          selection.anchor() + (selection.anchor() < box.to() ? 0 : shift),
          selection.caret() + (selection.caret() < box.to() ? 0 : shift));
    };
  }

  /** Has the drop-down at the selection show one of its choices. */
  public static Command choose(String value) {
    return (document, selection) ->
        dropDownAt(document, selection)
            .map(field -> show(document, field, value))
            .orElse(selection);
  }

  /** A field with no text would be gone, so a blank choice shows as a space. */
  private static Selection show(RichDocument document, Selection field, String value) {
    String text = value.isEmpty() ? " " : value.replaceAll("[\\r\\n]", " ");
    if (!document.text(field.from(), field.to()).equals(text)) {
      TextStyle old = document.styleAt(field.from());
      TextStyle style =
          old.get(Setting.STYLE).equals(Optional.of(PROMPT_STYLE))
              ? Styling.withCharacterStyle(
                  document, Selections.styleAt(document, field.from()), old, null)
              : old;
      int tail = document.length() - field.to();
      document.replace(
          field.from(), field.to(), text, style.withoutAttributes(FormFields::isOfOneCharacter));
      return new Selection(field.from(), document.length() - tail);
    }
    return field;
  }

  private static boolean isOfOneCharacter(String attribute) {
    Attributes.Role role = Attributes.Role.of(attribute);
    return role == Attributes.Role.OWN || role == Attributes.Role.POINT;
  }

  /** What is typed between two boxes has their choices too, but is no box. */
  private static boolean isBox(RichDocument document, int offset) {
    char shown = document.charAt(offset);
    return shown > 0x7F
        && !Character.isLetterOrDigit(shown)
        && document.styleAt(offset).get(Setting.CHOICES).equals(Optional.of(Setting.CHECK_BOX));
  }

  private static IntStream touched(RichDocument document, Selection selection) {
    int from = selection.from();
    return (selection.isEmpty() && from > 0
            ? IntStream.of(from, Graphemes.previous(document, from))
            : IntStream.of(from))
        .filter(at -> at < document.length() && document.charAt(at) != '\n');
  }

  /** Neighbours with equal choices are told apart by the other ranges that they lie in. */
  private static Selection extent(RichDocument document, int offset) {
    Map<String, String> own = rangesAt(document, offset);
    Paragraph<ParagraphStyle> paragraph = document.paragraph(document.paragraphAt(offset));
    int from = offset;
    int to = offset;
    while (from > paragraph.start() && own.equals(rangesAt(document, from - 1))) {
      from--;
    }
    while (to < paragraph.end() && own.equals(rangesAt(document, to))) {
      to = document.runEnd(to, paragraph.end());
    }
    return new Selection(from, to);
  }

  private static Map<String, String> rangesAt(RichDocument document, int offset) {
    Map<String, String> all = document.styleAt(offset).attributes();
    Map<String, String> ranges = new HashMap<>(Attributes.Role.RANGE.in(all));
    ranges.putAll(Attributes.Role.INPUT.in(all));
    ranges.keySet().removeIf(name -> Attributes.target(name, "").isPresent());
    return ranges;
  }
}
