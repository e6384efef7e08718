package org.lacunafx.format.support;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Picture;
import org.lacunafx.format.Conversion;

/** Keeps links that would run a script out of whatever is read or written. */
public final class Urls {
  public static final String SCRIPTS_REMOVED =
      "Links that would run a script were removed; their text is kept.";

  private static final Pattern IGNORED_BY_BROWSERS =
      Pattern.compile("[\\p{Cntrl}\\s\\p{Z}\\p{Cf}]");
  private static final Pattern SCRIPT =
      Pattern.compile("(?i)(javascript|vbscript|livescript|data):");

  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cntrl} \"<>\\\\]");

  private Urls() {}

  /** Returns a URL unless it is blank or unsafe. An unsafe one is reported. */
  public static @Nullable String safe(@Nullable String url, Conversion conversion) {
    if (url == null || url.isBlank()) {
      return null;
    }
    if (runsScript(url)) {
      conversion.reportLoss(SCRIPTS_REMOVED);
      return null;
    }
    return url.strip();
  }

  public static boolean runsScript(String url) {
    return url.indexOf(':') >= 0
        && SCRIPT.matcher(IGNORED_BY_BROWSERS.matcher(url).replaceAll("")).lookingAt();
  }

  /** Percent-encodes the characters that would end a URL, or that Word refuses in one. */
  public static String encoded(String url) {
    return UNSAFE
        .matcher(url)
        .replaceAll(
            it -> "%" + HexFormat.of().withUpperCase().toHexDigits((byte) it.group().charAt(0)));
  }

  /** Returns where a picture is, or the picture itself as a data URL. */
  public static Optional<String> sourceOf(Picture picture, Conversion conversion) {
    return picture
        .data()
        .map(
            data ->
                "data:"
                    + data.mediaType()
                    + ";base64,"
                    + Base64.getEncoder().encodeToString(data.bytes()))
        .or(() -> picture.url().map(url -> safe(url, conversion)));
  }
}
