package org.lacunafx.docx;

import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Direction;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;

/** Seeded documents that use everything the model holds, with text that is awkward to escape. */
final class RandomDocuments {
  /** A red dot. */
  public static final PictureData DOT =
      PictureData.of(
          Base64.getDecoder()
              .decode(
                  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC"));

  private static final List<String> WORDS =
      List.of(
          "plain",
          "word",
          " ",
          " ",
          "  ",
          "*",
          "**",
          "_",
          "<b>",
          "&amp;",
          "{",
          "}",
          "\\",
          "\\par",
          "|",
          "1.",
          "#",
          "-",
          "`",
          "[x]",
          "(",
          "!",
          "~~",
          "\"",
          "é",
          "€",
          "日本",
          "שלום",
          "😀",
          "\t",
          "\u2028",
          "\u00A0",
          "a@b.org",
          "www.a.org",
          ">",
          "=");

  private final Random random;

  private RandomDocuments(long seed) {
    random = new Random(seed);
  }

  public static RichDocument of(long seed) {
    var maker = new RandomDocuments(seed * 7919);
    var all = new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (int i = 0; i < 8; i++) {
      all.append(maker.oneIn(6) ? maker.table() : maker.paragraphs())
          .newParagraph(ParagraphStyle.BODY);
    }
    var document = RichDocument.of(all.append("end", TextStyle.PLAIN).build());
    document.setProperty(RichDocument.TITLE, "A <title> & {more}");
    return document;
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Fragment<ParagraphStyle, TextStyle> table() {
    var table = new TableBuilder().columnWidths(List.of(1.0, 1.0 + random.nextInt(2), 2.0));
    for (int row = 0; row < 3; row++) {
      table.row();
      boolean header = row == 0 && oneIn(2);
      for (int column = 0; column < 3; column++) {
        var format = TableCell.PLAIN.withSpans(oneIn(6) ? 2 : 1, oneIn(6) ? 2 : 1);
        table.cell(
            paragraphs(), format.withHeader(header).withShade(oneIn(5) ? Rgb.of(0xDDEEFF) : null));
      }
    }
    return table.build();
  }

  private Fragment<ParagraphStyle, TextStyle> paragraphs() {
    var all = new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    boolean list = oneIn(3);
    for (int count = 1 + random.nextInt(list ? 4 : 2); count > 0; count--) {
      if (oneIn(20)) {
        all.append("\uFFFC", TextStyle.PLAIN.withEmbed(HorizontalRule.INSTANCE));
      } else {
        all.paragraphStyle(paragraphStyle().withListItem(list ? listItem() : null));
        words(all);
      }
      if (count > 1) {
        all.newParagraph(ParagraphStyle.BODY);
      }
    }
    return all.build();
  }

  private void words(FragmentBuilder<ParagraphStyle, TextStyle> all) {
    for (int runs = random.nextInt(5); runs > 0; runs--) {
      if (oneIn(12)) {
        all.append(
            "\uFFFC",
            TextStyle.PLAIN.withEmbed(
                any(
                    List.of(
                        Picture.of(DOT).withAltText("a \"dot\""),
                        Picture.of(DOT).withSize(40, 20),
                        Picture.linked("https://example.org/a.png").withAltText("far"),
                        new InlineNode("mention", "7", "@seven")))));
      } else {
        all.append(any(WORDS) + any(WORDS), oneIn(2) ? TextStyle.PLAIN : textStyle());
      }
    }
  }

  private TextStyle textStyle() {
    var style =
        TextStyle.PLAIN
            .withBold(oneIn(3))
            .withItalic(oneIn(3))
            .withUnderline(oneIn(6))
            .withStrikethrough(oneIn(6))
            .withCode(oneIn(6))
            .withSuperscript(oneIn(9))
            .withSubscript(oneIn(9))
            .withFontFamily(oneIn(6) ? any(List.of("Georgia", "A \"B\" <c> {d}")) : null)
            .withColor(oneIn(6) ? Rgb.of(0xC02040) : null)
            .withHighlight(oneIn(6) ? Rgb.of(0xFFEE88) : null)
            .withLink(
                oneIn(6)
                    ? any(List.of("https://example.org/?a=1&b=(2)", "mailto:a@example.org", "#top"))
                    : null);
    return oneIn(6) ? style.withFontSize(any(List.of(9.5, 18.0))) : style;
  }

  private ParagraphStyle paragraphStyle() {
    var style =
        ParagraphStyle.BODY
            .withHeading(oneIn(5) ? 1 + random.nextInt(6) : 0)
            .withQuote(oneIn(8))
            .withCodeBlock(oneIn(10))
            .withCodeLanguage(oneIn(20) ? "java" : null)
            .withIndent(oneIn(8) ? 2 : 0)
            .withAlignment(oneIn(4) ? any(List.of(Alignment.values())) : Alignment.START)
            .withDirection(oneIn(8) ? Direction.RIGHT_TO_LEFT : Direction.AUTO);
    return oneIn(8) ? style.withLineSpacing(1.5).withSpaceBefore(6).withSpaceAfter(18) : style;
  }

  private ListItem listItem() {
    var item =
        ListItem.of(any(List.of(ListMarker.values())))
            .withDepth(random.nextInt(3))
            .withChecked(oneIn(2));
    return oneIn(6) ? item.withStart(5) : item;
  }
}
