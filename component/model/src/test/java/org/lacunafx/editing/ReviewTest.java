package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Alignment;
import org.lacunafx.document.Comment;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Grids;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Review;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.document.TrackedChange;
import org.lacunafx.text.EditFilter;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

class ReviewTest {
  private EditSession session;
  private RichDocument document;
  private Review review;

  private void open(String notation) {
    session = Notation.parse(notation);
    document = session.document();
    review = document.review().setAuthor("A").setTracking(true);
  }

  private void type(String text) {
    text.chars().forEach(it -> session.type(Character.toString(it)));
  }

  private void assertChanges(String... expected) {
    assertEquals(
        List.of(expected),
        review.changes().stream()
            .map(it -> "%s %s %s".formatted(it.revision().author(), it.kind(), it.text()))
            .toList());
  }

  private List<String> commented() {
    return review.comments().stream()
        .map(it -> it.text() + ":" + document.text(it.from(), it.to()))
        .toList();
  }

  @Test
  void typingOverAWordIsADeletionAndAnInsertion() {
    open("A fee of [10] pounds");
    type("90");
    assertEquals("A fee of 90 pounds", document.text());
    assertChanges("A DELETION 10", "A INSERTION 90");
    review.reject(review.changes().subList(0, 1));
    assertEquals("A fee of 1090 pounds", document.text());
    session.undo();
    assertChanges("A DELETION 10", "A INSERTION 90");
  }

  @Test
  void aListCountsOnPastInnerItemsWhenItsCutIsRejected() {
    open("1:one\n1:|two\n1.:a\n1.:b\n1.:c\n1:three\nend");
    var start = document.slice(0, document.length());
    session.run(Lists.mark(ListMarker.BULLET));
    document.replace(document.length(), document.length(), "!");
    review.reject(review.changes().subList(0, 1));
    assertEquals(start, document.slice(0, start.length()));
  }

  @Test
  void aWordIsStillOneUndoStepAndOneStory() {
    open("one two|");
    for (int i = 0; i < 3; i++) {
      session.runTyping(Deleting::backward);
    }
    assertEquals(1, document.stories().size());
    type("six");
    assertChanges("A DELETION two", "A INSERTION six");
    session.undo();
    assertChanges("A DELETION two");
    session.undo();
    assertEquals("one two", document.text());
    assertFalse(review.hasChanges());
  }

  @Test
  void ownInsertionGoesButAnothersIsMarked() {
    open("#:a|\nb");
    session.enter();
    type("xy");
    assertChanges("A INSERTION \nxy");
    review.setAuthor("B");
    session.run(Deleting::backward);
    assertChanges("A INSERTION \nxy", "B DELETION y");
    session.undo();
    review.setAuthor("A");
    for (int i = 0; i < 3; i++) {
      session.run(Deleting::backward);
    }
    assertEquals("#:a|\nb", Notation.print(session));
    assertFalse(review.hasChanges());
  }

  @Test
  void formattingThatIsTakenBackLeavesNoChange() {
    open("a [b] c");
    session.restyle(it -> it.withBold(true));
    session.run(Formatting.restyleParagraphs(it -> it.withAlignment(Alignment.END)));
    assertChanges("A PARAGRAPH a b c\n", "A FORMATTING b");
    session.restyle(it -> it.withBold(false));
    review.reject(Selection.at(0));
    assertEquals(RichDocument.of("a b c").snapshot(), document.snapshot());
  }

  @Test
  void rejectingAJoinGivesEachParagraphItsStyle() {
    open("#:a|\n-:b\nc");
    session.run(Deleting::forward);
    document.replace(document.length(), document.length(), "!");
    assertChanges("A DELETION \n", "A INSERTION !");
    review.reject(Selection.at(1));
    assertEquals("#:a\n-:b\nc!", Notation.print(session).replace("|", ""));
  }

  @Test
  void aRowIsOneChange() {
    open("{a|,b/c,d}\nend");
    session.run(Tables.delete(Axis.ROWS));
    document.replace(document.length(), document.length(), "!");
    assertChanges("A DELETION a\nb\n", "A INSERTION !");
    review.reject(review.changes().subList(0, 1));
    assertEquals("{a,b/c,d}\nend!", Grids.print(document));
    session.select(Selection.at(0));
    session.run(Tables.add(Axis.ROWS, false));
    assertChanges("A INSERTION \n\n", "A INSERTION !");
    review.reject(review.changes().subList(0, 1));
    assertEquals("{a,b/c,d}\nend!", Grids.print(document));
  }

  @Test
  void aMoveIsDecidedWhole() {
    open("[A whole sentence. ]Then more. ");
    session.run(Transfers.drag(document.length(), false));
    assertEquals(
        List.of(true, true), review.changes().stream().map(TrackedChange::isMove).toList());
    review.reject(review.changes().subList(1, 2));
    assertEquals("A whole sentence. Then more. ", document.text());
  }

  @Test
  void onlyTheSelectedPartIsDecided() {
    open("|");
    type("abcdef");
    review.reject(new Selection(1, 3));
    review.accept(new Selection(2, 4));
    assertEquals("adef", document.text());
    assertChanges("A INSERTION ad");
  }

  @Test
  void nextAndPreviousGoRound() {
    open("a [b] c");
    type("x");
    assertEquals("b", review.next(Selection.at(0)).orElseThrow().text());
    assertEquals("x", review.next(Selection.at(2)).orElseThrow().text());
    assertEquals("b", review.next(new Selection(2, 3)).orElseThrow().text());
    assertEquals("x", review.previous(Selection.at(2)).orElseThrow().text());
  }

  @Test
  void untrackedEditsLeaveThePendingChangesBesideThem() {
    open("a[1]b2c");
    session.run(Deleting::backward);
    document.replace(2, 3, "");
    review.setTracking(false);
    document.restyle(0, 3, it -> TextStyle.PLAIN.withBold(true));
    document.replace(1, 2, "");
    assertEquals("a12c", review.original().text());
    assertFalse(Markup.hasChanges(document.copy(0, 2)));
  }

  @Test
  void aNoteHasItsOwnChanges() {
    open("a|");
    review.setTracking(false);
    var note = new Footnote("1", Fragment.of("See page 5.", ParagraphStyle.BODY, TextStyle.PLAIN));
    document.replace(1, 1, note);
    review.setTracking(true);
    session.run(
        Footnotes.rewrite(note, Fragment.of("See page 7.", ParagraphStyle.BODY, TextStyle.PLAIN)));
    assertChanges("A DELETION 5", "A INSERTION 7");
    review.reject(review.changes());
    assertEquals(note, document.embedAt(1).orElseThrow());
  }

  @Test
  void aFilterCanRefuseADecision() {
    open("a|");
    type("b");
    document.setFilter(EditFilter.protect(document.track(0), document.track(2)));
    assertFalse(review.rejectAll());
    assertChanges("A INSERTION b");
  }

  @Test
  void commentsOverlapFollowTheirTextAndAreNoChanges() {
    open("|one two three");
    Comment first = review.addComment(0, 7, "p").orElseThrow();
    review.addComment(4, 13, "q");
    review.addComment(3, 3, "r");
    assertFalse(review.hasChanges());
    document.replace(5, 6, "\nX");
    assertEquals(List.of("p:one t\nXo", "r:", "q:t\nXo three"), commented());
    assertEquals(review.comments().subList(2, 3), review.comments(12, 12));
    review.setAuthor("B").reply(first, "Yes, \\c");
    review.update(review.comments().get(0).withResolved(true).withText(0, "P"));
    review.rejectAll();
    assertEquals(List.of("P:one two", "r:", "q:two three"), commented());
    Comment thread = review.comments().get(0);
    assertTrue(thread.resolved());
    assertEquals(
        List.of("B", "Yes, \\c"),
        List.of(thread.entries().get(1).author(), thread.entries().get(1).text()));
    review.remove(thread);
    assertEquals(List.of("r:", "q:two three"), commented());
    session.undo();
    assertEquals(thread, review.comments().get(0));
  }

  @Test
  void aCommentIsCutAndPastedWithItsTextAndACopyIsAnother() {
    open("one [two] three");
    review.setTracking(false).addComment(4, 7, "p");
    var cut = Transfers.copy(document, session.selection());
    session.run(Deleting::backward);
    assertEquals(List.of(), commented());
    document.paste(0, 0, cut);
    document.paste(document.length(), document.length(), cut);
    assertEquals(List.of("p:two", "p:two"), commented());
    review.remove(review.comments().get(0));
    assertEquals(List.of(document.length()), review.comments().stream().map(Comment::to).toList());
  }

  @Test
  void aBadRangeIsNamedAsTheDocumentNamesIt() {
    open("one [two]");
    String expected = "Range 4..9 ends past the document's length, 7";
    var fault = IndexOutOfBoundsException.class;
    assertEquals(expected, assertThrows(fault, () -> review.addComment(4, 9, "p")).getMessage());
    assertEquals(expected, assertThrows(fault, () -> review.hasChanges(4, 9)).getMessage());
  }

  @Test
  void aCommentStaysWhileTheDeletionOfItsTextIsPending() {
    open("one [two] three");
    review.addComment(4, 7, "p");
    session.run(Deleting::backward);
    assertEquals(List.of("p:"), commented());
    review.acceptAll();
    assertEquals(List.of(), commented());
  }

  @Test
  void theNextAndThePreviousAreFoundHoweverFarTheyLie() {
    RichDocument far = RichDocument.of("Some words.\n".repeat(3000));
    Review review = far.review().setTracking(true);
    for (int at : new int[] {30_001, 9001, 8995, 40}) {
      far.replace(at, at + 2, "new\nlines");
      review.addComment(at - 30, at + 3, "At " + at);
    }
    List<TrackedChange> changes = review.changes();
    for (int at = 0; at < changes.size(); at++) {
      Selection range = new Selection(changes.get(at).from(), changes.get(at).to());
      assertEquals(changes.get((at + 1) % changes.size()), review.next(range).orElseThrow());
      assertEquals(
          changes.get(Math.floorMod(at - 1, changes.size())), review.previous(range).orElseThrow());
    }
    List<Comment> comments = review.comments();
    assertEquals(4, comments.size());
    for (int at = 0; at < 4; at++) {
      Selection range = new Selection(comments.get(at).from(), comments.get(at).to());
      assertEquals(comments.get((at + 1) % 4), review.nextComment(range).orElseThrow());
      assertEquals(comments.get((at + 3) % 4), review.previousComment(range).orElseThrow());
    }
  }
}
