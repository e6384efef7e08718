package org.lacunafx.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.StyledText;

/** Makes attributes fare in edits and copies as their {@linkplain Attributes.Role roles} say. */
final class Marks {
  private Marks() {}

  /** Returns whether new text that has a style's look gets one of its attributes too. */
  static boolean spreads(String name, TextStyle before, TextStyle after, boolean follows) {
    return switch (Attributes.Role.of(name)) {
      case FORMAT -> true;
      case OWN, POINT, END -> false;
      case INPUT -> follows || before.attribute(name).equals(after.attribute(name));
      default -> before.attribute(name).equals(after.attribute(name));
    };
  }

  /** Returns whether a paragraph that is split off another goes without an attribute. */
  static boolean staysBehind(String name) {
    return name.equals(Attributes.ANCHOR)
        || isAtEnd(name)
        || Attributes.Role.of(name) == Attributes.Role.OWN;
  }

  static void after(Edit.Replace<ParagraphStyle, TextStyle> edit, RichDocument document) {
    Fragment<ParagraphStyle, TextStyle> removed = edit.removed();
    int from = edit.from();
    int end = from + edit.inserted().length();
    if (from > 0 && from < end && !document.styleAt(from - 1).attributes().isEmpty()) {
      joinRanges(document, from, end);
    }
    if (edit.changesParagraphs()
        && (!removed.paragraphStyle(0).attributes().isEmpty() || removed.paragraphCount() > 1)) {
      moveEnds(edit, document);
    }
    if (!removed.isEmpty()
        && !removed.styleAt(0).attributes().isEmpty()
        && keepsStart(edit, document)) {
      putPoints(document, from, Attributes.Role.POINT.in(removed.styleAt(0).attributes()));
    }
  }

  /** Returns a range without the marks that would stay behind if it were deleted. */
  static Fragment<ParagraphStyle, TextStyle> copy(RichDocument document, int from, int to) {
    Fragment<ParagraphStyle, TextStyle> slice = document.slice(from, to);
    int last = slice.paragraphCount() - 1;
    if (from == 0 && to == document.length()) {
      return slice;
    }
    slice =
        slice.withParagraphStyle(
            last, slice.paragraphStyle(last).withoutAttributes(Marks::isAtEnd));
    Set<Map.Entry<String, String>> outside = new HashSet<>();
    IntStream.of(from - 1, to)
        .filter(at -> at >= 0 && at < document.length() && document.charAt(at) != '\n')
        .forEach(at -> outside.addAll(rangesOf(document.styleAt(at)).entrySet()));
    boolean whole = last > 0 && from == document.paragraphStart(document.paragraphAt(from));
    if (from == to || (outside.isEmpty() && (whole || slice.styleAt(0).attributes().isEmpty()))) {
      return slice;
    }
    StyledText<ParagraphStyle, TextStyle> copy =
        new StyledText<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    copy.load(slice);
    copy.restyle(
        0,
        copy.length(),
        it ->
            it.withoutAttributes(
                name -> outside.contains(Map.entry(name, it.attribute(name).orElseThrow()))));
    copy.restyle(0, whole ? 0 : 1, it -> it.withoutAttributes(Marks::isPoint));
    return copy.slice(0, copy.length());
  }

  private static void joinRanges(RichDocument document, int from, int end) {
    if (end < document.length()) {
      Map<String, String> around = new HashMap<>(rangesOf(document.styleAt(from - 1)));
      around.entrySet().retainAll(document.styleAt(end).attributes().entrySet());
      if (!around.isEmpty()) {
        document.restyle(from, end, it -> it.plusAttributes(around));
      }
    }
  }

  private static void moveEnds(
      Edit.Replace<ParagraphStyle, TextStyle> edit, RichDocument document) {
    Fragment<ParagraphStyle, TextStyle> removed = edit.removed();

    Map<String, String> head =
        Attributes.matching(removed.paragraphStyle(0).attributes(), Marks::isAtEnd);
    Map<String, String> tail =
        Attributes.matching(
            removed.paragraphStyle(removed.paragraphCount() - 1).attributes(), Marks::isAtEnd);
    if (head.isEmpty() && tail.isEmpty()) {
      return;
    }
    int from = edit.from();
    int end = from + edit.inserted().length();
    int first = document.paragraphAt(from);
    int last = document.paragraphAt(end);
    document.restyleParagraphs(
        first,
        first + 1,
        it ->
            it.withoutAttributes(name -> it.attribute(name).orElseThrow().equals(head.get(name))));
    if (replacesAll(edit, document) && !removed.isEmpty()) {
      return;
    }
    boolean wasAtEnd =
        from > document.paragraphStart(first)
            && (removed.isEmpty() ? end == document.paragraphEnd(last) : removed.charAt(0) == '\n');
    boolean pointsStay = wasAtEnd && removed.isEmpty();
    document.restyleParagraphs(
        last, last + 1, it -> it.plusAttributes(pointsStay ? Attributes.Role.END.in(tail) : tail));
    if (wasAtEnd) {
      putPoints(document, from, Attributes.Role.POINT.in(head));
    }
  }

  /** The place where an edit starts is still there, unless its whole paragraph went. */
  private static boolean keepsStart(
      Edit.Replace<ParagraphStyle, TextStyle> edit, RichDocument document) {
    return !replacesAll(edit, document)
        && (edit.removed().paragraphCount() == 1
            || edit.from() > document.paragraphStart(document.paragraphAt(edit.from())));
  }

  private static boolean replacesAll(
      Edit.Replace<ParagraphStyle, TextStyle> edit, RichDocument document) {
    return edit.inserted().length() == document.length();
  }

  private static void putPoints(RichDocument document, int offset, Map<String, String> points) {
    int paragraph = document.paragraphAt(offset);
    if (offset == document.paragraphEnd(paragraph)) {
      document.restyleParagraphs(paragraph, paragraph + 1, it -> it.plusAttributes(points));
    } else {
      document.restyle(offset, offset + 1, it -> it.plusAttributes(points));
    }
  }

  static Map<String, String> rangesOf(TextStyle style) {
    return Attributes.matching(
        style.attributes(),
        name ->
            Attributes.Role.of(name) == Attributes.Role.RANGE
                || Attributes.Role.of(name) == Attributes.Role.INPUT);
  }

  private static boolean isPoint(String name) {
    return Attributes.Role.of(name) == Attributes.Role.POINT;
  }

  private static boolean isAtEnd(String name) {
    return isPoint(name) || Attributes.Role.of(name) == Attributes.Role.END;
  }
}
