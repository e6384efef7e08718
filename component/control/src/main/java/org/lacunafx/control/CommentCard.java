package org.lacunafx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Border;
import javafx.scene.layout.BorderStroke;
import javafx.scene.layout.BorderStrokeStyle;
import javafx.scene.layout.BorderWidths;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Paint;
import org.lacunafx.control.commands.Reviewing;
import org.lacunafx.control.support.Bylines;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Comment;

/** One thread in the comments pane. Its buttons show only while it is the current one. */
final class CommentCard extends VBox {
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
  private static final PseudoClass RESOLVED = PseudoClass.getPseudoClass("resolved");
  private static final int NOT_WRITING = -2;
  private static final int REPLYING = -1;

  private final Reviewing reviewing;
  private final TextArea field = new TextArea();
  private final VBox form;
  private Comment comment;
  private boolean current;
  private boolean editable;

  /** The entry that is being edited, or one of the two constants. */
  private int writing = NOT_WRITING;

  CommentCard(Reviewing reviewing, Comment comment) {
    this.reviewing = reviewing;
    this.comment = comment;
    getStyleClass().add("comment");
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.LIST_ITEM);
    field.setWrapText(true);
    field.setPrefRowCount(3);
    field.setAccessibleText(Messages.get("dialog.comment"));
    Button save = button("save", this::save);
    save.disableProperty().bind(field.textProperty().map(String::isBlank));
    field.addEventFilter(KeyEvent.KEY_PRESSED, key -> keyInField(key, save));
    form = new VBox(4, field, buttons(List.of(save, button("cancel", this::stopWriting))));
    addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
    rebuild();
  }

  Comment comment() {
    return comment;
  }

  boolean isWriting() {
    return writing != NOT_WRITING;
  }

  void show(Comment now, boolean isCurrent, boolean isEditable) {
    boolean same =
        now.entries().equals(comment.entries())
            && now.resolved() == comment.resolved()
            && isCurrent == current
            && isEditable == editable;
    comment = now;
    current = isCurrent;
    editable = isEditable;
    if (writing >= now.entries().size()) { // What was typed for an entry that has gone is kept.
      writing = REPLYING;
    }
    if (!same) {
      rebuild();
    }
  }

  void setColor(Paint color) {
    setBorder(
        new Border(
            new BorderStroke(
                color, BorderStrokeStyle.SOLID, null, new BorderWidths(0, 0, 0, current ? 4 : 2))));
  }

  private void keyPressed(KeyEvent key) {
    if (key.getCode() == KeyCode.ESCAPE && isWriting()) {
      stopWriting();
    } else if (key.getCode() == KeyCode.ENTER && key.getTarget() instanceof Button button) {
      button.fire();
    } else if (key.getCode() == KeyCode.ENTER && isFocused() && editable && !isWriting()) {
      write(REPLYING);
    } else {
      return;
    }
    key.consume();
  }

  private void keyInField(KeyEvent key, Button save) {
    if (key.getCode() == KeyCode.ENTER && key.isShortcutDown()) {
      save.fire();
      key.consume();
    } else if (key.getCode() == KeyCode.TAB && !key.isShiftDown() && !save.isDisabled()) {
      save.requestFocus();
      key.consume();
    }
  }

  private void write(int entry) {
    writing = entry;
    field.setText(entry == REPLYING ? "" : comment.entries().get(entry).text());
    rebuild();
    field.requestFocus();
    field.end();
  }

  private void save() {
    if (!editable) {
      return;
    }
    int entry = writing;
    String text = field.getText().strip();
    stopWriting();
    if (entry == REPLYING) {
      reviewing.edit(review -> review.reply(comment, text));
    } else if (!isAsWritten(text, comment.entries().get(entry).text())) {
      reviewing.edit(review -> review.update(comment.withText(entry, text)));
    }
  }

  /** A text area drops control characters, and that is no edit. */
  private static boolean isAsWritten(String typed, String old) {
    return typed.equals(new TextArea(old).getText().strip());
  }

  private void stopWriting() {
    writing = NOT_WRITING;
    requestFocus();
    rebuild();
  }

  private void rebuild() {
    boolean typing = field.isFocused();
    if (isFocusWithin()) {
      requestFocus(); // Or it would go to whatever follows the button that is removed.
    }
    pseudoClassStateChanged(CURRENT, current);
    pseudoClassStateChanged(RESOLVED, comment.resolved());
    boolean acts = current && editable && !isWriting();
    List<Node> parts = new ArrayList<>();
    if (comment.resolved()) {
      parts.add(label(Messages.get("comment.resolved"), "time"));
    }
    int count = comment.resolved() && !current && !isWriting() ? 1 : comment.entries().size();
    for (int i = 0; i < count; i++) {
      addEntry(parts, i, acts);
    }
    if (writing == REPLYING) {
      parts.add(form);
    } else if (acts) {
      parts.add(threadButtons());
    }
    getChildren().setAll(parts);
    if (typing && isWriting()) {
      field.requestFocus();
    }
    setAccessibleText(
        comment.entries().stream()
            .map(it -> Bylines.name(it.author()) + ": " + it.text())
            .collect(Collectors.joining("\n")));
  }

  private void addEntry(List<Node> parts, int index, boolean acts) {
    Comment.Entry entry = comment.entries().get(index);
    Label time = label(Bylines.time(entry.time()), "time");
    time.setMinWidth(USE_PREF_SIZE);
    HBox byline = new HBox(label(Bylines.name(entry.author()), "author"), time);
    byline.getStyleClass().add("byline");
    Label text = label(entry.text(), "words");
    text.setWrapText(true);
    parts.add(byline);
    parts.add(writing == index ? form : text);
    if (acts) {
      Button delete =
          button(
              index == 0 ? "delete" : "deleteReply",
              () ->
                  reviewing.edit(
                      review -> {
                        if (index == 0) {
                          review.remove(comment);
                        } else {
                          review.update(comment.withoutReply(index));
                        }
                      }));
      parts.add(buttons(List.of(button("edit", () -> write(index)), delete)));
    }
  }

  private Node threadButtons() {
    Button resolve =
        button(
            comment.resolved() ? "reopen" : "resolve",
            () -> reviewing.edit(it -> it.update(comment.withResolved(!comment.resolved()))));
    Node row = buttons(List.of(button("reply", () -> write(REPLYING)), resolve));
    row.getStyleClass().add("of-thread");
    return row;
  }

  private static Node buttons(List<Button> buttons) {
    HBox row = new HBox(buttons.toArray(Node[]::new));
    row.getStyleClass().add("buttons");
    return row;
  }

  private static Button button(String name, Runnable action) {
    Button button = new Button(Messages.get("comment." + name));
    button.getStyleClass().add(name.replace("Reply", "-reply"));
    button.setOnAction(event -> action.run());
    return button;
  }

  private static Label label(String text, String styleClass) {
    Label label = new Label(text);
    label.getStyleClass().add(styleClass);
    return label;
  }
}
