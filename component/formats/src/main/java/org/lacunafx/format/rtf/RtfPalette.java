package org.lacunafx.format.rtf;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Rgb;
import org.lacunafx.format.word.SymbolFonts;
import org.lacunafx.format.word.WordDefaults;

/** The fonts and colours of a file that is being written, numbered as they are first used. */
final class RtfPalette {
  private final Map<String, Integer> fonts = new LinkedHashMap<>();
  private final Map<Rgb, Integer> colors = new LinkedHashMap<>();

  /** Returns the word that chooses a font. */
  String font(String name) {
    return "\\f" + fonts.computeIfAbsent(name, unseen -> fonts.size());
  }

  /** Returns a colour's number. That of no colour is 0. */
  int color(@Nullable Rgb color) {
    return color == null ? 0 : colors.computeIfAbsent(color, unseen -> colors.size() + 1);
  }

  String tables() {
    StringBuilder out = new StringBuilder("{\\fonttbl");
    fonts.forEach(
        (name, id) ->
            out.append(
                "{\\f"
                    + id
                    + (SymbolFonts.toUnicode(name, "").isPresent()
                        ? "\\ftech\\fcharset2 "
                        : name.equals(WordDefaults.CODE_FONT)
                            ? "\\fmodern\\fcharset0 "
                            : name.equals(WordDefaults.BODY.font())
                                ? "\\fswiss\\fcharset0 "
                                : "\\fnil\\fcharset0 ")
                    + RtfWriter.entry(name)
                    + "}"));
    out.append("}\n{\\colortbl;");
    colors
        .keySet()
        .forEach(
            it ->
                out.append(
                    "\\red" + it.red() + "\\green" + it.green() + "\\blue" + it.blue() + ";"));
    return out.append("}\n").toString();
  }
}
