package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Comment;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.word.Fields;
import org.lacunafx.text.Fragment;

/** Says which tokens stand between one character and the next, going through a story in order. */
final class Gaps {
  private record Open(String value, Kept kept) {}

  private final DocxWriter writer;
  private final PartWriter part;
  private final Fragment<ParagraphStyle, TextStyle> content;
  private final BiFunction<Xml, TextStyle, Xml> restyle;
  private final Map<String, Open> open = new LinkedHashMap<>();

  /** What falls inside a value that only its field shows, and so would stand in the instruction. */
  private final List<Token> waiting = new ArrayList<>();

  /** The last argument gives a run a style. */
  Gaps(
      DocxWriter writer,
      PartWriter part,
      Fragment<ParagraphStyle, TextStyle> content,
      BiFunction<Xml, TextStyle, Xml> restyle) {
    this.restyle = restyle;
    this.writer = writer;
    this.part = part;
    this.content = content;
  }

  /**
   * Returns the tokens before an offset, in the order of their file.
   *
   * @param points attributes, some of which may be points here
   */
  List<Token> before(int offset, Map<String, String> points, List<Token> noise) {
    Map<String, String> wanted = offset < content.length() ? spansAt(offset) : Map.of();
    if (open.isEmpty() && wanted.isEmpty() && points.isEmpty()) {
      return noise;
    }
    boolean inField =
        open.entrySet().stream()
            .anyMatch(
                it ->
                    it.getValue().kept.facts().containsKey(Kept.SHOWN)
                        && it.getValue().value.equals(wanted.get(it.getKey())));
    List<Token> ends = new ArrayList<>();
    List<Token> starts = new ArrayList<>();
    List<Token> all = new ArrayList<>(noise);
    open.entrySet()
        .removeIf(
            it -> {
              boolean over = !it.getValue().value.equals(wanted.get(it.getKey()));
              ends.addAll(0, over ? it.getValue().kept.end() : List.of());
              return over;
            });
    Attributes.Role.POINT
        .in(points)
        .forEach(
            (name, value) -> {
              Kept kept = adopt(name, value);
              all.addAll(kept.start());
              all.addAll(kept.end());
            });
    wanted.forEach(
        (name, value) ->
            open.computeIfAbsent(
                name,
                unseen -> {
                  Kept kept = withChanges(opening(name, value, offset), name, value, offset);
                  starts.addAll(kept.start());
                  return new Open(value, kept);
                }));
    List<Token> tokens = inOrder(ends, all, starts);
    if (inField) {
      waiting.addAll(tokens);
      return List.of();
    }
    if (waiting.isEmpty()) {
      return tokens;
    }
    // The field ends first, and then the rest comes in its order.
    Predicate<Token> endsField = it -> it.xml().child("fldChar").exists() && ends.contains(it);
    List<Token> late =
        Stream.of(
                tokens.stream().filter(endsField),
                waiting.stream(),
                tokens.stream().filter(endsField.negate()))
            .flatMap(it -> it)
            .toList();
    waiting.clear();
    return late;
  }

  /**
   * After an edit, tokens from several places meet. Whatever ends goes first, and whatever starts
   * last, so that nothing falls into a field's instruction.
   */
  private static List<Token> inOrder(List<Token> ends, List<Token> points, List<Token> starts) {
    Map<Integer, Integer> lastEnds =
        ends.stream().collect(Collectors.toMap(Token::place, Token::order, Math::max));
    Set<Integer> starting = starts.stream().map(Token::place).collect(Collectors.toSet());
    ToIntFunction<Token> rank =
        it -> {
          Integer lastEnd = lastEnds.get(it.place());
          if (starting.contains(it.place())) {
            return lastEnd != null && it.order() <= lastEnd ? 0 : 2;
          }
          return lastEnd != null ? 0 : 1;
        };
    return Stream.of(ends, points, starts)
        .flatMap(List::stream)
        .sorted(
            Comparator.comparingInt(rank)
                .thenComparingInt(Token::place)
                .thenComparingInt(Token::order))
        .toList();
  }

  /** Returns whether the text here only shows a field's value, and so is not to be written. */
  boolean isShownByField() {
    return !open.isEmpty()
        && open.values().stream().anyMatch(it -> it.kept.facts().containsKey(Kept.SHOWN));
  }

  /** Returns whether something that is open makes the link that a style has. */
  boolean makesLink(TextStyle style) {
    return open.values().stream()
        .anyMatch(it -> it.kept.fact(Kept.LINK).equals(Kept.linkOf(style)));
  }

  /** Returns a bookmark that no file has yet. Its ends stand outside all else. */
  Kept bookmark(String name) {
    String id = writer.integrity.newId();
    return new Kept(
        List.of(
            new Token(
                Token.Kind.ELEMENT,
                -1,
                0,
                0,
                Xml.w("bookmarkStart").with("id", id).with("name", name))),
        List.of(
            new Token(
                Token.Kind.ELEMENT, Integer.MAX_VALUE, 0, 0, Xml.w("bookmarkEnd").with("id", id))),
        Map.of(),
        List.of());
  }

  private Map<String, String> spansAt(int offset) {
    TextStyle style = content.styleAt(offset);
    if (style.attributes().isEmpty()) {
      return Map.of();
    }
    Map<String, String> spans = new TreeMap<>(style.attributes());
    spans.entrySet().removeIf(it -> !isSpan(it.getKey(), it.getValue()));
    // A link that the user has changed is written afresh. A line feed goes with the text beside it.
    boolean atEnd = content.charAt(offset) == '\n';
    String link =
        Kept.linkOf(atEnd && offset + 1 < content.length() ? content.styleAt(offset + 1) : style);
    Function<String, Kept> sourceOf =
        name -> KeptSource.isKept(name) ? writer.parse(spans.get(name)) : Kept.NOTHING;
    List<Kept> makers =
        spans.keySet().stream()
            .map(sourceOf)
            .filter(it -> !link.isEmpty() && it.fact(Kept.LINK).equals(link))
            .toList();
    spans
        .keySet()
        .removeIf(
            name ->
                !sourceOf.apply(name).fact(Kept.LINK).isEmpty()
                    && makers.stream().noneMatch(sourceOf.apply(name)::overlapped)
                    && !(atEnd && open.containsKey(name)));
    // A field whose result has lost its mark is text, and a result that has a field needs no other.
    for (String mark : Fields.MARKS) {
      String value = style.attributes().getOrDefault(mark, "");
      spans
          .keySet()
          .removeIf(name -> !List.of("", value).contains(sourceOf.apply(name).fact(mark)));
      if (!value.isEmpty()
          && spans.entrySet().stream()
              .anyMatch(
                  it ->
                      KeptSource.isField(it.getKey())
                          ? Fields.marks(it.getValue(), mark)
                          : sourceOf.apply(it.getKey()).fact(mark).equals(value))) {
        spans.remove(mark);
      }
    }
    boolean hasControl =
        style.attributes().containsKey(Setting.CHOICES.name())
            && (spans.keySet().stream().anyMatch(it -> it.matches("docx:(field|control).*"))
                || content
                    .paragraphStyle(content.paragraphAt(offset))
                    .attributes()
                    .keySet()
                    .stream()
                    .anyMatch(it -> it.startsWith("docx:control")));
    spans.keySet().removeIf(name -> hasControl && name.equals(Setting.CHOICES.name()));
    return spans;
  }

  private static boolean isSpan(String name, String value) {
    Attributes.Role role = Attributes.Role.of(name);
    return role != Attributes.Role.POINT
        && role != Attributes.Role.FORMAT
        && !name.equals(Kept.OBJECT)
        && (KeptSource.isKept(name)
            || Comment.isComment(name)
            || KeptSource.isField(name)
            || name.equals(Setting.CHOICES.name())
            || Fields.MARKS.contains(name)
            || Attributes.target(name, value).isPresent());
  }

  private Kept adopt(String name, String value) {
    Optional<String> target = Attributes.target(name, value);
    if (target.isPresent()) {
      return !name.equals(Attributes.ANCHOR) && value.startsWith("<")
          ? part.adopt(value)
          : bookmark(target.get());
    }
    if (KeptSource.isField(name)) {
      return FieldWriter.field(name, value);
    }
    return KeptSource.isKept(name)
        ? part.adopt(value)
        : Comment.of(name, value).map(it -> writer.comments.add(it, part)).orElse(Kept.NOTHING);
  }

  /**
   * The runs at the ends of a field or a comment are inserted or deleted if all between them is.
   */
  private Kept withChanges(Kept span, String name, String value, int offset) {
    Kept kept = span;
    for (ChangeKind kind : ChangeKind.values()) {
      String source =
          kind.in(content.styleAt(offset))
              .filter(
                  first ->
                      content.runs(offset, endOf(name, value, offset)).stream()
                          .allMatch(it -> kind.in(it.style()).isPresent()))
              .map(it -> writer.changes.sourceOf(kind, it))
              .orElse(null);
      boolean was = !span.fact(kind.element).isEmpty() && writer.unlistedAccepted == null;
      kept =
          was == (source != null)
              ? kept
              : kept.mapTokens(it -> it.is("r") ? it.with(kind.attribute, source) : it);
    }
    return kept;
  }

  private int endOf(String name, String value, int offset) {
    int end = offset;
    while (end < content.length() && value.equals(content.styleAt(end).attributes().get(name))) {
      end = content.runEnd(end, content.length());
    }
    return end;
  }

  /** A field that shows its own value stays one only while its text is a value that it can have. */
  private Kept opening(String name, String value, int offset) {
    TextStyle style = content.styleAt(offset);
    UnaryOperator<Xml> styled = it -> it.is("r") ? restyle.apply(it, style) : it;
    if (Fields.MARKS.contains(name)) { // Word gives a new result the look of the instruction.
      return FieldWriter.marked(name, value)
          .mapTokens(it -> restyle.apply(it, style.withLink(null)));
    }
    Kept kept =
        name.equals(Setting.CHOICES.name())
            ? FieldWriter.form(style.get(Setting.CHOICES).orElse(List.of()))
            : adopt(name, value);
    boolean isForm = kept.element().child("fldChar").child("ffData").exists();
    if (!isForm && !kept.facts().containsKey(Kept.SHOWN)) {
      return kept;
    }
    if (kept.facts().containsKey(Kept.LOOK) && !kept.fact(Kept.LOOK).equals(Kept.lookOf(style))) {
      // Only a result can hold the new look.
      return new Kept(kept.start(), kept.end(), Map.of(), kept.annexes());
    }
    int end = endOf(name, value, offset);
    boolean partlyChanged =
        content.runs(offset, end).stream()
                .map(
                    it ->
                        Stream.of(ChangeKind.values())
                            .map(kind -> kind.in(it.style()).isPresent())
                            .toList())
                .distinct()
                .count()
            > 1;
    if (partlyChanged && kept.facts().containsKey(Kept.SHOWN)) {
      writer.conversion.reportLoss("A drop-down with a tracked change in it is kept only as text.");
      return Kept.NOTHING;
    }
    Kept field = FieldWriter.showing(kept, content.text(offset, end));
    if (field.facts().containsKey(Kept.SHOWN)
        && content.runs(offset, end).stream()
                .map(
                    it ->
                        it.style().withoutAttributes(other -> !RunFormat.SETTINGS.contains(other)))
                .distinct()
                .count()
            > 1) {
      writer.conversion.reportLoss(
          "A drop-down with several formats is written as having the first.");
    }

    boolean restyled =
        field.facts().containsKey(Kept.SHOWN)
            && field.end().stream().anyMatch(it -> !styled.apply(it.xml()).equals(it.xml()));
    return restyled ? field.map(styled) : field;
  }
}
