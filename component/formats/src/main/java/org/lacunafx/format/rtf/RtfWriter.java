package org.lacunafx.format.rtf;

import java.io.InterruptedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.ListLabel;
import org.lacunafx.format.support.Outline;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.format.word.Fields;
import org.lacunafx.format.word.WordDefaults;
import org.lacunafx.format.word.WordList;
import org.lacunafx.format.word.WordParagraph;
import org.lacunafx.format.word.WordTable;
import org.lacunafx.format.word.WordWriter;
import org.lacunafx.text.Snapshot;

/** Writes RTF in ASCII, with a style sheet and list tables. */
final class RtfWriter extends WordWriter {
  private static final int CODE_STYLE = 20;
  private static final String HEADER_ROW = "\\s19\\b";
  private static final String BORDERS =
      Stream.of("t", "l", "b", "r")
          .map(side -> "\\clbrdr" + side + "\\brdrs\\brdrw10")
          .collect(Collectors.joining());

  private final Map<String, Integer> fonts = new LinkedHashMap<>();
  private final Map<Rgb, Integer> colors = new LinkedHashMap<>();

  RtfWriter(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) {
    super(document, "RTF", conversion);
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length() + 8);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\' || c == '{' || c == '}') {
        escaped.append('\\').append(c);
      } else if (c == '\t' || c == RichDocument.LINE_BREAK) {
        escaped.append(c == '\t' ? "\\tab " : "\\line ");
      } else if (c < ' ' || c > '~') {
        escaped.append("\\u").append((short) c).append("\\'3f");
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  String write() throws InterruptedIOException {

    String styles =
        WordDefaults.all().stream()
            .map(
                it ->
                    "{"
                        + styleWords(it)
                        + spacing(it, ParagraphStyle.BODY)
                        + (it.index() == 0 ? "" : "\\sbasedon0\\snext0")
                        + " "
                        + it.name()
                        + ";}\n")
            .collect(Collectors.joining());
    String code =
        "{\\*\\cs"
            + CODE_STYLE
            + "\\additive"
            + font(WordDefaults.CODE_FONT)
            + " "
            + WordDefaults.CODE_STYLE
            + ";}";
    body();
    StringBuilder head = new StringBuilder("{\\rtf1\\ansi\\ansicpg1252\\uc1\\deff0\n{\\fonttbl");
    fonts.forEach(
        (name, id) ->
            head.append(
                "{\\f"
                    + id
                    + (name.equals(WordDefaults.CODE_FONT) ? "\\fmodern" : "\\fswiss")
                    + "\\fcharset0 "
                    + escape(name).replace(";", "\\u59?")
                    + ";}"));
    head.append("}\n{\\colortbl;");
    colors
        .keySet()
        .forEach(
            it ->
                head.append(
                    "\\red" + it.red() + "\\green" + it.green() + "\\blue" + it.blue() + ";"));
    head.append("}\n{\\stylesheet\n")
        .append(styles)
        .append("{" + HEADER_ROW + "\\sbasedon0 " + RtfHeader.HEADER_ROW_STYLE + ";}\n")
        .append(code)
        .append("}\n");
    listTables(head);
    head.append("{\\info{\\title ").append(escape(title)).append("}}\n\\margl1440\\margr1440\n");
    return head.append(out).append("}\n").toString();
  }

  private void listTables(StringBuilder head) {
    StringBuilder overrides = new StringBuilder("{\\*\\listoverridetable");
    head.append("{\\*\\listtable");
    for (int id = 1; id <= lists.lists().size(); id++) {
      head.append("\n{\\list\\listtemplateid").append(id);
      for (int depth = 0; depth < WordList.LEVELS; depth++) {
        ListLabel level = lists.lists().get(id - 1).written(depth);
        boolean counted = level.marker().isNumbered();
        head.append("{\\listlevel\\levelnfc")
            .append(counted ? RtfHeader.NUMBERINGS.indexOf(level.marker()) : RtfHeader.BULLET)
            .append("\\levelstartat")
            .append(level.number())
            .append(
                counted
                    ? "{\\leveltext\\'02\\'0" + depth + ".;}{\\levelnumbers\\'01;}"
                    : "{\\leveltext\\'01"
                        + escape(WordList.glyph(level, depth))
                        + ";}{\\levelnumbers;}")
            .append("\\fi-360\\li")
            .append(WordDefaults.TWIPS_PER_STEP * (depth + 1))
            .append('}');
      }
      head.append("\\listid").append(id).append('}');
      overrides.append("{\\listoverride\\listid" + id + "\\listoverridecount0\\ls" + id + "}");
    }
    head.append("}\n").append(overrides).append("}\n");
  }

  @Override
  protected void paragraph(int index) {
    paragraph(index, "", "\\par\n");
  }

  @Override
  protected void spacer() {
    out.append("\\pard\\plain")
        .append(spacing(WordDefaults.BODY, ParagraphStyle.BODY))
        .append("\\par\n");
  }

  @Override
  protected void table(Table table) {
    int[] edges = WordTable.edgesOf(table, WordDefaults.TEXT_TWIPS);
    for (int row = 0; row < table.rowCount(); row++) {
      List<Table.Cell> cells = WordTable.covering(table, row);
      out.append("\\trowd\\trgaph108")
          .append(table.row(row).get(0).format().header() ? "\\trhdr" : "");
      for (Table.Cell cell : cells) {
        out.append(cell.row() < row ? "\\clvmrg" : cell.rowSpan() > 1 ? "\\clvmgf" : "")
            .append(BORDERS)
            .append(cell.format().shade().map(it -> "\\clcbpat" + color(it)).orElse(""))
            .append("\\cellx")
            .append(edges[cell.endColumn()])
            .append('\n');
      }
      for (Table.Cell cell : cells) {
        if (cell.row() < row) {
          out.append("\\pard\\plain\\intbl\\cell\n");
        }
        for (int at = cell.firstParagraph(); cell.row() == row && at < cell.endParagraph(); at++) {
          boolean heads =
              cell.format().header()
                  && WordDefaults.of(document.paragraphStyle(at)).equals(WordDefaults.BODY);
          paragraph(
              at,
              heads ? HEADER_ROW + "\\intbl" : "\\intbl",
              at + 1 == cell.endParagraph() ? "\\cell\n" : "\\par\n");
        }
      }
      out.append("\\row\n");
    }
  }

  private void paragraph(int index, String place, String end) {
    ParagraphStyle style = document.paragraphStyle(index);
    WordDefaults role = WordDefaults.of(style);
    boolean leftwards = isRightToLeft(index);
    out.append("\\pard\\plain")
        .append(styleWords(role))
        .append(place)
        .append(leftwards ? "\\rtlpar" : "")
        .append(spacing(role, style));
    out.append(
        switch (style.alignment()) {
          case START, END -> (style.alignment() == Alignment.END) == leftwards ? "\\ql" : "\\qr";
          case CENTER -> "\\qc";
          case JUSTIFY -> "\\qj";
        });
    out.append(Outline.isRule(document, index) ? "\\brdrb\\brdrs\\brdrw10" : "");
    style
        .listItem()
        .ifPresent(
            item -> {
              String label =
                  item.marker().isNumbered()
                      ? item.marker().format(lists.numberOf(index)) + "."
                      : WordList.glyph(
                          new ListLabel(item.marker(), 1, item.checked()), item.depth());
              out.append(
                  "\\fi-360\\ls"
                      + lists.idOf(index)
                      + "\\ilvl"
                      + item.depth()
                      + "{\\listtext "
                      + escape(label)
                      + "\\tab}");
            });
    for (List<TextRun> stretch : linkedStretches(index)) {
      Optional<String> link = stretch.get(0).style().link();
      link.ifPresent(
          url ->
              out.append(
                  "{\\field{\\*\\fldinst " + escape(Fields.instruction(url)) + "}{\\fldrslt "));
      stretch.forEach(this::run);
      out.append(link.isPresent() ? "}}" : "");
    }
    out.append(end);
  }

  private void run(TextRun run) {
    TextStyle style = run.style();
    StringBuilder words =
        new StringBuilder(style.code() ? "\\cs" + CODE_STYLE + font(WordDefaults.CODE_FONT) : "");
    words
        .append(style.bold() ? "\\b" : "")
        .append(style.italic() ? "\\i" : "")
        .append(style.underline() || style.link().isPresent() ? "\\ul" : "")
        .append(style.strikethrough() ? "\\strike" : "")
        .append(style.superscript() ? "\\super" : style.subscript() ? "\\sub" : "");
    style.fontFamily().ifPresent(it -> words.append(font(it)));
    style.fontSize().ifPresent(it -> words.append("\\fs").append(Math.round(2 * it)));
    style
        .color()
        .or(() -> style.link().map(url -> WordDefaults.LINK_COLOR))
        .ifPresent(it -> words.append("\\cf").append(color(it)));
    style.highlight().ifPresent(it -> words.append("\\chcbpat" + color(it) + "\\cb" + color(it)));
    Optional<String> picture =
        run.embed() instanceof Picture it ? RtfPictures.write(it) : Optional.empty();
    if (picture.isEmpty() && run.embed() instanceof Picture it && it.data().isPresent()) {
      conversion.reportLoss("GIF and BMP pictures are not kept in RTF.");
    }
    out.append('{')
        .append(words)
        .append(words.isEmpty() ? "" : " ")
        .append(picture.orElseGet(() -> escape(run.text())))
        .append('}');
  }

  /** A paragraph must repeat its style's formatting; the style's number only names it. */
  private String styleWords(WordDefaults role) {
    return "\\s"
        + role.index()
        + font(role.font())
        + "\\fs"
        + Math.round(2 * role.size())
        + (role.heading() > 0 ? "\\b\\keepn\\outlinelevel" + (role.heading() - 1) : "");
  }

  private static String spacing(WordDefaults role, ParagraphStyle style) {
    return "\\li"
        + role.leftTwips(style)
        + "\\lin"
        + role.leftTwips(style)
        + "\\sb"
        + WordParagraph.twips(style.spaceBefore().orElse(role.spaceBefore()))
        + "\\sa"
        + WordParagraph.twips(style.spaceAfter().orElse(role.spaceAfter()))
        + (style.lineSpacing().isPresent()
            ? "\\sl"
                + Math.round(WordDefaults.TWIPS_PER_LINE * style.lineSpacing().getAsDouble())
                + "\\slmult1"
            : "");
  }

  private String font(String name) {
    return "\\f" + fonts.computeIfAbsent(name, unseen -> fonts.size());
  }

  private int color(Rgb color) {
    return colors.computeIfAbsent(color, unseen -> colors.size() + 1);
  }
}
