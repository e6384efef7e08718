package org.lacunafx.format.rtf;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Container;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.format.word.Fields;
import org.lacunafx.text.Fragment;

/** Writes what is inside a story's paragraphs, which must be asked for in order. */
final class RtfInlineWriter {
  /**
   * A field whose result is being written. A link is one too.
   *
   * @param attribute the name that it has in a style, or empty for a link
   */
  private record Field(String attribute, String instruction) {}

  private final RtfWriter writer;
  private final StringBuilder out;
  private final Fragment<ParagraphStyle, TextStyle> content;
  private final boolean takesNotes;
  private final RtfCommentWriter comments;
  private final RtfChangeWriter.Moves moves;
  private final Set<String> openBookmarks = new LinkedHashSet<>();

  /** The fields that are open, outermost first. */
  private final List<Field> open = new ArrayList<>();

  /** Those of them that are inserted or deleted whole, in a group that says so. */
  private final Set<Field> changed = new HashSet<>();

  /** Those that had to end before their text did. */
  private final Set<Field> cut = new HashSet<>();

  /** How many of the open fields began in an earlier paragraph. */
  private int carried;

  private Function<TextStyle, String> look = style -> "";
  private TextStyle lineFeed = TextStyle.PLAIN;

  RtfInlineWriter(
      RtfWriter writer, Fragment<ParagraphStyle, TextStyle> content, boolean takesNotes) {
    this.writer = writer;
    this.content = content;
    this.takesNotes = takesNotes;
    out = writer.out;
    comments = new RtfCommentWriter(writer);
    moves = writer.changes.moves();
  }

  /**
   * Writes a paragraph, but for its end.
   *
   * @param words its formatting
   * @param lead what goes before its text
   * @param looks gives the words for a style of text
   * @param goesOn whether a field can run on into the next paragraph
   */
  void paragraph(
      int index, String words, String lead, Function<TextStyle, String> looks, boolean goesOn)
      throws InterruptedIOException {
    look = looks;
    lineFeed = ChangedMarks.markOf(content, index);
    ParagraphStyle style = content.paragraphStyle(index);
    out.append(words).append(lead);
    for (Container container : style.containers()) {
      container.attribute(Attributes.ANCHOR).ifPresent(this::pointBookmark);
    }
    style.attribute(Attributes.ANCHOR).ifPresent(this::pointBookmark);
    List<TextRun> runs = TextRun.ofParagraph(content, index, writer.conversion);
    boolean isRule = ChangedMarks.isBorder(content, index, KeptSource.RTF_OBJECT);
    for (int at = 0; at < runs.size(); ) {
      TextStyle own = runs.get(at).style();
      List<Field> wanted = fieldsOf(own);
      closeFields(wanted, words);
      bookmarks(own.attributes());
      points(own.attributes());
      review(own);
      openFields(wanted, runs.subList(at, runs.size()));
      at += isRule ? 1 : piece(runs.subList(at, runs.size()));
    }
    endRanges(content.paragraphEnd(index), words, goesOn);
    points(style.attributes());
    comments.end(lineFeed.attributes());
    comments.begin(style.attributes());
    review(lineFeed);
  }

  /** Ends and begins the comments and moves before text with a style. */
  private void review(TextStyle style) {
    comments.end(style.attributes());
    comments.begin(style.attributes());
    out.append(moves.before(style));
  }

  /** Ends the fields and bookmarks that do not go on past a paragraph's end. */
  private void endRanges(int end, String words, boolean goesOn) {
    if (open.isEmpty() && openBookmarks.isEmpty() && lineFeed.attributes().isEmpty()) {
      return;
    }
    TextStyle next = end + 1 < content.length() ? content.styleAt(end + 1) : TextStyle.PLAIN;
    List<Field> goingOn = new ArrayList<>(fieldsOf(lineFeed.withLink(null)));
    goingOn.retainAll(fieldsOf(next.withLink(null)));
    if (!goesOn) {
      open.stream().filter(goingOn::contains).forEach(this::cut);
    }
    closeFields(goesOn ? goingOn : List.of(), words);
    carried = open.size();
    Map<String, String> around = new HashMap<>(lineFeed.attributes());
    around
        .keySet()
        .removeIf(
            name ->
                name.equals(Attributes.ANCHOR)
                    || Attributes.Role.of(name) == Attributes.Role.POINT);
    next.attributes()
        .forEach(
            (name, value) ->
                Attributes.target(name, value)
                    .filter(openBookmarks::contains)
                    .ifPresent(it -> around.put(name, value)));
    bookmarks(around);
  }

  private static List<Field> fieldsOf(TextStyle style) {
    if (style.attributes().isEmpty() && style.link().isEmpty()) {
      return List.of();
    }
    List<Field> fields = new ArrayList<>();
    Attributes.Role.RANGE
        .in(style.attributes())
        .forEach(
            (name, value) -> {
              if (KeptSource.isField(name) && Fields.isInert(value)) {
                fields.add(new Field(name, value));
              }
            });
    fields.sort(Comparator.comparingInt(it -> KeptSource.numberOfField(it.attribute)));
    for (String mark : Fields.MARKS) {
      style
          .attribute(mark)
          .flatMap(value -> Fields.instructionOf(mark, value))
          .filter(
              instruction -> fields.stream().noneMatch(it -> Fields.marks(it.instruction, mark)))
          .ifPresent(
              it ->
                  fields.add(
                      mark.equals(Setting.CONTENTS.name()) ? 0 : fields.size(),
                      new Field(mark, it)));
    }
    style
        .link()
        .ifPresent(
            url ->
                fields.add(
                    new Field(
                        "",
                        Fields.instruction(url, style.attributes().get(Attributes.LINK_TITLE)))));
    return fields;
  }

  /** A group's end brings back the paragraph that it began in, so this one is described again. */
  private void closeFields(List<Field> wanted, String paragraph) {
    int kept = 0;
    while (kept < open.size() && wanted.contains(open.get(kept))) {
      kept++;
    }
    while (open.size() > kept) {
      Field field = open.remove(open.size() - 1);
      out.append(changed.remove(field) ? "}}}" : "}}");
      if (wanted.contains(field) && !field.attribute.isEmpty()) {
        cut(field);
      }
    }
    out.append(kept < carried ? paragraph : "");
    carried = Math.min(carried, kept);
  }

  private void cut(Field field) {
    cut.add(field);
    writer.conversion.reportLoss("A field that reaches into a table or out of a link ends there.");
  }

  private void openFields(List<Field> wanted, List<TextRun> runs) {
    cut.retainAll(wanted);
    for (Field field : wanted) {
      if (!open.contains(field) && !cut.contains(field)) {
        open.add(field);
        String words = changesOf(field, runs);
        if (!words.isEmpty()) {
          changed.add(field);
          out.append('{').append(words);
        }
        out.append(RtfField.opening(field.instruction));
      }
    }
  }

  /**
   * Returns the words for the changes that all of a field has, unless it runs past the paragraph.
   */
  private String changesOf(Field field, List<TextRun> runs) {
    if (!ChangedMarks.isChanged(runs.get(0).style())
        || lineFeed.attributes().containsKey(field.attribute)) {
      return "";
    }
    List<String> all =
        runs.stream()
            .map(TextRun::style)
            .takeWhile(it -> fieldsOf(it).contains(field))
            .map(writer.changes::words)
            .distinct()
            .toList();
    return all.size() == 1 ? all.get(0) : "";
  }

  /** Ends the bookmarks that some attributes lack, and begins those that are new. */
  private void bookmarks(Map<String, String> attributes) {
    if (attributes.isEmpty() && openBookmarks.isEmpty()) {
      return;
    }
    List<String> names = new ArrayList<>();
    attributes.forEach(
        (name, value) ->
            Attributes.target(name, value)
                .filter(it -> Attributes.Role.of(name) != Attributes.Role.POINT)
                .ifPresent(names::add));
    openBookmarks.stream().filter(it -> !names.contains(it)).forEach(it -> bookmark("end", it));
    openBookmarks.retainAll(names);
    for (String name : names) {
      if (writer.bookmarks.add(name)) {
        openBookmarks.add(name);
        bookmark("start", name);
      }
    }
  }

  private void points(Map<String, String> attributes) {
    Attributes.Role.POINT
        .in(attributes)
        .forEach(
            (name, value) -> {
              Attributes.target(name, value).ifPresent(this::pointBookmark);
              out.append(
                  KeptSource.isField(name) && Fields.isInert(value)
                      ? RtfField.opening(value) + "}}"
                      : "");
            });
  }

  private void pointBookmark(String name) {
    if (writer.bookmarks.add(name)) {
      bookmark("start", name);
      bookmark("end", name);
    }
  }

  private void bookmark(String edge, String name) {
    out.append("{\\*\\bkmk").append(edge).append(' ').append(RtfWriter.escape(name)).append('}');
  }

  /** Writes the first of some runs, and any that belong with it. Returns how many that was. */
  private int piece(List<TextRun> runs) throws InterruptedIOException {
    TextRun run = runs.get(0);
    String source = run.style().attributes().get(KeptSource.RTF_OBJECT);
    if (source != null) {
      List<TextStyle> shown =
          runs.stream()
              .limit(RtfSource.count(source))
              .map(it -> it.style().withEmbed(it.embed()))
              .toList();
      Optional<String> restored =
          RtfSource.restore(source, shown, writer.palette).filter(it -> !shown.isEmpty());
      if (restored.isPresent()) {
        String changes = writer.changes.words(run.style());
        out.append(changes.isEmpty() ? restored.get() : "{" + changes + restored.get() + "}");
        return shown.size();
      }
      writer.conversion.reportLoss(
          "A shape, equation or attachment that was changed is written as its text and pictures.");
    }
    String words =
        look.apply(
            run.embed() instanceof Footnote ? run.style().with(Setting.STYLE, null) : run.style());
    out.append('{').append(words).append(words.isEmpty() || words.endsWith("}") ? "" : " ");
    int count = 1;
    if (run.embed() != null) {
      embed(run, run.embed());
    } else if (run.style().get(Setting.CHOICES).isPresent()) {
      count = form(runs);
    } else {
      text(run);
    }
    out.append('}');
    return count;
  }

  private void text(TextRun run) {
    String breaking =
        run.style()
            .get(Setting.BREAK)
            .map(it -> it == Setting.Break.PAGE ? "\\page " : "\\column ")
            .orElse(null);
    out.append(
        breaking == null
            ? RtfWriter.escape(run.text())
            : Stream.of(run.text().split(String.valueOf(RichDocument.LINE_BREAK), -1))
                .map(RtfWriter::escape)
                .collect(Collectors.joining(breaking)));
  }

  /** Boxes side by side are one run, and a drop-down's value may be several. */
  private int form(List<TextRun> runs) {
    Optional<List<String>> offered = runs.get(0).style().get(Setting.CHOICES);
    List<String> choices = offered.orElseThrow();
    String text = runs.get(0).text();
    int count = 1;
    while (!choices.contains(text)
        && count < runs.size()
        && !choices.equals(Setting.CHECK_BOX)
        && runs.get(count).embed() == null
        && ChangedMarks.changesOf(runs.get(count).style())
            .equals(ChangedMarks.changesOf(runs.get(0).style()))
        && runs.get(count).style().get(Setting.CHOICES).equals(offered)) {
      text += runs.get(count++).text();
    }
    for (String value : choices.equals(Setting.CHECK_BOX) ? text.split("") : new String[] {text}) {
      Optional<String> form = RtfField.form(choices, value);
      if (form.isEmpty()) {
        writer.conversion.reportLoss(
            "A drop-down with over 25 choices, or that shows none of them, is written as text.");
      }
      out.append(form.orElseGet(() -> RtfWriter.escape(value)));
    }
    return count;
  }

  private void embed(TextRun run, Embed embed) throws InterruptedIOException {
    if (embed instanceof Footnote note && takesNotes) {
      if (ChangedMarks.isChanged(run.style())) {
        writer.notes.writeChanged(note);
      } else {
        writer.notes.write(note);
      }
      return;
    }
    Optional<String> picture =
        embed instanceof Picture it
            ? RtfPictures.write(it, run.style().get(Setting.CROP).orElse(Crop.NONE))
            : Optional.empty();
    if (picture.isEmpty() && embed instanceof Picture it && it.data().isPresent()) {
      writer.conversion.reportLoss("GIF and BMP pictures are not kept in RTF.");
    } else if (embed instanceof HorizontalRule) {
      writer.conversion.reportLoss(
          ChangedMarks.isChanged(run.style()) || ChangedMarks.isChanged(lineFeed)
              ? "A rule that is tracked apart from its paragraph is written as hyphens."
              : "A rule that shares its paragraph is written as hyphens.");
    } else if (embed instanceof OpaqueEmbed
        && !run.style().attributes().containsKey(KeptSource.RTF_OBJECT)) {
      Feature.SOURCE.report(RtfWriter.FORMAT, writer.conversion);
    }
    out.append(
        picture.orElseGet(
            () ->
                RtfWriter.escape(
                    embed instanceof Footnote note ? writer.notes.inBrackets(note) : run.text())));
  }
}
