package org.lacunafx.format.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lacunafx.document.Embed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Run;

/** The content of a paragraph that is being read. */
public final class Inlines {
  private final StringBuilder text = new StringBuilder();
  private final List<Run<TextStyle>> runs = new ArrayList<>();

  /** Adds text. A line ending in it becomes a line break. */
  public void add(CharSequence more, TextStyle style) {
    if (more.isEmpty()) {
      return;
    }
    int start = text.length();
    text.append(
        more.toString()
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace('\n', RichDocument.LINE_BREAK));
    if (!runs.isEmpty() && runs.get(runs.size() - 1).style().equals(style)) {
      start = runs.remove(runs.size() - 1).start();
    }
    runs.add(new Run<>(start, text.length(), style));
  }

  public void add(Embed embed, TextStyle style) {
    add(String.valueOf(Embed.CHARACTER), style.withEmbed(embed));
  }

  public CharSequence text() {
    return text;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public boolean endsWith(char c) {
    return !isEmpty() && text.charAt(text.length() - 1) == c;
  }

  public void dropLast() {
    text.setLength(text.length() - 1);
    Run<TextStyle> last = runs.remove(runs.size() - 1);
    if (last.length() > 1) {
      runs.add(new Run<>(last.start(), last.end() - 1, last.style()));
    }
  }

  public void restyle(UnaryOperator<TextStyle> change) {
    runs.replaceAll(run -> new Run<>(run.start(), run.end(), change.apply(run.style())));
  }

  void moveTo(FragmentBuilder<ParagraphStyle, TextStyle> target) {
    runs.forEach(run -> target.append(text.subSequence(run.start(), run.end()), run.style()));
    runs.clear();
    text.setLength(0);
  }
}
