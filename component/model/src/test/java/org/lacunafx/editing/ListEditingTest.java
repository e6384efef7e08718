package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lacunafx.editing.Paths.check;
import static org.lacunafx.editing.Paths.checkCommand;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.Command;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.RichDocument;
import org.lacunafx.text.Search;

class ListEditingTest {
  private static final Command NUMBER =
      Formatting.restyleParagraphs(it -> Lists.marked(it, ListMarker.DECIMAL));

  @Test
  void aListKeepsItsStartWhenItsFirstItemGoes() {
    checkCommand(Deleting::backward, "a / 5:[b / 6:]c / 7:d", "a / 5:|c / 6:d");
    checkCommand(Deleting::backward, "a[ / 5:b] / 6:c", "a| / 5:c");
    checkCommand(Deleting::backward, "5:|a / 6:b", "|a / 5:b");
    checkCommand(Deleting::forward, "5:| / 6:b", "5:|b");
    checkCommand(Formatting::indent, "5:a| / 6:b", ".1:a| / 5:b");
    checkCommand(Deleting::backward, "1:a / .3:[b / .4:]c / 2:d", "1:a / .3:|c / 2:d");
    check(it -> it.document().replaceAll(Search.regex("a\\n"), ""), "5:a / 6:b|", "5:b|");
  }

  @Test
  void aNewFirstItemTakesTheStart() {
    check(EditSession::enter, "5:|a", "5: / 6:|a");
    checkCommand(NUMBER, "a| / 5:b", "5:a| / 6:b");
  }

  @Test
  void aListCountsOnAfterACutAndIsOneAgainWhenThatCloses() {
    checkCommand(Deleting::backward, "1:a / 2:|b / 3:c", "1:a / |b / 2:c");
    check(EditSession::enter, "1:a / 2:| / 3:c", "1:a / | / 2:c");
    check(
        it -> {
          it.run(Deleting::backward);
          it.run(NUMBER);
        },
        "1:a / 2:|b / 3:c",
        "1:a / 2:|b / 3:c");
    check(
        it -> {
          it.enter();
          it.run(Deleting::backward);
          it.enter();
        },
        "1:a / 2:| / 3:c",
        "1:a / 2:| / 3:c");
    checkCommand(Deleting::backward, "1:a / 2:b / | / 7:c", "1:a / 2:b| / 7:c");
  }

  @Test
  void anItemKeepsItsNumberAcrossAnyNumberOfInnerOnes() {
    for (int count : new int[] {1, 2000}) {
      String inner = " / .-:x".repeat(count);
      check(
          it -> it.document().replace(0, 2, ""),
          "5:|a / .-:y" + inner + " / 6:b",
          ".-:|y" + inner + " / 5:b");
    }
  }

  @Test
  void aListThatIsAddedAfterAnotherKeepsItsOwnNumbers() {
    check(
        it -> it.document().replace(3, 3, Paths.fragment(" / c / 1:d")),
        "1:|a / 2:b",
        "1:|a / 2:b / c / 1:d");
  }

  @Test
  void aRuleTakesNoNumberAndNoHeading() {
    checkCommand(
        Typing.embed(HorizontalRule.INSTANCE), "1:a|b / 2:c", "1:a / .:\uFFFC / 2:|b / 3:c");
    checkCommand(Typing.embed(HorizontalRule.INSTANCE), "#:a|", "#:a / \uFFFC / |");
  }

  @Test
  void anItemThatChangesDepthJoinsTheListThere() {
    check(EditSession::enter, "1:a / .-:b / .-:| / 2:c", "1:a / .-:b / 2:| / 3:c");
    checkCommand(Formatting::indent, "1:a / .-:b / 2:c| / 3:d", "1:a / .-:b / .-:c| / 2:d");
    checkCommand(Formatting::outdent, "-:a / .1:b / .2:c| / .3:d", "-:a / .1:b / -:c| / .1:d");
  }

  @Test
  void aQuotationGoesInsideSomeItemsAndAroundAWholeList() {
    checkCommand(Nesting::quote, "1:a / 2:b| / 3:c", "1:a / 2>:b| / 3:c");
    checkCommand(Nesting::quote, "1:a| / 2:b", "1>:a| / 2:b");
    checkCommand(Nesting::quote, "1:[a / 2:b]", ">1:[a / >2:b]");
    checkCommand(Nesting::unquote, "1:a / 2>:b| / 3:c", "1:a / 2:b| / 3:c");
  }

  @Test
  void aMirrorGetsTheSameNumbers() {
    var session = Paths.parse("5:a / 6:|b / 7:c");
    var mirror = RichDocument.of(session.document().snapshot());
    session
        .document()
        .addListener(change -> mirror.transact(() -> change.edits().forEach(mirror::apply)));
    for (Runnable step :
        List.<Runnable>of(() -> session.run(Deleting::backward), session::undo, session::redo)) {
      step.run();
      assertEquals(session.document().snapshot(), mirror.snapshot());
    }
  }
}
