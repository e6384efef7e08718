package org.lacunafx.format.rtf;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.support.Urls;
import org.lacunafx.format.word.Fields;

/**
 * The source of what the model can only show, kept so that it goes back into an RTF file. It names
 * its fonts and colours itself, and so needs nothing else of the file that it came from.
 *
 * <p>The attribute has how many embeds show the source, their fingerprint, and then the source.
 */
final class RtfSource {
  private static final String FONT = "lacunafont";
  private static final Pattern KEPT = Pattern.compile("(\\d{1,9}) (\\w+) \\{");
  private static final Set<String> ROOTS =
      Set.of("object", "shp", "shpgrp", "do", "pict", "mmath", "moMath", "moMathPara");
  private static final Set<String> COLORS =
      Set.of(
          "cf",
          "cb",
          "highlight",
          "chcbpat",
          "chcfpat",
          "cbpat",
          "cfpat",
          "clcbpat",
          "clcfpat",
          "brdrcf",
          "ulc");

  /** They refer to other tables of the file, or would make a word processor fetch something. */
  private static final Set<String> DROPPED =
      Set.of(
          "s",
          "cs",
          "ts",
          "af",
          "ls",
          "listtext",
          "uc",
          "revauth",
          "revauthdel",
          "mvauth",
          "crauth",
          "prauth",
          "objupdate");

  private RtfSource() {}

  /**
   * Returns the value of {@link KeptSource#RTF_OBJECT}, unless the source holds an active field.
   */
  static @Nullable String keep(
      RtfGroup source, List<TextStyle> shown, RtfState state, RtfHeader header) {
    if (!isInert(source)) {
      return null;
    }
    StringBuilder out = new StringBuilder(shown.size() + " " + fingerprint(shown) + " ");
    detach(source, state.clone(), header, out);
    return out.toString();
  }

  /** Returns how many embeds a value stands for. */
  static int count(String value) {
    Matcher kept = KEPT.matcher(value);
    return kept.lookingAt() ? Integer.parseInt(kept.group(1)) : 0;
  }

  /** Returns the source for a new file, unless what shows it has been changed. */
  static Optional<String> restore(String value, List<TextStyle> shown, RtfPalette palette) {
    Matcher kept = KEPT.matcher(value);
    if (!kept.lookingAt() || !kept.group(2).equals(fingerprint(shown))) {
      return Optional.empty();
    }
    try {
      // Printing it afresh from its tree keeps even a damaged value inside its own braces.
      RtfGroup source =
          RtfGroup.read(
              new RtfLexer(value.substring(kept.end()).getBytes(StandardCharsets.US_ASCII)), 1, 1);
      StringBuilder out = new StringBuilder();
      attach(source, palette, out);
      return Optional.of(out.toString())
          .filter(it -> ROOTS.contains(source.destination()) && isInert(source));
    } catch (FormatException damaged) {
      return Optional.empty();
    }
  }

  private static boolean isInert(RtfGroup source) {
    for (RtfGroup group : source.andInner()) {
      if (group.has("fldinst")) {
        List<RtfGroup> inner = group.andInner();
        if (inner.stream().skip(1).anyMatch(it -> it.has("fldinst"))
            || !Fields.isInert(group.wholeText(StandardCharsets.ISO_8859_1))) {
          return false;
        }
      } else if (group.has("hlsrc") || group.has("hlfr")) {
        if (Urls.runsScript(group.text(StandardCharsets.ISO_8859_1))) {
          return false;
        }
      }
    }
    return true;
  }

  private static String fingerprint(List<TextStyle> shown) {
    StringBuilder all = new StringBuilder();
    for (TextStyle style : shown) {
      Embed embed = style.embed().orElse(null);
      all.append(embed == null ? "" : embed.plainText()).append(style.get(Setting.CROP));
      if (embed instanceof Picture it) {
        all.append(List.of(it.width(), it.height(), it.data().hashCode()));
      }
    }
    return Integer.toHexString(all.toString().hashCode());
  }

  private static void detach(RtfGroup group, RtfState state, RtfHeader header, StringBuilder out) {
    out.append('{');
    int skip = 0;
    for (Object part : group.parts()) {
      if (part instanceof RtfGroup inner) {
        detach(inner, state.clone(), header, out);
      } else if (part instanceof RtfGroup.Bytes bytes) {
        int from = Math.min(skip, bytes.value.length);
        out.append(
            bytes.binary
                ? HexFormat.of().formatHex(bytes.value)
                : RtfWriter.escape(
                    new String(
                        bytes.value, from, bytes.value.length - from, state.font.charset())));
      } else if (part instanceof RtfWord word) {
        state.applyToCharacters(word);
        out.append(detached(word, state, header));
      }
      skip = part instanceof RtfWord word && word.is("u") ? state.fallbackLength : 0;
    }
    out.append('}');
  }

  private static String detached(RtfWord word, RtfState state, RtfHeader header) {
    if (word.is("f")) {
      return "{\\" + FONT + " " + RtfWriter.escape(state.font.name()) + "}";
    }
    if (COLORS.contains(word.name())) {
      Rgb color = header.color(word.number());
      return print(
          new RtfWord(
              word.name(),
              color == null ? -1 : color.red() << 16 | color.green() << 8 | color.blue()));
    }
    return word.is("u") ? RtfWriter.escape(String.valueOf((char) word.number())) : print(word);
  }

  private static void attach(RtfGroup group, RtfPalette palette, StringBuilder out) {
    if (group.has(FONT)) {
      String name = group.text(StandardCharsets.US_ASCII);
      out.append(name.isBlank() ? "" : palette.font(name) + " ");
      return;
    }
    out.append('{');
    for (Object part : group.parts()) {
      if (part instanceof RtfGroup inner) {
        attach(inner, palette, out);
      } else if (part instanceof RtfGroup.Bytes bytes) {
        out.append(RtfWriter.escape(new String(bytes.value, StandardCharsets.US_ASCII)));
      } else if (part instanceof RtfWord word) {
        out.append(
            print(
                COLORS.contains(word.name())
                    ? new RtfWord(
                        word.name(),
                        word.number() < 0 ? 0 : palette.color(Rgb.of(word.number() & 0xFFFFFF)))
                    : word));
      }
    }
    out.append('}');
  }

  /** A word needs a space to end it. A symbol has none, and an unknown one is left out. */
  private static String print(RtfWord word) {
    char first = word.name().charAt(0);
    if (first < 0x80 && Character.isLetter(first)) {
      return DROPPED.contains(word.name()) ? "" : word + " ";
    }
    return "*~-_".indexOf(first) >= 0 ? word.toString() : "";
  }
}
