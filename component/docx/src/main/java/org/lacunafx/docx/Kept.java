package org.lacunafx.docx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.TextStyle;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.support.KeptSource;

/**
 * Source that the model does not hold, as an attribute carries it. It needs nothing else of its
 * file, so it can be pasted anywhere.
 *
 * @param start what stands before the text that has the attribute
 * @param end what stands after it
 * @param facts what was true of that text when it was read
 * @param annexes the parts, lists, notes and comments that it refers to
 */
record Kept(List<Token> start, List<Token> end, Map<String, String> facts, List<Xml> annexes) {
  static final Kept NOTHING = of(List.of());

  /** What a run's properties have that the model does not. */
  static final String RUN = name("run", Attributes.Role.FORMAT);

  /** The same of a paragraph's. */
  static final String PARAGRAPH = name("paragraph", Attributes.Role.FORMAT);

  /** The insertion or deletion of a mark that cannot go by itself, such as a cell's last. */
  static final String TRACKED = name("change", Attributes.Role.END);

  static final String SECTION = name("section", Attributes.Role.END);

  /** What an embed, or a few characters, were read from. */
  static final String OBJECT = name("source", Attributes.Role.OWN);

  /** The fact that the source makes its text a link, and to where. */
  static final String LINK = "link";

  /** The fact that the text is not in the file, but shows the source's value. */
  static final String SHOWN = "shown";

  /** The fact of how the text looked that shows a field which has no runs. */
  static final String LOOK = "look";

  /** The fact of where the characters that show the source floated. */
  static final String PLACED = "placed";

  /** The fact of how many characters show the source, or how many columns a table had. */
  static final String COUNT = "count";

  static Kept of(List<Token> start) {
    return new Kept(start, List.of(), Map.of(), List.of());
  }

  static Kept of(Xml element) {
    return of(List.of(Token.of(element)));
  }

  /** Returns an attribute's name. Formats that must drop it report that by its kind. */
  static String name(String kind, Attributes.Role role) {
    return role.name(KeptSource.DOCX + ":" + kind);
  }

  /** Returns the fact that a style makes true of a link. */
  static String linkOf(TextStyle style) {
    return style
        .link()
        .map(it -> it + " " + style.attribute(Attributes.LINK_TITLE).orElse(""))
        .orElse("");
  }

  /** Returns the fact that a style makes true of a look. */
  static String lookOf(TextStyle style) {
    return style
        .withoutAttributes(name -> !RunFormat.SETTINGS.contains(name))
        .withLink(null)
        .toString();
  }

  static Kept read(Xml root) {
    Map<String, String> facts = new HashMap<>();
    root.children("fact").forEach(it -> facts.put(it.attribute("name"), it.text()));
    return new Kept(
        root.children("start").stream().map(Token::read).toList(),
        root.children("end").stream().map(Token::read).toList(),
        facts,
        root.without("start", "end", "fact").children());
  }

  Xml print() {
    return Xml.plain("kept")
        .with(EarlySource.EDITION, 2)
        .plus(start.stream().map(it -> it.print("start")).toList())
        .plus(end.stream().map(it -> it.print("end")).toList())
        .plus(
            new TreeMap<>(facts)
                .entrySet().stream()
                    .map(it -> Xml.plain("fact").with("name", it.getKey()).withText(it.getValue()))
                    .toList())
        .plus(annexes);
  }

  /** Returns the first element, which for properties and objects is the only one. */
  Xml element() {
    return start.isEmpty() ? Xml.NONE : start.get(0).xml();
  }

  /** Returns whether two spans had some of their text in common when they were read. */
  boolean overlapped(Kept other) {
    return beganBeforeEndOf(other) && other.beganBeforeEndOf(this);
  }

  private boolean beganBeforeEndOf(Kept other) {
    return start.isEmpty()
        || other.end.isEmpty()
        || start.get(0).order() < other.end.get(other.end.size() - 1).order();
  }

  String fact(String name) {
    return facts.getOrDefault(name, "");
  }

  int count() {
    return fact(COUNT).matches("[1-9]\\d{0,8}") ? Integer.parseInt(fact(COUNT)) : 1;
  }

  /** Changes every element, at any depth. */
  Kept map(UnaryOperator<Xml> change) {
    return mapTokens(it -> it.map(change));
  }

  Kept mapTokens(UnaryOperator<Xml> change) {
    UnaryOperator<List<Token>> all =
        tokens -> tokens.stream().map(it -> it.with(change.apply(it.xml()))).toList();
    return new Kept(all.apply(start), all.apply(end), facts, annexes);
  }
}
