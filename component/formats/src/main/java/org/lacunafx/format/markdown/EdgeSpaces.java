package org.lacunafx.format.markdown;

import java.util.ArrayList;
import java.util.List;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.TextRun;

/** Stars must hug their words, so a space is bold or italic only between words that are. */
final class EdgeSpaces {
  static final String LOSS = "Spaces at the ends of bold or italic text are not so in Markdown.";

  private EdgeSpaces() {}

  static List<TextRun> plain(List<TextRun> runs, Conversion conversion) {
    List<TextRun> parts = new ArrayList<>();
    for (TextRun run : runs) {
      String text = run.text();
      if (mayChange(run)) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == ' ') {
          start++;
        }
        while (start < end && text.charAt(end - 1) == ' ') {
          end--;
        }
        for (String part :
            List.of(text.substring(0, start), text.substring(start, end), text.substring(end))) {
          if (!part.isEmpty()) {
            parts.add(new TextRun(part, run.style(), null));
          }
        }
      } else {
        parts.add(run);
      }
    }
    for (int at = 0; at < parts.size(); at++) { // One pass takes off what is not on the left,
      narrow(parts, at, at - 1, conversion);
    }
    for (int at = parts.size() - 1; at >= 0; at--) { // and one what is not on the right.
      narrow(parts, at, at + 1, conversion);
    }
    return parts;
  }

  private static boolean mayChange(TextRun run) {
    return run.embed() == null
        && !run.style().code()
        && (run.style().bold() || run.style().italic());
  }

  private static void narrow(List<TextRun> parts, int at, int beside, Conversion conversion) {
    TextRun part = parts.get(at);
    if (mayChange(part) && part.text().chars().allMatch(c -> c == ' ')) {
      TextStyle own = part.style();
      TextStyle other =
          beside < 0 || beside == parts.size() ? TextStyle.PLAIN : parts.get(beside).style();
      TextStyle kept =
          own.withBold(own.bold() && other.bold()).withItalic(own.italic() && other.italic());
      if (!kept.equals(own)) {
        conversion.reportLoss(LOSS);
        parts.set(at, new TextRun(part.text(), kept, null));
      }
    }
  }
}
