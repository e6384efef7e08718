package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.WordDefaults;

/** A file's styles: their names, and what each inherits. */
final class FileStyles {
  /**
   * Where in a table a paragraph lies.
   *
   * @param regions those that the table's style may set apart, such as the first row, strongest
   *     first
   */
  record Place(String tableStyle, List<String> regions, boolean header) {
    static final Place OUTSIDE = new Place("", List.of(), false);
  }

  private static final int LONGEST_CHAIN = 30;

  /** The theme's colours. */
  final Xml colors;

  private final Xml root;
  private final Xml themeFonts;
  private final Map<String, Xml> byId = new LinkedHashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> ids = new HashMap<>();
  private String normal = "";

  FileStyles(Xml root, Xml theme) {
    this.root = root;
    themeFonts = theme.find("fontScheme");
    colors = theme.find("clrScheme");
    root.children("style").forEach(this::put);
  }

  /** Adds a style, or replaces the one with its id. */
  void put(Xml style) {
    String id = style.attribute("styleId");
    if (byId.put(id, style) != null) {
      return;
    }
    String given = style.child("name").value().isBlank() ? id : style.child("name").value();
    boolean isNormal =
        normal.isEmpty() && style.attribute("type").equals("paragraph") && style.isOn("default");
    normal = isNormal ? id : normal;
    String name = isNormal ? NamedStyles.NORMAL : WordDefaults.usualSpelling(given);
    name = ids.containsKey(name) || name.isBlank() ? name + " (" + id + ")" : name;
    ids.put(name, id);
    names.put(id, name);
  }

  /** Returns whether a paragraph may inherit spacing that is automatic, and so beats a length. */
  boolean hasAutomaticSpacing() {
    return all().stream()
        .map(it -> it.child("pPr").child("spacing"))
        .anyMatch(it -> it.isOn("beforeAutospacing") || it.isOn("afterAutospacing"));
  }

  Collection<Xml> all() {
    return byId.values();
  }

  Xml get(String id) {
    return byId.getOrDefault(id, Xml.NONE);
  }

  /** Returns the root, with the styles as they are now. */
  Xml root(Xml ifNone) {
    Map<String, Xml> rest = new LinkedHashMap<>(byId);
    List<Xml> children = new ArrayList<>();
    for (Xml child : root.children()) {
      children.add(
          child.is("style")
              ? Objects.requireNonNullElse(rest.remove(child.attribute("styleId")), child)
              : child);
    }
    return root.or(ifNone).withChildren(children).plus(List.copyOf(rest.values()));
  }

  Optional<String> idOf(String name) {
    return Optional.ofNullable(ids.get(name));
  }

  String nameOf(String id) {
    return id.equals(normal) ? NamedStyles.NORMAL : names.getOrDefault(id, id);
  }

  String styleOf(Xml paragraphProperties) {
    return paragraphProperties.child("pStyle").value().isBlank()
        ? normal
        : paragraphProperties.child("pStyle").value();
  }

  /** Returns the family for Latin text that a run's fonts name, or leave to the theme. */
  String familyOf(Xml fonts) {
    String use = fonts.attribute("asciiTheme");
    String themed =
        use.isEmpty()
            ? ""
            : themeFonts
                .child(use.startsWith("major") ? "majorFont" : "minorFont")
                .child("latin")
                .attribute("typeface");
    return themed.isEmpty() ? fonts.attribute("ascii") : themed;
  }

  /** A style has the role of the nearest one in its chain that has any. */
  WordDefaults roleOf(String id) {
    int outline = chain(id).in("pPr").get("outlineLvl").number(-1);
    Stream<String> lineage =
        byId.containsKey(id)
            ? chain(id).all().stream().map(it -> it.child("name").value())
            : Stream.of(id);
    return lineage
        .filter(name -> outline != 9 || !name.toLowerCase(Locale.ROOT).startsWith("heading"))
        .map(name -> WordDefaults.named(name, -1))
        .filter(role -> !role.equals(WordDefaults.BODY))
        .findFirst()
        .orElse(WordDefaults.named("", outline));
  }

  /** Returns a style and those that it is based on. */
  Layers chain(String id) {
    return new Layers(
        Stream.iterate(
                byId.get(id),
                Objects::nonNull,
                style ->
                    style.child("basedOn").exists()
                        ? byId.get(style.child("basedOn").value())
                        : null)
            .limit(LONGEST_CHAIN)
            .toList());
  }

  /** Returns what a table's style says of a place. */
  Layers at(Place place) {
    Layers chain = place.tableStyle.isEmpty() ? new Layers(List.of()) : chain(place.tableStyle);
    return new Layers(
            place.regions.stream()
                .flatMap(
                    region ->
                        chain.all().stream()
                            .flatMap(it -> it.children("tblStylePr").stream())
                            .filter(it -> it.attribute("type").equals(region)))
                .toList())
        .over(chain);
  }

  /** Returns the paragraph or run properties that hold where a style says nothing. */
  Layers defaults(String kind, Place place) {
    return at(place)
        .in(kind)
        .over(new Layers(List.of(root.child("docDefaults").child(kind + "Default").child(kind))));
  }
}
