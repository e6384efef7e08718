package org.lacunafx.format.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.FragmentBuilder;

/** A paragraph as a file gives it, before the styles that it points to have been read. */
record StoredParagraph(String text, int style, List<Integer> runs, @Nullable JsonObject unknown) {
  static StoredParagraph of(JsonObject json) {
    List<Integer> runs = json.list("runs", Integer.class);
    String text = json.require("text", String.class);
    int style = json.integer("style", 0);
    return new StoredParagraph(text, style, runs, json.members().isEmpty() ? null : json);
  }

  void appendTo(
      FragmentBuilder<ParagraphStyle, TextStyle> content,
      List<TextStyle> styles,
      int index,
      boolean last) {
    if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
      throw new IllegalArgumentException("paragraph " + index + " holds a line ending");
    }
    String ended = last ? text : text + "\n";
    List<Integer> pairs = runs.isEmpty() ? List.of(ended.length(), 0) : runs;
    int done = 0;
    int next = 0;
    for (; next + 1 < pairs.size(); next += 2) {
      int length = pairs.get(next);
      if (length < 0 || length > ended.length() - done) {
        break;
      }
      content.append(
          ended.substring(done, done + length),
          JsonObject.pick(styles, pairs.get(next + 1), "text style"));
      done += length;
    }
    if (done != ended.length() || next != pairs.size()) {
      throw new IllegalArgumentException(
          "the runs of paragraph " + index + " do not match its text");
    }
  }
}
