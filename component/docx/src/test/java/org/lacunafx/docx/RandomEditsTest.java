package org.lacunafx.docx;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Border;
import org.lacunafx.document.Command;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Indents;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.NamedStyle;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Review;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Axis;
import org.lacunafx.editing.Deleting;
import org.lacunafx.editing.Formatting;
import org.lacunafx.editing.Tables;
import org.lacunafx.editing.Transfers;
import org.lacunafx.editing.Typing;
import org.lacunafx.format.Conversion;
import org.lacunafx.text.Graphemes;
import org.lacunafx.text.Selection;

/**
 * After random edits, undo and pastes, a file is valid and reads back as the document. Set {@code
 * fuzz.rounds} for a longer run, and {@code docx.keep} to a folder to have the files put there.
 */
class RandomEditsTest {
  private final Random random = new Random();

  @Test
  void ofOurOwnContract() throws IOException {
    check(Map.of("contract.docx", Samples.contract()), Integer.getInteger("fuzz.rounds", 60));
  }

  @Test
  void ofSharedFiles() throws IOException {
    check(Samples.shared(), Integer.getInteger("fuzz.rounds", 60) / 30);
  }

  @Test
  void anEditToOneWordChangesOnlyThatWord() throws IOException {
    checkOneWord("contract", Samples.contract());
  }

  @Test
  void anEditToOneWordOfASharedFileChangesOnlyThatWord() throws IOException {
    assertAll(
        Samples.shared().entrySet().stream()
            .map(file -> () -> checkOneWord(file.getKey(), file.getValue())));
  }

  private static void checkOneWord(String name, byte[] file) throws IOException {
    RichDocument document = Samples.read(file);
    var conversion = new Conversion();
    var old = new Judge(file);
    Pattern.compile("\\p{IsLatin}{4}")
        .matcher(document.text())
        .results()
        .map(it -> it.start() + 2)
        .filter(
            at ->
                document.insertionStyle(at, at).equals(document.styleAt(at))
                    && document.styleAt(at).get(Setting.CHOICES).isEmpty())
        .findFirst()
        .ifPresent(at -> document.replace(at, at, "qzq"));
    var edited = new Judge(Samples.write(document, conversion));
    assertEquals(
        old.canonical("word/document.xml"),
        edited.canonical("word/document.xml").replace("qzq", ""),
        name);
    assertEquals(old.parts.keySet(), edited.parts.keySet(), name);
    old.parts.keySet().stream()
        .filter(it -> !it.equals("word/document.xml"))
        .forEach(it -> assertArrayEquals(old.parts.get(it), edited.parts.get(it), name + " " + it));
    document.history().undo();
    assertArrayEquals(file, Samples.write(document, conversion), name);
    assertEquals(List.of(), conversion.losses(), name);
  }

  private void check(Map<String, byte[]> files, int rounds) throws IOException {
    var sources = new ArrayList<>(List.of(Samples.read(Samples.contract()), RandomDocuments.of(1)));
    var inherited = new HashSet<String>();
    for (byte[] file : files.values()) {
      sources.add(Samples.read(file));
    }
    for (byte[] file : files.values()) {
      new Judge(file).faults().stream().filter(it -> it.startsWith("cvc")).forEach(inherited::add);
    }
    var checks = new ArrayList<Executable>();
    for (var file : files.entrySet()) {
      var known = new Judge(file.getValue()).faults();
      known.addAll(inherited);
      for (int round = 0; round < rounds; round++) {
        String name = round + "-" + file.getKey();
        checks.add(() -> check(name, file.getValue(), sources, known));
      }
    }
    assertAll(checks);
  }

  private void check(String name, byte[] file, List<RichDocument> sources, Set<String> known)
      throws IOException {

    random.setSeed(name.hashCode());
    RichDocument document = Samples.read(file);
    boolean tracked = random.nextBoolean();
    for (int edits = 1 + random.nextInt(12); edits > 0; edits--) {
      document.review().setAuthor(any(List.of("A", "B"))).setTracking(tracked);
      if (random.nextInt(6) == 0) {
        review(document.review(), range(document));
      } else {
        edit(document, any(sources));
      }
    }
    var conversion = new Conversion();
    byte[] saved = Samples.write(document, conversion);
    if (System.getProperty("docx.keep") != null) {
      Files.write(Path.of(System.getProperty("docx.keep"), name), saved);
    }
    assertEquals(
        List.of(),
        new Judge(saved).faults().stream().filter(it -> !known.contains(it)).toList(),
        name);
    RichDocument reread = Samples.read(saved);
    ReadBack.assertSame(document, reread, conversion.losses(), name);
    if (tracked) {
      ReadBack.assertSame(
          document.review().original(),
          reread.review().original(),
          conversion.losses(),
          name + ", rejected");
    }
    assertEquals(commentsOf(document), commentsOf(reread), name);
  }

  private static List<String> commentsOf(RichDocument document) {
    return document.review().comments().stream()
        .map(
            it ->
                it.resolved()
                    + " "
                    + it.entries().stream().map(entry -> entry.author() + entry.text()).toList())
        .sorted()
        .toList();
  }

  private void review(Review review, Selection selection) {
    List<Comment> comments = review.comments();
    switch (random.nextInt(comments.isEmpty() ? 3 : 6)) {
      case 0 -> review.accept(selection);
      case 1 -> review.reject(selection);
      case 2 -> review.addComment(selection.from(), selection.to(), "Why <so>?\nSay.");
      case 3 -> review.reply(any(comments), "Because.");
      case 4 -> review.update(any(comments).withResolved(true).withText(0, "Never mind"));
      default -> review.remove(any(comments));
    }
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Selection range(RichDocument document) {
    int from = Graphemes.floor(document, random.nextInt(document.length() + 1));
    return new Selection(
        from,
        Graphemes.floor(
            document,
            Math.min(document.length(), from + random.nextInt(any(List.of(1, 5, 40, 400))))));
  }

  private void edit(RichDocument document, RichDocument other) {
    if (random.nextInt(10) == 0) {
      document.history().undo();
      return;
    }
    Selection selection = range(document);

    var styles = new NamedStyles(document.stories()).all();
    Command command =
        switch (random.nextInt(12)) {
          case 0, 1 ->
              (it, at) ->
                  Typing.insert(
                      it,
                      at,
                      any(List.of("new", "\n", " a\tb ", "<&>", "x\ny")),
                      it.insertionStyle(at.from(), at.to()));
          case 2, 3 -> any(List.<Command>of(Deleting::backward, Deleting::forward));
          case 4 ->
              Formatting.restyle(
                  any(
                      List.<UnaryOperator<TextStyle>>of(
                          it -> it.withBold(!it.bold()),
                          it -> it.withItalic(!it.italic()),
                          it -> it.withFontSize(17),
                          it -> it.withLink(null),
                          it -> it.withLink("https://example.org/new"),
                          it -> it.withColor(Rgb.of(0x118833)),
                          Formatting::cleared)));
          case 5 ->
              Formatting.restyleParagraphs(
                  any(
                      List.<UnaryOperator<ParagraphStyle>>of(
                          it -> it.withHeading(2),
                          it -> it.withAlignment(Alignment.CENTER),
                          it -> it.withListItem(ListItem.of(ListMarker.DECIMAL)),
                          it -> it.withListItem(null),
                          it -> new Indents(50, 10, -20).applyTo(it),
                          it ->
                              it.with(Setting.SHADE, Rgb.of(0xEEDDCC))
                                  .with(Setting.BORDERS, Map.of(Border.Side.TOP, Border.THIN)),
                          it ->
                              it.with(
                                  Setting.TAB_STOPS,
                                  List.of(
                                      new TabStop(200, TabStop.Kind.END, TabStop.Leader.DOTS))))));
          case 6 -> Transfers.paste(Transfers.copy(document, range(document)));
          case 7, 8 -> Transfers.paste(Transfers.copy(other, range(other)));
          case 9 -> Transfers.drag(range(document).from(), false);
          case 10 ->
              any(
                  List.<Command>of(
                      Tables.add(any(List.of(Axis.values())), random.nextBoolean()),
                      Tables.delete(any(List.of(Axis.values()))),
                      Tables::merge,
                      Tables::split,
                      Tables::toggleHeaderRow,
                      Tables.insert(2, 2)));
          default ->
              styles.isEmpty()
                  ? Formatting::indent
                  : any(
                      List.<Command>of(
                          Formatting::indent,
                          NamedStyles.apply(any(styles).name()),
                          enlarged(any(styles))));
        };
    document.transact(() -> command.apply(document, selection));
  }

  private static Command enlarged(NamedStyle style) {
    return NamedStyles.define(
        style.with(style.paragraph(), style.text().withFontSize(15).withItalic(true)));
  }
}
