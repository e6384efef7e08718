package org.lacunafx.editing;

import static org.lacunafx.editing.Paths.check;
import static org.lacunafx.editing.Paths.checkCommand;

import org.junit.jupiter.api.Test;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;

class NestedEditingTest {
  @Test
  void enterGoesOnInTheInnermostContainerOrLeavesIt() {
    check(EditSession::enter, "1:a / .>>:b|", "1:a / .>>:b / .>>:|");
    check(EditSession::enter, "1:a / .>>:b / .>>:|", "1:a / .>>:b / .>:|");
    check(EditSession::enter, ">1:a / >2:|", ">1:a / >:|");
    check(EditSession::enter, "1:a / .>-:b / .>-:|", "1:a / .>-:b / .>:|");
    check(EditSession::enter, "1`:a| / 2:b", "1`:a / .`:| / 2:b");
    check(EditSession::enter, "1!:a| / 2:b", "1!:a / .!:| / 2:b");
    check(EditSession::enter, "!:a / !:|", "!:a / |");
    check(EditSession::enter, "TT:a / cc:| / C:b", "TT:a / c:| / C:b");
    check(EditSession::enter, "T:a / c:| / b", "T:a / c: / c:| / b");
    check(EditSession::enter, "1T:|a / .C:b", "1:| / .T:a / .C:b");
    check(EditSession::enter, "z / TT:|a / cC:b / C:c", "z / T:| / cT:a / cC:b / C:c");
  }

  @Test
  void backspaceTakesOffTheInnermostContainerThatBeginsHere() {
    checkCommand(Deleting::backward, ">:a / >>:|b", ">:a / >:|b");
    checkCommand(Deleting::backward, "1>:|a", "1:|a");
    checkCommand(Deleting::backward, "1:a / .>-:|b", "1:a / .>:|b");
    checkCommand(Deleting::backward, "!:a / !:|b", "!:a|b");
    checkCommand(Deleting::backward, "a / !:|b", "a / |b");
    checkCommand(Deleting::backward, "TT:a / cC:b / c:|c / C:d", "TT:a / cC:b| / c:c / C:d");
    checkCommand(Deleting::forward, "T:| / cT:a / cC:b / C:d", "TT:|a / cC:b / C:d");
  }

  @Test
  void wrappingGoesInsideWhatIsSharedAndAroundWholeTables() {
    Command note = Nesting.wrap(Container.block("note"));
    checkCommand(Nesting.wrap(Container.QUOTE), ">:a / >:b|", ">:a / >>:b|");
    checkCommand(note, "1:[a / .:b] / 2:c", "1!:[a / .!:b] / 2:c");
    checkCommand(note, "[a / T:b] / C:c", "!:[a / !T:b] / !C:c");
    checkCommand(note, "T:a| / C:b", "T!:a| / C:b");
    checkCommand(Nesting::unwrap, ">!:a|", ">:a|");
  }

  @Test
  void tablesGoIntoItemsQuotationsAndCells() {
    checkCommand(Tables.insert(1, 2), "1:a| / 2:b", "1:a / .T:| / .C: / 2: / 3:b");
    checkCommand(Tables.insert(1, 1), ">:a|b", ">:a / >T:| / >:b");
    checkCommand(Tables.insert(1, 2), "T:| / C:b", "TT:| / cC: / c: / C:b");
  }

  @Test
  void tableCommandsWorkOnTheInnermostTableThatHoldsTheSelection() {
    checkCommand(
        Tables.add(Axis.ROWS, false), "TT:a| / cC:b / C:c", "TT:| / cC: / cR:a / cC:b / C:c");
    checkCommand(Tables.delete(Axis.COLUMNS), "TT:a| / cC:b / C:c", "TT:|b / C:c");
    checkCommand(Tables::deleteTable, "TT:a| / cC:b / C:c", "T:| / C:c");
    checkCommand(Tables.add(Axis.COLUMNS, false), "TT:a / cC:b / C:c|", "TT:a / cC:b / C:| / C:c");
    checkCommand(Tables::merge, "TT:[a / cC:b / C:c] / z", "TT:|a / cC:b / c:c / z");
    checkCommand(Tables.delete(Axis.ROWS), "1T:a| / .R:b / 2:c", "1T:|b / 2:c");
    checkCommand(Typing::tab, "T:a| / CT:b / cC:c", "T:a / CT:[b / cC:c]");
    checkCommand(Typing::tab, "TT:a| / cC:b / C:c", "TT:a / cC:[b] / C:c");
  }

  @Test
  void deletingNeverJoinsCellsAtAnyDepth() {
    checkCommand(Deleting::backward, "T:x[y / cT:a]b / cC:c / C:d", "T:x| / cT:b / cC:c / C:d");
    checkCommand(Deleting::backward, "T:x[y / cT:a / cC:b / c:y]z / C:d", "T:x|z / C:d");
    checkCommand(Deleting::backward, "x[y / TT:a / cC:b]c / C:d", "x| / TT: / cC:c / C:d");
  }

  @Test
  void aRuleGoesWholeAndTakesNoStyleWithIt() {
    checkCommand(Deleting::backward, "a / \uFFFC / #:|b", "a / #:|b");
    checkCommand(Deleting::forward, "a| / \uFFFC / #:b", "a| / #:b");
    checkCommand(Deleting::forward, "a / \uFFFC| / #:b", "a / #:|b");
  }

  @Test
  void deletingEverythingLeavesAPlainDocument() {
    checkCommand(Deleting::backward, "#:[a / >-:b]", "|");
    checkCommand(Deleting::forward, "#:[a]", "|");
    checkCommand(Deleting::backward, "T:[a / C:b]", "|");
    checkCommand(Deleting::backward, "#:a|", "#:|");
  }

  @Test
  void tabIndentsCodeWithText() {
    checkCommand(Typing::tab, "`:[a / `: / `:b]", "`:[\ta / `: / `:\tb]");
    checkCommand(Typing::backTab, "`:[\ta / `:     b]", "`:[a / `: b]");
    checkCommand(Typing::tab, "`:[ab]", "`:[\tab]");
    checkCommand(Typing::backTab, "`:\ta|", "`:a|");
    checkCommand(Typing::tab, "1`:a|", "1`:a\t|");
  }
}
