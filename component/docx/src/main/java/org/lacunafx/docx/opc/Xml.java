package org.lacunafx.docx.opc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.support.Bounded;

/**
 * An immutable element. It is searched by local names, and whatever is missing reads as {@link
 * #NONE} or the empty string.
 */
public final class Xml {
  public static final Xml NONE = new Xml(new QName(""), Map.of(), List.of(), "");

  private static final Pattern MEASURE =
      Pattern.compile("(-?\\d{1,12}(?:\\.\\d{1,20})?)(pt|in|cm|mm|pc|pi)?");
  private static final Set<String> OFF = Set.of("0", "false", "off", "none", "nil");

  private final QName tag;
  private final Map<QName, String> attributes;
  private final List<Xml> children;
  private final String text;

  /** Worked out once, since properties are looked up by their XML for every run. */
  private int hash;

  public Xml(QName tag, Map<QName, String> attributes, List<Xml> children, String text) {
    this.tag = tag;
    this.attributes = attributes;
    this.children = children;
    this.text = text;
  }

  /** Makes an element of Word's namespace. */
  public static Xml w(String name, Xml... children) {
    return new Xml(new QName(Namespaces.WORD, name, "w"), Map.of(), List.of(), "").plus(children);
  }

  /** Makes an element of Word's namespace that holds a value. */
  public static Xml val(String name, Object value) {
    return w(name).with("val", value);
  }

  /** Makes an element of no namespace. */
  public static Xml plain(String name) {
    return new Xml(new QName(name), Map.of(), List.of(), "");
  }

  public QName tag() {
    return tag;
  }

  public Map<QName, String> attributes() {
    return attributes;
  }

  public List<Xml> children() {
    return children;
  }

  public String text() {
    return text;
  }

  public String name() {
    return tag.getLocalPart();
  }

  public boolean is(String name) {
    return name().equals(name);
  }

  public boolean exists() {
    return !name().isEmpty();
  }

  public Xml or(Xml other) {
    return exists() ? this : other;
  }

  public Xml child(String name) {
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).is(name)) {
        return children.get(i);
      }
    }
    return NONE;
  }

  public List<Xml> children(String name) {
    return keeping(child -> child.is(name)).children;
  }

  /** Returns the first element of a name: this, or one at any depth. */
  public Xml find(String name) {
    Xml found = is(name) ? this : NONE;
    for (int i = 0; i < children.size() && !found.exists(); i++) {
      found = children.get(i).find(name);
    }
    return found;
  }

  /** Returns the elements of a name at any depth, in order. */
  public List<Xml> findAll(String name) {
    List<Xml> found = new ArrayList<>();
    walk(
        it -> {
          if (it.is(name)) {
            found.add(it);
          }
        });
    return found;
  }

  /** Shows this and all inside it, in the order of the file. */
  public void walk(Consumer<Xml> visitor) {
    visitor.accept(this);
    for (int i = 0; i < children.size(); i++) {
      children.get(i).walk(visitor);
    }
  }

  public String attribute(String name) {
    QName key = key(name);
    return key == null ? "" : attributes.getOrDefault(key, "");
  }

  /** Returns the id of a relationship that an attribute holds. */
  public String reference(String name) {
    return attributes.getOrDefault(new QName(Namespaces.RELATIONSHIPS, name), "");
  }

  public String value() {
    return attribute("val");
  }

  /** Returns a switch's state. One that is there with no value is on. */
  public boolean isOn() {
    return exists() && !OFF.contains(value());
  }

  public boolean isOn(String attribute) {
    return !attribute(attribute).isEmpty() && !OFF.contains(attribute(attribute));
  }

  public int number(int otherwise) {
    return measure("val", 1, otherwise);
  }

  /** Reads a number of some unit, or a length with a unit of its own, as strict files have. */
  public int measure(String name, double unitsPerPoint, int otherwise) {
    String value = attribute(name);
    if (isSmallNumber(value)) {
      return Integer.parseInt(value);
    }
    Matcher measure = value.isEmpty() ? null : MEASURE.matcher(value);
    if (measure == null || !measure.matches()) {
      return otherwise;
    }
    double scale =
        measure.group(2) == null
            ? 1
            : unitsPerPoint
                * Bounded.POINTS.getOrDefault(measure.group(2).replace("pi", "pc"), 1.0);
    return (int) Math.rint(Double.parseDouble(measure.group(1)) * scale);
  }

  /** Sets an attribute, or for null removes it. Word's elements have theirs in Word's namespace. */
  public Xml with(String name, @Nullable Object value) {
    QName fresh =
        tag.getNamespaceURI().equals(Namespaces.WORD)
            ? new QName(Namespaces.WORD, name, "w")
            : new QName(name);
    return with(Objects.requireNonNullElse(key(name), fresh), value);
  }

  public Xml with(QName name, @Nullable Object value) {
    String spelled = value == null ? null : value.toString();
    if (Objects.equals(attributes.get(name), spelled)) {
      return this;
    }
    Map<QName, String> changed = new LinkedHashMap<>(attributes);
    changed.compute(name, (same, old) -> spelled);
    return new Xml(tag, changed, children, text);
  }

  public Xml withReference(String name, String id) {
    return with(new QName(Namespaces.RELATIONSHIPS, name, "r"), id);
  }

  /** Returns this under another name in the same namespace. */
  public Xml named(String name) {
    return new Xml(
        new QName(tag.getNamespaceURI(), name, tag.getPrefix()), attributes, children, text);
  }

  public Xml withText(String other) {
    return new Xml(tag, attributes, children, other);
  }

  public Xml withChildren(List<Xml> others) {
    return new Xml(tag, attributes, others, text);
  }

  /** Adds those of some children that exist. */
  public Xml plus(Xml... more) {
    return more.length == 0 ? this : plus(List.of(more));
  }

  public Xml plus(List<Xml> more) {
    List<Xml> all = new ArrayList<>(children.size() + more.size());
    all.addAll(children);
    for (Xml child : more) {
      if (child.exists()) {
        all.add(child);
      }
    }
    return withChildren(all);
  }

  public Xml keeping(Predicate<Xml> child) {
    List<Xml> kept = null;
    for (int i = 0; i < children.size(); i++) {
      boolean stays = child.test(children.get(i));
      if (stays && kept != null) {
        kept.add(children.get(i));
      } else if (!stays && kept == null) {
        kept = new ArrayList<>(children.subList(0, i));
      }
    }
    return kept == null ? this : withChildren(kept);
  }

  public Xml without(String... names) {
    List<String> unwanted = Arrays.asList(names);
    return keeping(child -> !unwanted.contains(child.name()));
  }

  /** Puts a child in place of any of its name, or else where a schema's order has it. */
  public Xml set(Xml child, List<String> order) {
    if (!child.exists()) {
      return this;
    }
    List<Xml> all = new ArrayList<>(children);
    int at = all.indexOf(child(child.name()));
    if (at >= 0) {
      all.set(at, child);
    } else {
      all.add(placeOf(child, order), child);
    }
    return withChildren(all);
  }

  /** Changes this and all inside it, the innermost first. {@link #NONE} takes an element out. */
  @SuppressWarnings("ReferenceEquality") // What is left as it was is not copied.
  public Xml map(UnaryOperator<Xml> change) {
    List<Xml> changed = null;
    for (int i = 0; i < children.size(); i++) {
      Xml child = children.get(i).map(change);
      if (changed == null && child != children.get(i)) {
        changed = new ArrayList<>(children.subList(0, i));
      }
      if (changed != null && child.exists()) {
        changed.add(child);
      }
    }
    return change.apply(changed == null ? this : withChildren(changed));
  }

  /** Changes the elements of one name, at any depth. */
  public Xml map(String name, UnaryOperator<Xml> change) {
    return map(it -> it.is(name) ? change.apply(it) : it);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Xml that
            && tag.equals(that.tag)
            && text.equals(that.text)
            && attributes.equals(that.attributes)
            && children.equals(that.children));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int own = 31 * tag.hashCode() + text.hashCode();
      for (Map.Entry<QName, String> it : attributes.entrySet()) {
        own += (it.getKey().hashCode() | 1) * (it.getValue().hashCode() + 1);
      }
      hash = 31 * own + children.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return name() + attributes + children + text;
  }

  private static boolean isSmallNumber(String value) {
    boolean digits = !value.isEmpty() && value.length() < 10;
    for (int i = 0; digits && i < value.length(); i++) {
      digits = value.charAt(i) >= '0' && value.charAt(i) <= '9';
    }
    return digits;
  }

  private int placeOf(Xml child, List<String> order) {
    int rank = order.indexOf(child.name());
    int at = 0;
    for (int i = 0; i < children.size(); i++) {
      int other = order.indexOf(children.get(i).name());
      at = rank < 0 || (other >= 0 && other <= rank) ? i + 1 : at;
    }
    return at;
  }

  private @Nullable QName key(String name) {
    if (attributes.isEmpty()) {
      return null;
    }
    for (QName key : attributes.keySet()) {
      if (key.getLocalPart().equals(name) && !Namespaces.isDeclaration(key)) {
        return key;
      }
    }
    return null;
  }
}
