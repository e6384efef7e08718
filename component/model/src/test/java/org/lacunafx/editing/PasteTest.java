package org.lacunafx.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lacunafx.editing.Paths.check;
import static org.lacunafx.editing.Paths.checkCommand;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;

class PasteTest {
  private static void paste(String pasted, String before, String after) {
    checkCommand(Transfers.paste(Paths.fragment(pasted)), before, after);
  }

  private static void pasteText(String pasted, String before, String after) {
    checkCommand(Transfers.pasteText(pasted, TextStyle.PLAIN), before, after);
  }

  @Test
  void onlyAGridOrSelectedCellsOverwriteCells() {
    pasteText("1\t2", "T:a| / C:b", "T:a1\t2| / C:b");
    pasteText("1\t2\n3", "T:a| / C:b", "T:a1\t2 / c:3| / C:b");
    pasteText("\tx\n\ty", "T:a| / C:b", "T:a\tx / c:\ty| / C:b");
    pasteText("1\t2\n3\t4", "T`:a| / C:b", "T`:a1\t2 / c`:3\t4| / C:b");
    pasteText("1\t2", "T:[a / C:b] / z", "T:1 / C:|2 / z");
    paste("T:x", "T:a|b / C:c", "T:ax|b / C:c");
    paste("T:x / c:y", "T:a|b / C:c", "T:ax / c:y|b / C:c");
    paste("T:x / C:y", "T:a| / C:b / z", "T:x / C:|y / z");
    paste("p / T:x / C:y", "T:a| / C:b", "T:ap / cT:x / cC:y / c:| / C:b");
  }

  @Test
  void paragraphsPastedIntoAListJoinIt() {
    paste("x / y", "1:a| / 2:b", "1:ax / 2:y| / 3:b");
    paste("x / y", "5:|a / 6:b", "5:x / 6:y|a / 7:b");
    paste("x / y / ", "5:|a", "5:x / 6:y / 7:|a");
    paste("7:x / 8:y / .-:z", "1:a / 2:| / 3:b", "1:a / 2:x / 3:y / .-:z| / 4:b");
    paste("..-:x / ..-:y", "1:a / .1:b|", "1:a / .1:bx / .2:y|");
    paste("x / `:y / `:z", "1:a| / 2:b", "1:ax / .`:y / .`:z| / 2:b");
    paste("T:x / C:y", "1:a| / 2:b", "1:a / .T:x / .C:y / 2:| / 3:b");
    paste("#:x", "1:|", "1#:x|");
  }

  @Test
  void paragraphsThatComeFromAPlaceLikeThisKeepTheirLevels() {
    paste("-: / .-:x", "-:a| / -:b", "-:a / .-:x| / -:b");
    paste(".-:x / .-:y / 1:z", "1:a / .-:|", "1:a / .-:x / .-:y / 2:z|");
    paste("-:x / y", "-:a|", "-:ax / y|");
    paste(">:x / y", "T>:| / C:b", "T>:x / c:y| / C:b");
  }

  @Test
  void wholeParagraphsMayGoOnFromTheOneAbove() {
    paste(".-:x / .-:y / ", "1:a / 2:|b", "1:a / .-:x / .-:y / 2:|b");
    paste(".-:x / ", "T1:a / c.-:b / c2:|c / C:d", "T1:a / c.-:b / c.-:x / c2:|c / C:d");
    paste("1:x / ", "1:a / `:|b", "1:a / 2:x / `:|b");
    paste("..-:x / ", "1:a / 2:|b", "1:a / 2:x / 3:|b");
    paste("-:x / ", "1:a / 2:|b", "1:a / 2:x / 3:|b");
  }

  @Test
  void theTopOfAListThatIsCutAndPastedBackIsPartOfItAgain() {
    check(
        session -> {
          var cut = Transfers.copy(session.document(), session.selection());
          session.run(Deleting::selection);
          session.run(Transfers.paste(cut));
        },
        "[a / 5:b] / 6:c",
        "a / 5:b| / 6:c");
  }

  @Test
  void paragraphsPastedIntoAQuotationOrBlockStayInIt() {
    paste("x / #:y / -:z", ">:a|", ">:ax / >#:y / >-:z|");
    paste(">:x / >:y / >>:z", ">:a|", ">:ax / >:y / >>:z|");
    paste("x / y", "!:|", "!:x / !:y|");
    paste("x / y", "T>:| / C:b", "T>:x / c>:y| / C:b");
  }

  @Test
  void whatIsPastedIntoCodeBecomesCode() {
    paste("#:x / T:y / C:z", "`:a|b", "`:ax / `:y / `:z|b");
    var session = Paths.parse("`:a|");
    session.run(
        Transfers.paste(
            Fragment.of("x\u2028y", ParagraphStyle.BODY, TextStyle.PLAIN.withBold(true))));
    assertEquals("`:ax / `:y|", Paths.print(session));
    assertEquals(TextStyle.PLAIN, session.document().styleAt(1));

    var span =
        RichDocument.of(Fragment.of("ab", ParagraphStyle.BODY, TextStyle.PLAIN.withCode(true)));
    span.paste(1, 1, Fragment.of("x", ParagraphStyle.BODY, TextStyle.PLAIN.withBold(true)));
    assertEquals(List.of(new Run<>(0, 3, TextStyle.PLAIN.withCode(true))), span.runs(0, 3));
  }

  @Test
  void aProgramsReplaceKeepsTheFragmentsOwnStyles() {
    check(it -> it.document().replace(1, 1, Paths.fragment(" / x")), "1:|a", "1:|a / x");
  }

  @Test
  void aDragOntoItselfChangesNothing() {
    for (int target : new int[] {0, 1, 4, 5}) {
      checkCommand(
          Transfers.drag(target, false), "T:a[ / C:b / R:]c / C:d", "T:a[ / C:b / R:]c / C:d");
    }
    checkCommand(
        Transfers.drag(2, false), "T:[a / C:b / R:c] / C:d / z", "T: / C:[a / R: / C:]c / z");
    checkCommand(Transfers.drag(4, false), "5:[a / 6:]b / 7:c", "5:b / 6:[a / 7:]c");
  }
}
