package org.lacunafx.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;

/** Random edits to files that are spelled in every way: what is saved must be the document. */
class MarkdownEditsTest {
  /** Each # in a word becomes a number of its own, by which a block is found again. */
  private static final List<String> BLOCKS =
      List.of(
          "Plain word# and _light word#_ or __heavy word#__,\nwrapped by word#   \nwith a break.",
          "Title word#\n=====",
          "## Closed word# ##",
          "*   one word#\n*   two word#\n\t* tab word#\n\t* tab word#",
          "1) one word#\n1) two word#\n\n   more word#",
          "+ [ ] task word#\n+ [X] done word#\n+ bullet word#",
          ">quoted word#\nlazy word#\n>\n>> inner word#\n>> - item word#",
          "> [!NOTE]\n> An alert word#.",
          "~~~~ java title=x\ncode word#\n\n  more word#\n~~~~",
          "Lead word#:\n\n    indented word#\n    code word#",
          "| Name word#   | Size |\n|:-------------|-----:|\n| cell word#   |    1 |\n| a \\| word# | 2",
          "A [link word#][ref] and [ref] and <https://a.org/word> word#.",
          "A claim word#.[^note] And $x_1 * \\{y\\}$ for $5, [[Wiki page]], {{ a_b }} word#.",
          "<details>\n<summary>Raw</summary>\n\nInside word# <kbd>K</kbd> &copy; 2 * 3 a_b [x].\n\n</details>",
          "* * *",
          "7. seven word#\n   > quote word#\n\n   | a | b |\n   |---|---|\n   | c word# | d |\n8. eight word#",
          "![A picture](a.png 'Its title') word# www.example.org/a_b");

  private static final String DEFINITIONS =
      "[ref]: <https://a.org/1>  'Title'\n[^note]: The note\n    goes on.";
  private static final List<String> TYPED =
      List.of(
          "x", " new ", "*", "_", "$", "[", "]", "`", "<b>", "&amp;", "\n", "\n", "|", "{{", "1. ",
          "# ", "\\", "é", "\u2028", ":", "!");

  private static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("fuzz.rounds", 100));
  }

  private static List<String> blocks(Random random) {
    var blocks = new ArrayList<>(BLOCKS);
    Collections.shuffle(blocks, random);
    int[] count = {100};
    var numbered = new ArrayList<String>();
    for (String block : blocks.subList(0, 7)) {
      numbered.add(Pattern.compile("(?<=word)#").matcher(block).replaceAll(it -> "" + count[0]++));
      numbered.add("Between word" + count[0]++ + " [ref].[^note]");
    }
    return numbered;
  }

  private static String fileOf(List<String> blocks, String ending) {
    return ("---\ntitle: a_b\n---\n\n" + String.join("\n\n", blocks) + "\n\n\n" + DEFINITIONS)
        .replace("\n", ending);
  }

  @Test
  void typingInWordsChangesThoseWordsAlone() throws IOException {
    for (int seed : seeds().toArray()) {
      var random = new Random(seed);
      String file = fileOf(blocks(random), random.nextBoolean() ? "\n" : "\r\n");
      RichDocument document = DocumentFormats.MARKDOWN.parse(file);
      for (int save = 0; save < 3; save++) {
        var words = Pattern.compile("word\\d+").matcher(document.text()).results().toList();
        MatchResult word = words.get(random.nextInt(words.size()));
        document.replace(word.start() + 2, word.start() + 2, "qz");
        file = file.replace(word.group(), "woqz" + word.group().substring(2));
        var conversion = new Conversion();
        assertEquals(
            file, DocumentFormats.MARKDOWN.print(document.snapshot(), conversion), "seed " + seed);
        assertEquals(List.of(), conversion.losses());
      }
    }
  }

  @Test
  void whatIsSavedReadsBackAsTheDocumentAndUntouchedBlocksKeepTheirBytes() throws IOException {
    int lossless = 0;
    for (int seed : seeds().toArray()) {
      var random = new Random(seed);
      List<String> blocks = blocks(random);
      String ending = random.nextInt(4) == 0 ? "\r\n" : "\n";
      String file = fileOf(blocks, ending);
      RichDocument document = DocumentFormats.MARKDOWN.parse(file);
      // Edits stay between two of the paragraphs that part the blocks.
      int first = 1 + 2 * random.nextInt(4);
      int last = first + 2 + 2 * random.nextInt(2);
      String opening = blocks.get(first).substring(0, 15);
      String closing = blocks.get(last).substring(0, 15);
      for (int save = 0; save < 3; save++) {
        int from =
            document.paragraphEnd(document.paragraphAt(document.text().indexOf(opening))) + 1;
        edit(document, from, Math.max(from, document.text().indexOf(closing) - 1), random);
        var conversion = new Conversion();
        String saved = DocumentFormats.MARKDOWN.print(document.snapshot(), conversion);
        String story =
            "seed " + seed + ", save " + save + ", " + conversion.losses() + ":\n" + saved;
        assertTrue(
            saved.startsWith(
                file.substring(0, file.indexOf(blocks.get(first)) + blocks.get(first).length())),
            story);
        assertTrue(
            saved.endsWith(file.substring(file.indexOf(closing) + blocks.get(last).length())),
            story);
        RichDocument reread = DocumentFormats.MARKDOWN.parse(saved);
        assertFalse(story.contains("afresh"), story);
        if (conversion.losses().isEmpty()) {
          lossless++;
          assertEquals(describe(document), describe(reread), story);
        } else {
          assertEquals(lettersOf(document), lettersOf(reread), story);
        }
      }
    }
    assertTrue(lossless > seeds().count(), "only " + lossless + " saves lost nothing");
  }

  private static void edit(RichDocument document, int least, int most, Random random) {
    int from = least + random.nextInt(most - least + 1);
    int to = Math.min(most, from + random.nextInt(random.nextBoolean() ? 8 : 60));
    int paragraph = document.paragraphAt(from);
    switch (random.nextInt(8)) {
      case 0, 1, 2 -> document.replace(from, from, TYPED.get(random.nextInt(TYPED.size())));
      case 3 -> document.replace(from, to, "");
      case 4 -> document.restyle(from, to, it -> it.withBold(!it.bold()));
      case 5 -> document.restyle(from, to, it -> it.withItalic(true));
      case 6 -> {
        var moved = document.slice(from, to);
        document.replace(from, to, "");
        int target = least + random.nextInt(most - (to - from) - least + 1);
        document.replace(target, target, moved);
      }
      default -> {
        List<UnaryOperator<ParagraphStyle>> changes =
            List.of(
                it -> it.withHeading(2),
                it -> it.withQuote(!it.quote()),
                it -> it.withListItem(ListItem.of(ListMarker.BULLET)),
                it -> it.withListItem(ListItem.of(ListMarker.DECIMAL)),
                it -> it.withListItem(null).withHeading(0));
        document.restyleParagraphs(
            paragraph, paragraph + 1, changes.get(random.nextInt(changes.size())));
      }
    }
  }

  /** Embeds may have become their text, so only what was numbered is compared. */
  private static List<String> lettersOf(RichDocument document) {
    return Pattern.compile("word\\d{3}")
        .matcher(document.text())
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** HTML has all of a document's tree, and none of the marks that make no difference to it. */
  private static String describe(RichDocument given) throws IOException {
    RichDocument document = RichDocument.of(given.snapshot());
    // One loose item makes a list loose, and a list of one paragraph cannot be.
    document.restyleParagraphs(
        0,
        document.paragraphCount(),
        style ->
            style.withContainers(
                style.containers().stream()
                    .map(
                        it ->
                            it.listItem()
                                .map(item -> it.withListItem(item.withLoose(false)))
                                .orElse(it))
                    .toList()));
    // An empty cell takes the alignment of its column.
    return DocumentFormats.HTML
        .print(document)
        .replaceAll("<p style=\"text-align: \\w+\"><br></p>\n", "<br>");
  }
}
