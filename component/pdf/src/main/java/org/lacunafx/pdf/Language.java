package org.lacunafx.pdf;

import java.lang.Character.UnicodeScript;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.RichOrigin;
import org.lacunafx.text.Snapshot;

/** Finds the language that a document says it is in. A guess would make a screen reader babble. */
final class Language {
  private static final int SAMPLES = 500;
  private static final Pattern TAG = Pattern.compile("[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*");
  private static final Pattern IN_HTML = Pattern.compile("(?:^| )html:lang=(\\S+)");

  private Language() {}

  static Optional<String> of(Snapshot<ParagraphStyle, TextStyle> document) {
    Matcher html = IN_HTML.matcher(document.properties().getOrDefault("html.attributes.html", ""));
    String language = html.find() ? html.group(1) : "";
    if (document.origin().orElse(null) instanceof RichOrigin origin) {
      language = origin.language(commonestScript(document));
    }
    return Optional.of(language).filter(it -> TAG.matcher(it).matches());
  }

  private static UnicodeScript commonestScript(CharSequence text) {
    Map<UnicodeScript, Integer> counts = new EnumMap<>(Map.of(UnicodeScript.LATIN, 0));
    for (int at = 0; at < text.length(); at += 1 + text.length() / SAMPLES) {
      if (Character.isLetter(text.charAt(at))) {
        UnicodeScript script = UnicodeScript.of(text.charAt(at));
        counts.put(script, counts.getOrDefault(script, 0) + 1);
      }
    }
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
