package org.lacunafx.pad.examples;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacunafx.control.Highlighter;

/** Colours Java. Its state is whether a block comment is open. */
final class JavaHighlighter implements Highlighter<Boolean> {
  private static final List<String> KINDS = List.of("comment", "string", "keyword", "slip");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>//.*|/\\*.*?\\*/|(?<open>/\\*.*))"
              + "|(?<string>\"(?:\\\\.|[^\"\\\\])*+\")"
              + "|\\b(?<keyword>class|final|for|if|import|int|new|package|private|public"
              + "|return|static|void)\\b"
              + "|\\b(?<slip>retrun)\\b");

  @Override
  public Boolean initialState() {
    return false;
  }

  @Override
  public Boolean highlight(String line, Boolean inComment, Marks marks) {
    int close = line.indexOf("*/");
    int from = !inComment ? 0 : close < 0 ? line.length() : close + 2;
    marks.add(0, from, "comment");
    boolean open = inComment && close < 0;
    for (Matcher token = TOKEN.matcher(line).region(from, line.length()); token.find(); ) {
      for (String kind : KINDS) {
        if (token.group(kind) != null) {
          marks.add(token.start(), token.end(), kind);
        }
      }
      open = token.group("open") != null;
    }
    return open;
  }
}
