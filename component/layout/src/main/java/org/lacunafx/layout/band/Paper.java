package org.lacunafx.layout.band;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.Rgb;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.layout.line.Face;
import org.lacunafx.layout.line.Fonts;
import org.lacunafx.layout.line.Span;
import org.lacunafx.layout.line.StandIns;
import org.lacunafx.layout.line.Tint;

/**
 * The theme of pages. What an author has left unset is as it would be in a Word file. A screen may
 * lend its colours, but nothing that would move a line.
 */
public final class Paper implements Medium {
  private static final Map<String, Rgb> INKS =
      Map.of(
          "body", Rgb.of(0),
          "paper", Rgb.of(0xFFFFFF),
          "link", WordDefaults.LINK_COLOR,
          "accent", Rgb.of(0x1F6FEB),
          "muted", Rgb.of(0x646C76),
          "source", Rgb.of(0x646C76),
          "border", Rgb.of(0xA0A6AF),
          "code-background", Rgb.of(0xEDEEF0),
          "table-header", Rgb.of(0xEDEEF0));
  private static final Map<String, Rgb> ALERTS =
      Map.of(
          "block-note", Rgb.of(0x0A58CA),
          "block-tip", Rgb.of(0x187A35),
          "block-important", Rgb.of(0x7440D0),
          "block-warning", Rgb.of(0x8A5C00),
          "block-caution", Rgb.of(0xC62828));
  private static final Tint BEHIND_ALERTS = Tint.of(Rgb.of(0xF5F6F7));

  private final Fonts fonts;
  private final @Nullable Medium screen;
  private final String family;
  private final double points;
  private final Map<String, String> installed = new HashMap<>();

  /**
   * Makes a theme whose body text has a family and a size.
   *
   * @param screen what colours it, or null for ink on white
   */
  public Paper(Fonts fonts, @Nullable Medium screen, String family, double points) {
    this.fonts = fonts;
    this.screen = screen;
    this.family = family;
    this.points = points;
  }

  public Paper(Fonts fonts, @Nullable Medium screen) {
    this(fonts, screen, WordDefaults.BODY.font(), WordDefaults.BODY.size());
  }

  @Override
  public boolean has(String name) {
    return fonts.has(name);
  }

  @Override
  public Face face(String name, boolean bold, boolean italic, double size) {
    return fonts.face(
        installed.computeIfAbsent(name, it -> StandIns.installed(it, fonts)), bold, italic, size);
  }

  @Override
  public Swatch swatch(String classes) {
    boolean code = classes.equals("lacuna-code");
    WordDefaults usual = new WordDefaults(0, false, code);
    return new Swatch(
        code ? usual.font() : family,
        points * usual.size() / WordDefaults.BODY.size() * LayoutSettings.PIXELS_PER_POINT,
        classes.equals("lacuna-heading"),
        false,
        1,
        WordDefaults.BODY.spaceAfter() / WordDefaults.BODY.size(),
        screen == null ? colorsOf(classes) : screen.swatch(classes).colors());
  }

  @Override
  public Optional<String> nameOf(String key) {
    if (screen != null) {
      return screen.nameOf(key);
    }
    String kind = key.substring(key.indexOf('.') + 1).replace('-', ' ');
    return !kind.isEmpty()
            && (key.startsWith("embed.") || ALERTS.containsKey(key.replace('.', '-')))
        ? Optional.of(Character.toUpperCase(kind.charAt(0)) + kind.substring(1))
        : Optional.empty();
  }

  @Override
  public Optional<Span.Box> roomFor(InlineNode node) {
    return screen == null ? Optional.empty() : screen.roomFor(node);
  }

  private static Swatch.Colors colorsOf(String classes) {
    String part = classes.startsWith("lacuna-") ? classes.substring("lacuna-".length()) : "";
    Rgb ink = INKS.getOrDefault(part, ALERTS.get(part));
    return ink == null
        ? Swatch.Colors.NONE
        : new Swatch.Colors(
            Tint.of(ink),
            ALERTS.containsKey(part) ? BEHIND_ALERTS : null,
            null,
            part.equals("link"),
            false);
  }
}
