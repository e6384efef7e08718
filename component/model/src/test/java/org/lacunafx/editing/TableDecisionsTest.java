package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Command;
import org.lacunafx.document.Grids;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Review;
import org.lacunafx.document.Rgb;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Table;
import org.lacunafx.document.TableBuilder;
import org.lacunafx.document.TableCell;
import org.lacunafx.document.TextStyle;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/** Some of a table's changes are accepted, and the others rejected. */
class TableDecisionsTest {
  private static final String SMALL = "|x\n{aa,bb,cc/dd,ee,ff/gg,hh,ii}\ny";
  private static final Command ENTER = typing("\n");

  /** Seeds in which one author deletes what another has changed. */
  private static final int[] RARE = {
    1162, 1514, 2694, 3489, 3878, 5592, 13339, 18701, 22776, 29329, 32400, 37751
  };

  private static final Command DELETE_ROW = Tables.delete(Axis.ROWS);

  @Test
  void aRejectedEnterLeavesItsCellWholeAfterAnotherIsAccepted() {
    RichDocument document = Notation.parse("|x\n{aA,bB/cC,dD}\ny").document();
    edit(document, "A", ENTER, document.text().indexOf('D'));
    edit(document, "B", ENTER, document.text().indexOf('C'));
    document.review().accept(document.review().changes().subList(0, 1));
    document.review().rejectAll();
    assertEquals("x\n{aA,bB/c\nC,dD}\ny", Grids.print(document));
  }

  @Test
  void soItDoesWhileAColumnIsPending() {
    RichDocument document = Notation.parse("|x\n{aA,bB/cC,dD}\ny").document();
    edit(document, "A", ENTER, document.text().indexOf('D'));
    edit(document, "B", ENTER, document.text().indexOf('C'));
    edit(document, "C", Tables.add(Axis.COLUMNS, true), document.text().indexOf('B'));
    Review review = document.review();
    review.accept(changesBy("B", review));
    review.reject(changesBy("A", review));
    assertEquals("x\n{aA,bB,/c\nC,dD,}\ny", Grids.print(document));
    review.reject(changesBy("C", review));
    assertEquals("x\n{aA,bB/c\nC,dD}\ny", Grids.print(document));
  }

  @Test
  void aMergedCellSpansTheAddedRowsThatAreAccepted() {
    RichDocument document = sample();
    edit(document, "A", Tables.add(Axis.ROWS, true), document.text().indexOf('i'));
    edit(document, "B", Tables.add(Axis.ROWS, true), document.text().indexOf('e'));
    document.review().accept(document.review().changes().subList(0, 1));
    document.review().rejectAll();
    assertEquals(
        "x\n{aa,b\nb,cc/dd,ee,f\nf\nf/^,,/^,hh,ii/^,k\nk,ll/mm,nn,oo}\ny", Grids.print(document));
  }

  @Test
  void anyChangeOfAColumnOrAMergeDecidesAllOfIt() {
    List<Command> commands =
        List.of(
            Tables.add(Axis.COLUMNS, false),
            Tables.add(Axis.COLUMNS, true),
            Tables.delete(Axis.COLUMNS),
            DELETE_ROW,
            Tables::split,
            (it, at) -> Tables.merge(it, new Selection(at.from(), at.from() + 4)),
            (it, at) -> Tables.merge(it, new Selection(at.from(), at.from() + 12)));
    for (Command command : commands) {
      for (char letter : "abcdeh".toCharArray()) {
        RichDocument edited = sample();
        edit(edited, "A", command, edited.text().indexOf(letter));
        for (TrackedChange change : edited.review().changes()) {
          String name = Grids.print(edited) + change;
          assertEquals(edited.review().original().snapshot(), decided(edited, change, false), name);
          assertEquals(Markup.accepted(edited.snapshot()), decided(edited, change, true), name);
        }
      }
    }
  }

  @Test
  void rowsThatReplaceOthersAreRejectedWithThemHoweverMany() {
    RichDocument document = Notation.parse(SMALL).document();
    var rows = new TableBuilder();
    "pqrstu".chars().forEach(it -> rows.row().cell("" + (char) it).cell("").cell(""));
    document.review().setTracking(true);
    document.splice(
        document.text().indexOf('g'),
        document.length() - 1,
        rows.build().withParagraphStyle(0, document.paragraphStyle(7)));
    assertEquals(8, Table.at(document, 1).orElseThrow().rowCount());
    document.review().reject(document.review().changes().subList(0, 1));
    assertEquals(SMALL.substring(1), Grids.print(document));
  }

  @Test
  void cellsThatArePastedOverChangeOnlyTheirText() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "A", Transfers.pasteText("p\tq\nr\ts", TextStyle.PLAIN), 5);
    assertEquals("x\n{aa,p,q/dd,r,s/gg,hh,ii}\ny", Grids.print(document));
    List<TrackedChange> changes = document.review().changes();
    assertEquals(
        List.of("bb", "p", "cc", "q", "ee", "r", "ff", "s"),
        changes.stream().map(TrackedChange::text).toList());
    document.review().reject(changes.subList(2, 4));
    assertEquals("x\n{aa,p,cc/dd,r,s/gg,hh,ii}\ny", Grids.print(document));
    new Markup(document.stories()).unfold(document.snapshot(), Assertions::fail);
  }

  @Test
  void aTableThatEndsADeletionComesBackWholeWhateverTookItsPlace() {
    for (Command command : List.of(Deleting::backward, typing("+"), Tables.insert(1, 2))) {
      RichDocument document = Notation.parse("|wx" + SMALL.substring(2)).document();
      var range = new Selection(1, document.length() - 2);
      edit(document, "A", (it, at) -> command.apply(it, range), 0);
      edit(document, "B", typing("+"), document.length());
      decideOneByOne(document.review(), "B", false);
      decideOneByOne(document.review(), "A", false);
      assertEquals("wx" + SMALL.substring(2), Grids.print(document));
    }
  }

  @Test
  void soItDoesWhenAProgramDeletesItWithTheTextAbove() {
    RichDocument document = Notation.parse("|wx" + SMALL.substring(2)).document();
    edit(document, "A", Tables.delete(Axis.COLUMNS), document.text().indexOf('c'));
    document.review().setAuthor("B");
    document.replace(1, document.length() - 2, "");
    edit(document, "C", typing("+"), document.length());
    decideOneByOne(document.review(), "C", false);
    assertEquals("wx" + SMALL.substring(2), Grids.print(document.review().original()));
    decideOneByOne(document.review(), "A", false);
    assertEquals("wxaabbccddeeffgghhiiy", document.review().original().text().replace("\n", ""));
  }

  @Test
  void aDecisionLeavesItsTableWholeEvenInsideATransaction() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "A", Tables.delete(Axis.COLUMNS), document.text().indexOf('c'));
    document.review().setTracking(false);
    document.transact(() -> Tables.add(Axis.ROWS, true).apply(document, Selection.at(2)));
    document.review().setTracking(true);
    document.transact(
        () -> {
          document.review().rejectAll();
          assertEquals("x\n{aa,bb,cc/,,/dd,ee,ff/gg,hh,ii}\ny", Grids.print(document));
          document.replace(0, 0, "+");
        });
    assertEquals(
        List.of("+"), document.review().changes().stream().map(TrackedChange::text).toList());
  }

  @Test
  void aTableAtTheStartOfARowComesAfterTheDeletedRowAbove() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "A", DELETE_ROW, document.text().indexOf('d'));
    edit(document, "B", Tables.insert(2, 2), document.text().indexOf('g'));
    decideOneByOne(document.review(), "A", false);
    assertEquals(3, Table.at(document, 1).orElseThrow().rowCount());
    decideOneByOne(document.review(), "B", false);
    assertEquals(SMALL.substring(1), Grids.print(document));
  }

  @Test
  void twoColumnsOfOneMinuteAreDecidedApart() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "A", Tables.add(Axis.COLUMNS, true), document.text().indexOf('a'));
    edit(document, "A", Tables.delete(Axis.COLUMNS), document.text().indexOf('c'));
    document.review().reject(document.review().changes().subList(0, 1));
    assertEquals("x\n{aa,bb/dd,ee/gg,hh}\ny", Grids.print(document));
    document.review().reject(document.review().changes().subList(0, 1));
    assertEquals(SMALL.substring(1), Grids.print(document));
  }

  @Test
  void whatAnotherTypedInAnAddedRowSharesItsFate() {
    for (boolean acceptedFirst : List.of(false, true)) {
      RichDocument document = Notation.parse(SMALL).document();
      edit(document, "A", Tables.add(Axis.ROWS, true), 2);
      edit(document, "B", typing("new"), document.text().indexOf('d') - 2);
      Review review = document.review();
      review.accept(acceptedFirst ? changesBy("B", review) : List.of());
      assertEquals("x\n{aa,bb,cc/,new,/dd,ee,ff/gg,hh,ii}\ny", Grids.print(document));
      review.reject(review.changes().subList(0, 1));
      assertEquals(SMALL.substring(1), Grids.print(document));
      assertFalse(review.hasChanges());
    }
  }

  @Test
  void textThatWasMovedIntoARejectedRowIsNotLost() {
    RichDocument document = Notation.parse(SMALL + " and words enough for a move").document();
    String start = Grids.print(document);
    edit(document, "A", Tables.add(Axis.ROWS, true), 2);
    Review review = document.review().setAuthor("B");
    document.replace(document.text().indexOf(" and"), document.length(), "");
    edit(document, "B", typing(" and words enough for a move"), document.text().indexOf("dd") - 2);
    decideOneByOne(review, "A", false);
    assertEquals(
        List.of(true, true), review.changes().stream().map(TrackedChange::isMove).toList());
    decideOneByOne(review, "B", false);
    assertEquals(start, Grids.print(document));
  }

  @Test
  void textThatWasMergedIntoARejectedRowIsNotLost() {
    for (boolean mergeFirst : List.of(true, false)) {
      RichDocument document = Notation.parse(SMALL).document();
      edit(document, "A", Tables.add(Axis.ROWS, true), 2);
      int below = document.text().indexOf('d');
      edit(document, "B", (it, at) -> Tables.merge(it, new Selection(below - 3, below)), 0);
      for (String author : mergeFirst ? List.of("B", "A") : List.of("A", "B")) {
        decideOneByOne(document.review(), author, author.equals("B"));
      }
      assertEquals("xaabbccddeeffgghhiiy", document.text().replace("\n", ""));
    }
  }

  @Test
  void aMergeLeavesAnEarlierDeletionToBeDecided() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "A", (it, at) -> Deleting.remove(it, new Selection(2, 4)), 0);
    edit(document, "B", (it, at) -> Tables.merge(it, new Selection(2, 4)), 0);
    decideOneByOne(document.review(), "B", true);
    decideOneByOne(document.review(), "A", false);
    assertEquals("x\n{aabb,^,cc/dd,ee,ff/gg,hh,ii}\ny", Grids.print(document));
  }

  @Test
  void aLetterThatComesBackInADeletedRowStaysWithIt() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "B", Deleting::forward, document.text().indexOf('e'));
    edit(document, "A", DELETE_ROW, document.text().indexOf('e'));
    Review review = document.review();
    review.reject(changesBy("B", review));
    assertEquals("x\n{aa,bb,cc/gg,hh,ii}\ny", Grids.print(document));
    assertEquals(
        List.of("dd\nee\nff\n"), review.changes().stream().map(TrackedChange::text).toList());
  }

  @Test
  void aRejectedColumnLeavesARowThatWasAddedLater() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "A", Tables.add(Axis.COLUMNS, true), 2);
    edit(document, "A", Tables.add(Axis.ROWS, true), document.text().indexOf('d'));
    edit(document, "A", typing("new"), document.text().indexOf('g') - 2);
    document.review().reject(document.review().changes().subList(0, 1));
    assertEquals("x\n{aa,bb,cc/dd,ee,ff/,new,/gg,hh,ii}\ny", Grids.print(document));
  }

  @Test
  void aSelectedRowComesBackWithItsCellOfAnAddedColumn() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "A", Tables.add(Axis.COLUMNS, true), 2);
    edit(document, "B", DELETE_ROW, document.text().indexOf('d'));
    document.review().reject(Selection.at(document.text().indexOf('g')));
    assertEquals("x\n{aa,,bb,cc/dd,,ee,ff/gg,,hh,ii}\ny", Grids.print(document));
  }

  @Test
  void anAcceptedColumnLeavesARowThatWasDeletedEarlier() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "A", DELETE_ROW, document.text().indexOf('d'));
    edit(document, "B", Tables.delete(Axis.COLUMNS), document.text().indexOf('b'));
    document.review().accept(document.review().changes().subList(0, 1));
    document.review().reject(document.review().changes());
    assertEquals("x\n{aa,cc/dd,ff/gg,ii}\ny", Grids.print(document));
  }

  @Test
  void theCellsThatADecisionCallsForAreNoNewChange() {
    RichDocument document = Notation.parse(SMALL).document();
    edit(document, "A", Tables.delete(Axis.COLUMNS), document.text().indexOf('c'));
    document.review().setTracking(false);
    document.transact(() -> Tables.add(Axis.ROWS, true).apply(document, Selection.at(2)));
    Review review = document.review().setTracking(true).setAuthor("B");
    document.replace(0, 0, "!");
    review.reject(changesBy("A", review));
    assertEquals("!x\n{aa,bb,cc/,,/dd,ee,ff/gg,hh,ii}\ny", Grids.print(document));
    assertEquals(List.of("!"), review.changes().stream().map(TrackedChange::text).toList());
  }

  @Test
  void earlierEditsAcceptedAndLaterOnesRejectedGiveTheTableInBetween() {
    List<Command> commands =
        List.of(
            ENTER,
            typing("+"),
            Deleting::backward,
            Deleting::forward,
            Tables.add(Axis.ROWS, false),
            Tables.add(Axis.ROWS, true),
            DELETE_ROW,
            Tables.add(Axis.COLUMNS, false),
            Tables.add(Axis.COLUMNS, true),
            Tables.delete(Axis.COLUMNS));
    for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 300); seed++) {
      var random = new SplittableRandom(seed);
      RichDocument document = Notation.parse(SMALL).document();
      var states = new ArrayList<>(List.of(Grids.print(document)));
      while (states.size() <= 4 && document.paragraphCount() > 5) {
        Command command = commands.get(random.nextInt(commands.size()));
        edit(document, "" + states.size(), command, 2 + random.nextInt(document.length() - 3));
        states.add(Grids.print(document));
      }
      int kept = random.nextInt(states.size());
      for (int author = states.size() - 1; author > 0; author--) {
        decideOneByOne(document.review(), "" + author, author <= kept);
      }
      assertEquals(states.get(kept), Grids.print(document), "seed " + seed + states);
    }
  }

  private static void decideOneByOne(Review review, String author, boolean accept) {
    for (int left = 9; !changesBy(author, review).isEmpty(); left--) {
      List<TrackedChange> one = changesBy(author, review).subList(0, 1);
      assertTrue(left > 0 && (accept ? review.accept(one) : review.reject(one)));
    }
  }

  private static Fragment<ParagraphStyle, TextStyle> decided(
      RichDocument edited, TrackedChange change, boolean accept) {
    RichDocument copy = RichDocument.of(edited.snapshot());
    assertTrue(
        accept ? copy.review().accept(List.of(change)) : copy.review().reject(List.of(change)));
    return copy.snapshot();
  }

  private static Command typing(String text) {
    return (it, at) -> Typing.insert(it, at, text, TextStyle.PLAIN);
  }

  @Test
  void anyMixOfDecisionsLeavesEachLetterInItsCell() {
    assertAll(
        IntStream.concat(
                IntStream.range(0, Integer.getInteger("fuzz.rounds", 300)), IntStream.of(RARE))
            .mapToObj(seed -> () -> check(seed)));
  }

  @Test
  void eitherOfTwoChangesToRowsAndColumnsIsDecidedAlone() {
    List<Command> ofColumns =
        List.of(
            Tables.add(Axis.COLUMNS, false),
            Tables.add(Axis.COLUMNS, true),
            Tables.delete(Axis.COLUMNS));
    List<Command> others =
        List.of(ENTER, Tables.add(Axis.ROWS, false), Tables.add(Axis.ROWS, true), DELETE_ROW);
    for (Command column : ofColumns) {
      for (Command other : Stream.concat(ofColumns.stream(), others.stream()).toList()) {
        for (String letters : List.of("ab", "ae", "ba", "ea", "dg", "fi", "ic")) {
          for (int way = 0; way < 16; way++) {
            checkPair(way < 8 ? List.of(column, other) : List.of(other, column), letters, way % 8);
          }
        }
      }
    }
  }

  /** The way's bits say whose change is decided first, and whether each is accepted. */
  private static void checkPair(List<Command> commands, String letters, int way) {
    RichDocument document = Notation.parse(SMALL).document();
    for (int turn = 0; turn < 2; turn++) {
      int at = document.text().indexOf(letters.charAt(turn));
      edit(document, "author " + turn, commands.get(turn), at < 0 ? 2 : at + 1);
    }
    String name = Grids.print(document) + "\n" + letters + " " + way + "\n";
    Review review = document.review();
    for (int turn = 0; turn < 2; turn++) {
      List<TrackedChange> changes = changesBy("author " + (turn ^ (way & 1)), review);
      boolean decided = (way & 2 << turn) == 0 ? review.accept(changes) : review.reject(changes);
      assertTrue(decided, name);
    }
    name += Grids.print(document);
    assertTogether(document, letter -> letter / 3, Table.Cell::row, name);
    assertTogether(document, letter -> letter % 3, Table.Cell::column, name);
  }

  /** Letters share a row or a column of the one table if, and only if, they once did. */
  private static void assertTogether(
      RichDocument document, IntUnaryOperator was, ToIntFunction<Table.Cell> is, String name) {
    Table table = Table.at(document, 1).orElseThrow();
    assertEquals(document.paragraphCount() - 1, table.endParagraph(), name);
    Map<Integer, Integer> lines = new TreeMap<>();
    for (int at = 2; at < document.length() - 1; at++) {
      if (document.charAt(at) >= 'a') {
        int line = is.applyAsInt(table.cellOf(document.paragraphAt(at)));
        assertEquals(
            lines.computeIfAbsent(was.applyAsInt(document.charAt(at) - 'a'), first -> line),
            line,
            name);
      }
    }
    assertEquals(lines.size(), Set.copyOf(lines.values()).size(), name);
  }

  private static void check(int seed) {
    var random = new Random(seed * 7919L);
    RichDocument document = sample();
    List<Command> commands =
        List.of(
            ENTER,
            ENTER,
            Deleting::backward,
            Deleting::forward,
            typing("+"),
            Formatting.restyleParagraphs(it -> it.withHeading(2)),
            Tables.add(Axis.ROWS, false),
            Tables.add(Axis.ROWS, true),
            DELETE_ROW);
    for (int edits = 2 + random.nextInt(5); edits > 0 && document.paragraphCount() > 9; edits--) {
      int at = 2 + random.nextInt(document.length() - 3);
      Command command = commands.get(random.nextInt(commands.size()));
      // The merged cell is written anew if its first row goes, and earlier changes stay in the old.
      if (command != DELETE_ROW || !isBesideTopOfMerged(document, at)) {
        edit(document, random.nextBoolean() ? "A" : "B", command, at);
      }
    }
    var story = new StringBuilder("seed " + seed + "\n" + Grids.print(document) + "\n");
    Review review = document.review();
    while (review.hasChanges()) {
      List<TrackedChange> one =
          List.of(review.changes().get(random.nextInt(review.changes().size())));
      boolean accept = random.nextBoolean();
      assertTrue(accept ? review.accept(one) : review.reject(one));
      story.append(accept ? "accept " : "reject ").append(one).append('\n');
      String name = story.append(Grids.print(document)).append('\n').toString();
      assertEquals(3, Table.at(document, 1).orElseThrow().columnCount(), name);
      assertTogether(document, letter -> letter / 3, Table.Cell::row, name);
      assertTogether(document, letter -> letter % 3, Table.Cell::column, name);
    }
  }

  /** Its shade tells the merged cell, even once it spans one row. */
  private static boolean isBesideTopOfMerged(RichDocument document, int offset) {
    Table table = Table.at(document, document.paragraphAt(offset)).orElseThrow();
    return table.row(table.cellOf(document.paragraphAt(offset)).row()).stream()
        .anyMatch(it -> it.format().shade().isPresent());
  }

  private static List<TrackedChange> changesBy(String author, Review review) {
    return review.changes().stream().filter(it -> it.revision().author().equals(author)).toList();
  }

  private static void edit(RichDocument document, String author, Command command, int at) {
    document.review().setAuthor(author).setTracking(true);
    document.transact(() -> command.apply(document, Selection.at(at)));
  }

  private static RichDocument sample() {
    var table = new TableBuilder();
    table.row().cell("aa").cell("b\nb").cell("cc");
    table
        .row()
        .cell(
            Fragment.of("dd", ParagraphStyle.BODY, TextStyle.PLAIN),
            TableCell.PLAIN.withSpans(3, 1).withShade(Rgb.of(0xEEEEEE)));
    table.cell("ee").cell("f\nf\nf");
    table.row().cell("hh").cell("ii");
    table.row().cell("k\nk").cell("ll");
    table.row().cell("mm").cell("nn").cell("oo");
    RichDocument document = RichDocument.of("x\ny");
    document.replace(2, 2, table.build());
    return document;
  }
}
