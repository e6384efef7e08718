package org.lacunafx.format.word;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Urls;

/** Reads the instructions of Word's fields. */
public final class Fields {
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  private Fields() {}

  /** Returns the instruction of a field that links to a URL. */
  public static String instruction(String url) {
    return "HYPERLINK "
        + (url.startsWith("#")
            ? "\\l \"" + Urls.encoded(url.substring(1))
            : "\"" + Urls.encoded(url))
        + "\"";
  }

  /** Returns where a HYPERLINK field points, if that is somewhere safe. */
  public static @Nullable String link(String instruction, Conversion conversion) {
    Matcher argument = ARGUMENT.matcher(instruction);
    if (!argument.find() || !argument.group().equalsIgnoreCase("HYPERLINK")) {
      return null;
    }
    Map<String, String> bySwitch = new HashMap<>();
    String pending = "";
    while (argument.find()) {
      if (argument.group().matches("\\\\.")) {
        pending = argument.group().matches("\\\\[lot]") ? argument.group() : "";
      } else {
        bySwitch.putIfAbsent(
            pending,
            Objects.requireNonNullElse(argument.group(1), argument.group()).replace("\\\\", "\\"));
        pending = "";
      }
    }
    return Urls.safe(
        bySwitch.getOrDefault("", "")
            + (bySwitch.containsKey("\\l") ? "#" + bySwitch.get("\\l") : ""),
        conversion);
  }
}
