package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.MarkdownSyntax;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.text.Fragment;

/**
 * Prints the inside of a paragraph. Whether a star opens or closes, or a dollar starts a formula,
 * depends on its neighbours in ways too many to predict. So each way of printing, from the tidiest,
 * is parsed until one means what the surest does.
 */
final class InlinePrinter {

  /** A way to print. With no delimiters, it uses tags and refers to no definition. */
  private record Manner(String italic, String bold, boolean escapesSyntaxes) {
    boolean isSure() {
      return italic.isEmpty();
    }
  }

  private static final Manner SURE = new Manner("", "", true);

  /** Holds the place of an embed's source, which nothing may escape. */
  private static final char EMBED = '\0';

  private static final Pattern AUTOLINK =
      Pattern.compile(
          "[A-Za-z][A-Za-z0-9+.-]{1,31}:[^\\s<>\\p{Cntrl}]*|[\\w.+-]+@[A-Za-z0-9-]+(?:\\.[A-Za-z0-9-]+)+");

  private static final Pattern AFTER_WORD = Pattern.compile("[ .,;:)]");

  private final List<TextRun> runs;
  private final List<List<InlineMark>> marks;
  private final Spelling spelling;
  private final TextPrinter text;
  private final boolean oneLine;
  private final Manner manner;
  private final Deque<String> sources = new ArrayDeque<>();

  /** Whether something has been printed whose meaning may depend on its neighbours. */
  private boolean doubtful;

  private InlinePrinter(List<TextRun> runs, TextPrinter text, boolean oneLine, Manner manner) {
    this.spelling = text.spelling;
    List<MarkdownSyntax> spans = spelling.dialect.ofKind(MarkdownSyntax.Kind.SPAN);
    this.runs = runs;
    this.marks = runs.stream().map(it -> InlineMark.of(it.style(), spans)).toList();
    this.text = text;
    this.oneLine = oneLine;
    this.manner = manner;
  }

  static String print(List<TextRun> runs, boolean oneLine, TextPrinter text) throws IOException {
    Spelling spelling = text.spelling;
    String italic = spelling.habits.of(Habits.ITALIC, "*");
    String bold = spelling.habits.of(Habits.BOLD, "**");
    InlinePrinter first = new InlinePrinter(runs, text, oneLine, new Manner(italic, bold, false));
    String tidy = first.paragraph();
    if (!first.doubtful) {
      return tidy;
    }
    String sure = new InlinePrinter(runs, text, oneLine, SURE).paragraph();
    String lead = oneLine ? "# " : "";
    Fragment<ParagraphStyle, TextStyle> meant = spelling.meaning(lead + sure);
    if (spelling.meaning(lead + tidy).equals(meant)) {
      return tidy;
    }
    for (Manner manner :
        List.of(
            new Manner(italic, bold, true),
            new Manner("*", "**", true),
            new Manner("_", "**", true),
            new Manner("*", "__", true))) {
      String next = new InlinePrinter(runs, text, oneLine, manner).paragraph();
      if (spelling.meaning(lead + next).equals(meant)) {
        return next;
      }
    }
    return sure;
  }

  /** The last break in a block shows nothing, so one that ends the paragraph is doubled. */
  private String paragraph() throws IOException {
    boolean endsWithBreak =
        !runs.isEmpty() && runs.get(runs.size() - 1).text().endsWith(MarkdownText.LINE_BREAK);
    String inline = span(0, runs.size(), Set.of());
    String finished =
        MarkdownText.finish(
            inline
                + (endsWithBreak && !inline.endsWith(String.valueOf(EMBED))
                    ? MarkdownText.LINE_BREAK
                    : ""),
            oneLine || manner.isSure() ? null : spelling.habits.of(Habits.BREAK, "\\"));
    StringBuilder out = new StringBuilder();
    for (String part : finished.split(String.valueOf(EMBED), -1)) {
      append(out, part, false);
      append(out, Objects.toString(sources.poll(), ""), true);
    }
    return out.toString();
  }

  /** Keeps brackets from becoming a picture, a link or a definition by what stands beside them. */
  private static void append(StringBuilder out, String more, boolean isMarkup) {
    char last = out.isEmpty() ? ' ' : out.charAt(out.length() - 1);
    if (isMarkup && last == '!' && more.startsWith("[")) {
      out.insert(out.length() - 1, '\\');
    } else if (!isMarkup
        && last == ']'
        && (more.startsWith("(") || (more.startsWith(":") && out.lastIndexOf("[") == 0))) {
      out.append('\\');
    }
    out.append(more);
  }

  /** At each place, the mark that goes on longest is opened first. */
  private String span(int from, int to, Set<InlineMark> open) throws IOException {
    StringBuilder out = new StringBuilder();
    for (int at = from; at < to; ) {
      InlineMark outer = null;
      int end = at;
      for (InlineMark mark : marks.get(at)) {
        int reach = open.contains(mark) ? at : reach(at, to, it -> it.contains(mark));
        outer = reach > end ? mark : outer;
        end = Math.max(end, reach);
      }
      if (outer == null) {
        end = reach(at, to, open::containsAll);
        content(runs.subList(at, end), out);
      } else {
        Set<InlineMark> inside = new HashSet<>(open);
        inside.add(outer);
        append(out, wrap(span(at, end, inside), outer, at, end, inside), true);
      }
      at = end;
    }
    return out.toString();
  }

  private int reach(int from, int to, Predicate<List<InlineMark>> goesOn) {
    int end = from;
    while (end < to && goesOn.test(marks.get(end))) {
      end++;
    }
    return end;
  }

  private String wrap(String inner, InlineMark mark, int from, int to, Set<InlineMark> open) {
    String tag = mark.kind().tag;
    doubtful |= mark.kind().isDelimited() && !standsClear(inner, mark, from, to, open);
    return switch (mark.kind()) {
      case LINK -> link(inner, mark, runs.subList(from, to), open);
      case ANCHOR -> MarkdownText.anchor(tag, mark.value()) + inner + "</span>";
      case ITALIC -> delimited(inner, fitting(manner.italic, inner, from, to), tag);
      case BOLD -> delimited(inner, fitting(manner.bold, inner, from, to), tag);
      case SPAN -> delimited(inner, mark.value(), tag);
      case STRIKE ->
          manner.isSure() || !inner.equals(inner.strip())
              ? tagged(inner, tag)
              : delimited(inner, "~~", tag);
      case UNDERLINE, SUPERSCRIPT, SUBSCRIPT -> tagged(inner, tag);
    };
  }

  /**
   * Delimiters are beyond doubt around plain words that touch no other mark. All but stars also
   * need spaces or the paragraph's ends around them.
   */
  private boolean standsClear(
      String inner, InlineMark mark, int from, int to, Set<InlineMark> open) {
    boolean stars =
        (mark.kind() == InlineMark.Kind.ITALIC && manner.italic.equals("*"))
            || (mark.kind() == InlineMark.Kind.BOLD && manner.bold.equals("**"));
    return open.size() == 1
        && !inner.isEmpty()
        && to == from + 1
        && Character.isLetterOrDigit(inner.charAt(0))
        && Character.isLetterOrDigit(inner.charAt(inner.length() - 1))
        && (from == 0
            || (marks.get(from - 1).isEmpty()
                && (stars || runs.get(from - 1).text().endsWith(" "))))
        && (to == runs.size()
            || (marks.get(to).isEmpty()
                && (stars || AFTER_WORD.matcher(runs.get(to).text()).lookingAt())));
  }

  /** Against a word, underscores do not work, and nor do stars that have punctuation inside. */
  private String fitting(String delimiter, String inner, int from, int to) {
    if (inner.isEmpty()) {
      return delimiter;
    }
    char first = inner.charAt(0);
    char last = inner.charAt(inner.length() - 1);
    boolean left = first != ' ' && isWord(from - 1, true);
    boolean right = last != ' ' && isWord(to, false);
    if ((left && isPunctuation(first)) || (right && isPunctuation(last))) {
      return "";
    }
    return left || right ? delimiter.replace('_', '*') : delimiter;
  }

  private boolean isWord(int run, boolean atEnd) {
    if (run < 0
        || run == runs.size()
        || !runs.get(run).style().equals(TextStyle.PLAIN)
        || runs.get(run).embed() != null) {
      return false;
    }
    String words = runs.get(run).text();
    return Character.isLetterOrDigit(words.charAt(atEnd ? words.length() - 1 : 0));
  }

  private static boolean isPunctuation(char c) {
    return !Character.isLetterOrDigit(c) && c != '*' && c != '_';
  }

  /** A mark that another cuts in two may still have a space at an edge. */
  private String delimited(String inner, String delimiter, String tag) {
    int start = 0;
    int end = inner.length();
    while (start < end && inner.charAt(start) == ' ') {
      start++;
    }
    while (start < end && inner.charAt(end - 1) == ' ') {
      end--;
    }
    String core = inner.substring(start, end);
    if (core.length() < inner.length()) {
      text.conversion.reportLoss(EdgeSpaces.LOSS);
    }
    return core.isEmpty()
        ? inner
        : inner.substring(0, start)
            + (delimiter.isEmpty() ? tagged(core, tag) : delimiter + core + delimiter)
            + inner.substring(end);
  }

  private static String tagged(String inner, String tag) {
    return "<" + tag + ">" + inner + "</" + tag + ">";
  }

  private String link(String inner, InlineMark link, List<TextRun> within, Set<InlineMark> open) {
    String target = MarkdownText.target(link.value(), link.title());
    TextRun only = within.get(0);
    if (!manner.isSure()
        && within.size() == 1
        && only.embed() == null
        && !only.style().code()
        && link.title().isEmpty()
        && open.containsAll(
            InlineMark.of(only.style(), spelling.dialect.ofKind(MarkdownSyntax.Kind.SPAN)))
        && link.value().equals((only.text().contains(":") ? "" : "mailto:") + only.text())
        && AUTOLINK.matcher(only.text()).matches()) {
      doubtful = true;
      return "<" + only.text() + ">";
    }
    Optional<String> label = manner.isSure() ? Optional.empty() : spelling.labelOf(target);
    doubtful |= label.isPresent();
    String printed = MarkdownText.link(inner, target, label);
    // A label that stands alone takes a bracket after it for its own.
    return manner.escapesSyntaxes && printed.length() == inner.length() + 2
        ? printed + "[]"
        : printed;
  }

  private void content(List<TextRun> unmarked, StringBuilder out) throws IOException {
    for (List<TextRun> group : TextRun.groups(unmarked, TextStyle::code)) {
      StringBuilder gathered = new StringBuilder();
      boolean code = group.get(0).style().code();
      for (TextRun run : group) {
        Optional<String> source =
            run.embed() == null
                ? Optional.empty()
                : text.sourceOf(run.embed(), !manner.isSure(), oneLine);
        if (source.isPresent()) {
          out.append(words(gathered, code))
              .append(code ? tagged(String.valueOf(EMBED), "code") : EMBED);
          sources.add(source.get());
          doubtful = true;
        } else {
          gathered.append(run.text().replace(EMBED, '\uFFFD'));
        }
      }
      out.append(words(gathered, code));
    }
  }

  /** Prints the text gathered so far, and forgets it. */
  private String words(StringBuilder gathered, boolean code) {
    String words = gathered.toString();
    gathered.setLength(0);
    if (words.isEmpty()) {
      return words;
    } else if (code && !manner.isSure() && !words.contains(MarkdownText.LINE_BREAK)) {
      return MarkdownText.codeSpan(words);
    }
    doubtful = doubtful || spelling.starts.chars().anyMatch(c -> c != '[' && words.indexOf(c) >= 0);
    String escaped =
        manner.escapesSyntaxes
            ? MarkdownText.escape(words, spelling.starts)
            : MarkdownText.escape(words);
    return code ? tagged(escaped, "code") : escaped;
  }
}
