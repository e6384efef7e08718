package org.lacunafx.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.docx.opc.Xml;
import org.lacunafx.format.word.LineHeight;
import org.lacunafx.format.word.ParagraphFlag;
import org.lacunafx.format.word.Spacing;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordList;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;

/** A paragraph's properties, read as a paragraph style and changed to agree with one. */
final class ParagraphFormat {
  /**
   * What properties say.
   *
   * @param style in no table, and with a direction only if that is right to left
   * @param list the id of its list, or empty if it is no item
   */
  record Value(ParagraphStyle style, String list) {}

  static final List<String> ORDER =
      Patch.names(
          "pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange");

  private static final Map<String, TabStop.Leader> LEADERS =
      Map.of(
          "dot",
          TabStop.Leader.DOTS,
          "middleDot",
          TabStop.Leader.DOTS,
          "hyphen",
          TabStop.Leader.HYPHENS,
          "underscore",
          TabStop.Leader.LINE,
          "heavy",
          TabStop.Leader.LINE);

  /** The points that Word gives to spacing that is "auto", as a browser does. */
  private static final double AUTOMATIC_SPACE = 14;

  private record Key(Xml direct, FileStyles.Place place) {}

  private final DocxFile file;
  private final FileStyles styles;
  private final Function<ParagraphStyle, String> styleIds;
  private final Patch<Value> patch;
  private final Map<Key, Value> known = new HashMap<>();

  /** The last argument gives the id of a paragraph's named style. */
  ParagraphFormat(DocxFile file, Function<ParagraphStyle, String> styleIds) {
    this.file = file;
    this.styles = file.styles;
    this.styleIds = styleIds;
    patch =
        new Patch<>(
            ORDER,
            Stream.concat(
                    Stream.<Patch.Aspect<Value>>of(
                        Patch.several(
                            it -> List.of(NamedStyles.nameOf(it.style), it.style.heading()),
                            "pStyle outlineLvl",
                            (it, inherited) -> named(it.style)),
                        Patch.aspect(
                            it -> List.of(it.list, it.style.listItem().map(ListItem::depth)),
                            "numPr",
                            it ->
                                Xml.w(
                                    "numPr",
                                    Xml.val(
                                        "ilvl", it.style.listItem().map(ListItem::depth).orElse(0)),
                                    Xml.val("numId", it.list.isEmpty() ? "0" : it.list))),
                        Patch.several(
                            it -> bordersOf(it.style),
                            "pBdr",
                            (it, inherited) ->
                                List.of(
                                    Values.borders(
                                        "pBdr", bordersOf(it.style), bordersOf(inherited.style)))),
                        aspect(
                            it -> it.get(Setting.SHADE),
                            "shd",
                            it -> Values.shading(it.orElse(null))),
                        Patch.several(
                            it -> it.style.get(Setting.TAB_STOPS),
                            "tabs",
                            (it, inherited) -> List.of(tabs(it.style, inherited.style))),
                        aspect(
                            it -> it.direction() == Direction.RIGHT_TO_LEFT,
                            "bidi",
                            it -> Values.flag("bidi", it)),
                        space(ParagraphStyle::spaceBefore, "before"),
                        space(ParagraphStyle::spaceAfter, "after"),
                        Patch.several(
                            it -> List.of(it.style.lineSpacing(), LineHeight.of(it.style)),
                            "spacing@line spacing@lineRule",
                            (it, inherited) -> List.of(lines(it.style, inherited.style))),
                        indent(Indents::start, "left", "start"),
                        indent(Indents::end, "right", "end"),
                        aspect(
                            it -> WordParagraph.twips(Indents.of(it).firstLine()),
                            "ind@firstLine ind@hanging ind@firstLineChars ind@hangingChars",
                            it ->
                                Xml.w("ind").with(it < 0 ? "hanging" : "firstLine", Math.abs(it))),
                        aspect(ParagraphStyle::alignment, "jc", ParagraphFormat::justification)),
                    Stream.of(ParagraphFlag.values()).map(ParagraphFormat::flag))
                .toList());
  }

  static Alignment alignment(Xml justification) {
    return switch (justification.value()) {
      case "center" -> Alignment.CENTER;
      case "right", "end" -> Alignment.END;
      case "both", "distribute" -> Alignment.JUSTIFY;
      default -> Alignment.START;
    };
  }

  static Xml justification(Alignment alignment) {
    return Xml.val(
        "jc",
        switch (alignment) {
          case START -> "left";
          case CENTER -> "center";
          case END -> "right";
          case JUSTIFY -> "both";
        });
  }

  Value read(Xml direct, FileStyles.Place place) {
    return known.computeIfAbsent(
        new Key(direct.without("rPr", "sectPr", "pPrChange"), place), this::resolve);
  }

  RunFormat.Context contextOf(Xml direct, FileStyles.Place place) {
    return new RunFormat.Context(
        styles.styleOf(direct), WordDefaults.of(read(direct, place).style), place);
  }

  Xml patch(Xml source, Value wanted, Function<Xml, Value> read) {
    return patch.apply(source.or(Xml.w("pPr")), wanted, read);
  }

  /**
   * Returns the properties that a writer would not print again from the style that they read as.
   */
  Xml rest(Xml direct, FileStyles.Place place) {
    Value value = read(direct, place);
    Xml again =
        patch(
            Xml.w(
                "pPr",
                direct.child("pStyle"),
                value.list.isEmpty() ? Xml.NONE : direct.child("numPr")),
            value,
            it -> read(it, place));
    return Xml.w("pPr")
        .plus(
            direct
                .without("rPr", "sectPr", "pPrChange")
                .keeping(it -> !again.children().contains(it))
                .children());
  }

  private Value resolve(Key key) {
    String id = styles.styleOf(key.direct);
    WordDefaults named = styles.roleOf(id);
    WordDefaults role =
        named.equals(WordDefaults.BODY)
            ? WordDefaults.named("", key.direct.child("outlineLvl").number(-1))
            : named;
    Layers inherited = styles.chain(id).in("pPr").over(styles.defaults("pPr", key.place));
    Layers all = Layers.of(key.direct, inherited);
    Map<Border.Side, Border> borders = WordTable.drawn(Values.borders(all.in("pBdr")));
    ParagraphStyle style =
        role.style()
            .withAlignment(alignment(all.get("jc").or(sideOfFrame(all.get("framePr")))))
            .withDirection(all.get("bidi").isOn() ? Direction.RIGHT_TO_LEFT : Direction.AUTO)
            .with(Setting.STYLE, styles.nameOf(id).equals(role.name()) ? null : styles.nameOf(id))
            .with(Setting.SHADE, Values.shade(all.get("shd")))
            .with(Setting.BORDERS, borders.isEmpty() ? null : borders)
            .with(Setting.TAB_STOPS, tabs(all))
            .with(
                Setting.REGULAR_WEIGHT,
                role.heading() > 0
                    && styles.get(id).exists()
                    && !styles.chain(id).in("rPr").get("b").isOn());
    for (ParagraphFlag flag : ParagraphFlag.values()) {
      Xml property = all.get(flag.property);
      // A heading whose style the file lacks is as Lacuna's own.
      style =
          property.exists() || styles.get(id).exists()
              ? flag.set(style, property.exists() ? property.isOn() : flag.isUsual())
              : style;
    }
    // Word leaves automatic spacing out between items, and at the edges of a cell.
    boolean close =
        !key.place.equals(FileStyles.Place.OUTSIDE)
            || file.lists.byId.containsKey(all.in("numPr").get("numId").value());
    return listed(
        lineHeight(all).applyTo(spacing(all, close).applyTo(style, spacing(inherited, close))),
        all,
        id);
  }

  private static LineHeight lineHeight(Layers layers) {
    Xml spacing = layers.having("spacing", "line");
    boolean exact = spacing.attribute("lineRule").equals("exact");
    return exact || spacing.attribute("lineRule").equals("atLeast")
        ? new LineHeight(spacing.measure("line", WordDefaults.TWIPS_PER_POINT, 0), exact)
        : LineHeight.NONE;
  }

  private static Xml lines(ParagraphStyle wanted, ParagraphStyle inherited) {
    LineHeight height = LineHeight.of(wanted);
    if (height.twips() > 0) {
      return Xml.w("spacing")
          .with("line", height.twips())
          .with("lineRule", height.exact() ? "exact" : "atLeast");
    }
    return wanted.lineSpacing().isEmpty() && LineHeight.of(inherited).twips() == 0
        ? Xml.NONE
        : Xml.w("spacing")
            .with("line", Math.round(WordDefaults.TWIPS_PER_LINE * wanted.lineSpacing().orElse(1)))
            .with("lineRule", "auto");
  }

  private static Spacing spacing(Layers layers, boolean close) {
    return new Spacing(
        space(layers, "before", close), space(layers, "after", close), lineSpacing(layers));
  }

  private static double space(Layers layers, String side, boolean close) {
    boolean automatic = layers.having("spacing", side + "Autospacing").isOn(side + "Autospacing");
    return !automatic ? layers.points("spacing", side, side) : close ? 0 : AUTOMATIC_SPACE;
  }

  /** A frame that fits its text, as a page number's does, lies where aligned text would. */
  private static Xml sideOfFrame(Xml frame) {
    return frame.attribute("w").isEmpty() && frame.attribute("xAlign").matches("center|right")
        ? Xml.val("jc", frame.attribute("xAlign"))
        : Xml.NONE;
  }

  private static double lineSpacing(Layers layers) {
    Xml spacing = layers.having("spacing", "line");
    int line =
        spacing.attribute("lineRule").matches("exact|atLeast")
            ? 0
            : spacing.measure("line", WordDefaults.TWIPS_PER_POINT, 0);
    return line <= 0 ? 1 : (double) line / WordDefaults.TWIPS_PER_LINE;
  }

  /**
   * A level's indents give way to those of the layer that names its list, and to no weaker ones.
   */
  private Value listed(ParagraphStyle style, Layers all, String styleId) {
    Layers numbered = all.in("numPr");
    String id = numbered.get("numId").value();
    ListDefinitions.Instance list = file.lists.byId.get(id);
    if (list == null) {
      return new Value(indents(all).applyTo(style), "");
    }
    int ofStyle =
        IntStream.range(0, WordList.LEVELS)
            .filter(
                it ->
                    list.levels().get(it).child("pStyle").exists()
                        && list.levels().get(it).child("pStyle").value().equals(styleId))
            .findFirst()
            .orElse(0);
    int depth = Math.max(0, Math.min(ListItem.MAX_DEPTH, numbered.get("ilvl").number(ofStyle)));
    List<Xml> layers = new ArrayList<>(all.all());
    layers.add(
        1
            + (int)
                layers.stream().takeWhile(it -> !it.child("numPr").child("numId").exists()).count(),
        list.levels().get(depth).child("pPr"));
    // A blank label is how some writers indent more of an item.
    boolean shown = !list.numbering().levels().get(depth).label().isBlank();
    ParagraphStyle item = shown ? list.numbering().applyTo(style, depth) : style;
    return new Value(
        indents(new Layers(layers))
            .applyTo(list.plain() ? item.with(Setting.NUMBERING, null) : item),
        shown ? id : "");
  }

  private static Indents indents(Layers all) {
    return new Indents(
        all.points("ind", "left", "start"), all.points("ind", "right", "end"), all.firstLine());
  }

  private static List<TabStop> tabs(Layers all) {
    Map<Double, Xml> byPosition = new TreeMap<>();
    all.in("tabs")
        .all()
        .forEach(
            layer ->
                layer
                    .children()
                    .forEach(tab -> byPosition.putIfAbsent(Values.points(tab, "pos", 0), tab)));
    byPosition.values().removeIf(tab -> tab.value().matches("clear|bar|num"));
    return byPosition.entrySet().stream()
        .map(
            it ->
                new TabStop(
                    it.getKey(),
                    switch (it.getValue().value()) {
                      case "center" -> TabStop.Kind.CENTER;
                      case "right", "end" -> TabStop.Kind.END;
                      case "decimal" -> TabStop.Kind.DECIMAL;
                      default -> TabStop.Kind.START;
                    },
                    LEADERS.getOrDefault(it.getValue().attribute("leader"), TabStop.Leader.NONE)))
        .toList();
  }

  private static Xml tabs(ParagraphStyle wanted, ParagraphStyle inherited) {
    Map<Integer, Xml> all = new TreeMap<>();
    inherited
        .get(Setting.TAB_STOPS)
        .orElse(List.of())
        .forEach(it -> all.put(WordParagraph.twips(it.position()), Xml.val("tab", "clear")));
    for (TabStop stop : wanted.get(Setting.TAB_STOPS).orElse(List.of())) {
      String kind =
          switch (stop.kind()) {
            case START -> "left";
            case CENTER -> "center";
            case END -> "right";
            case DECIMAL -> "decimal";
          };
      String leader =
          switch (stop.leader()) {
            case NONE -> null;
            case DOTS -> "dot";
            case HYPHENS -> "hyphen";
            case LINE -> "underscore";
          };
      all.put(WordParagraph.twips(stop.position()), Xml.val("tab", kind).with("leader", leader));
    }
    return all.isEmpty()
        ? Xml.NONE
        : Xml.w("tabs")
            .plus(
                all.entrySet().stream().map(it -> it.getValue().with("pos", it.getKey())).toList());
  }

  private List<Xml> named(ParagraphStyle style) {
    String id = NamedStyles.nameOf(style).equals(NamedStyles.NORMAL) ? "" : styleIds.apply(style);
    return List.of(
        id.isEmpty() ? Xml.NONE : Xml.val("pStyle", id),
        style.heading() == 0 || styles.roleOf(id).heading() > 0
            ? Xml.NONE
            : Xml.val("outlineLvl", style.heading() - 1));
  }

  private static Map<Border.Side, Border> bordersOf(ParagraphStyle style) {
    return WordTable.drawn(style.get(Setting.BORDERS).orElse(Map.of()));
  }

  private static <V> Patch.Aspect<Value> aspect(
      Function<ParagraphStyle, V> value, String slots, Function<V, Xml> print) {
    return Patch.aspect(
        it -> value.apply(it.style), slots, it -> print.apply(value.apply(it.style)));
  }

  private static Patch.Aspect<Value> flag(ParagraphFlag flag) {
    return aspect(flag::isOn, flag.property, it -> Values.flag(flag.property, it));
  }

  private Patch.Aspect<Value> space(Function<ParagraphStyle, OptionalDouble> points, String side) {
    return aspect(
        points,
        "spacing@# spacing@#Lines spacing@#Autospacing".replace("#", side),
        it ->
            it.isEmpty()
                ? Xml.NONE
                : Xml.w("spacing")
                    .with(side, WordParagraph.twips(it.getAsDouble()))
                    .with(side + "Autospacing", styles.hasAutomaticSpacing() ? "0" : null));
  }

  private static Patch.Aspect<Value> indent(
      ToDoubleFunction<Indents> points, String name, String strictName) {
    return aspect(
        it -> WordParagraph.twips(points.applyAsDouble(Indents.of(it))),
        "ind@# ind@#Chars".replace("#", name) + " ind@# ind@#Chars".replace("#", strictName),
        it -> Xml.w("ind").with(name, it));
  }
}
