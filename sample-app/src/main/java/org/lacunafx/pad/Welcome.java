package org.lacunafx.pad;

import java.util.List;
import java.util.stream.Stream;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/** The document that Pad opens on. */
final class Welcome {
  private static final TextStyle PLAIN = TextStyle.PLAIN;
  private static final ParagraphStyle BODY = ParagraphStyle.BODY;

  private final FragmentBuilder<ParagraphStyle, TextStyle> page =
      new FragmentBuilder<>(BODY.withHeading(1), PLAIN);

  static RichDocument document() {
    Welcome welcome = new Welcome();
    welcome.text();
    welcome.blocks();
    return RichDocument.of(welcome.page.build());
  }

  private void text() {
    page.append("Welcome to Lacuna Pad", PLAIN);
    page.newParagraph(BODY).append("This page is yours to edit. Text can be ", PLAIN);
    sample("bold", PLAIN.withBold(true));
    sample("italic", PLAIN.withItalic(true));
    sample("underlined", PLAIN.withUnderline(true));
    sample("struck out", PLAIN.withStrikethrough(true));
    sample("coloured", PLAIN.withColor(Rgb.of(0xD12F2F)));
    sample("highlighted", PLAIN.withHighlight(Rgb.of(0xFEF08A)));
    sample("large", PLAIN.withFontSize(16));
    sample("in another font", PLAIN.withFontFamily("Serif"));
    sample("code", PLAIN.withCode(true));
    page.append("or a ", PLAIN).append("link", PLAIN.withLink("https://openjfx.io"));
    page.append(". It can go down, as in H", PLAIN).append("2", PLAIN.withSubscript(true));
    page.append("O, and up, as in mc", PLAIN)
        .append("2", PLAIN.withSuperscript(true))
        .append(".", PLAIN);
    page.newParagraph(BODY.withQuote(true));
    page.append(
        "A lacuna is a gap in a manuscript. Here it is the gap in the buffer, which waits wherever you last typed.",
        PLAIN.withItalic(true));
  }

  private void blocks() {
    ListItem task = ListItem.of(ListMarker.CHECK_BOX);
    page.newParagraph(BODY.withHeading(2)).append("Things to try", PLAIN);
    item(task.withChecked(true), "Open Lacuna Pad");
    item(task, "Start a line with # or - or 1. and a space, or put **stars** around a word");
    item(task, "Open a file, however big");
    item(
        ListItem.of(ListMarker.DECIMAL).withDepth(1),
        "Word, RTF, HTML, Markdown and text files all open");
    item(ListItem.of(ListMarker.DECIMAL).withDepth(1), "A .lacuna file keeps everything");
    page.newParagraph(BODY.withHeading(2)).append("Tables and code", PLAIN).newParagraph(BODY);
    TableBuilder table = new TableBuilder().columnWidths(List.of(1.0, 3.0)).row();
    Stream.of("Key", "What it does")
        .forEach(it -> table.cell(Fragment.of(it, BODY, PLAIN), TableCell.PLAIN.withHeader(true)));
    table.row().cell("Tab").cell("Goes to the next cell, and in the last one adds a row");
    table.row().cell("F12").cell("Shows the buffer beside the text, live");
    page.append(table.build());
    page.newParagraph(BODY.withCodeLanguage("java"));
    page.append(
        "RichTextEditor editor = new RichTextEditor();\nstage.setScene(new Scene(editor));", PLAIN);
    page.newParagraph(BODY.withAlignment(Alignment.CENTER))
        .append("Help › Gallery of examples has more, each beside its code.", PLAIN);
  }

  private void sample(String name, TextStyle style) {
    page.append(name, style).append(", ", PLAIN);
  }

  private void item(ListItem item, String text) {
    page.newParagraph(BODY.withListItem(item)).append(text, PLAIN);
  }
}
