package org.lacunafx.pad.examples;

import java.util.List;
import javafx.scene.Parent;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.CustomCommand;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.control.Suggestion;
import org.lacunafx.control.Suggestions;
import org.lacunafx.document.Command;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;

/** A chat of 10,000 messages. Type @ to mention someone, and Enter to send. */
public final class ChatExample {
  private static final List<String> PEOPLE = List.of("Build", "Design", "Docs", "Sales", "Support");

  private ChatExample() {}

  /** Builds the page. */
  public static Parent create() {
    ListView<String> messages = new ListView<>();
    for (int i = 1; i <= 10_000; i++) {
      String more = " It goes on, and wraps where it must.".repeat(i % 4);
      messages.getItems().add("<b>Message " + i + "</b> is kept as <code>HTML</code>." + more);
    }
    messages.setCellFactory(list -> new MessageCell());
    messages.scrollTo(9_999);

    RichTextEditor input = editor();
    input.setMaxRows(6);
    input.setPromptText("Write a message, or @ someone");
    input.setInputRules(true);
    input.setSchema(Schema.valueOf("bold italic inline-code link bullet-list").withNode("mention"));
    new Suggestions(input, "@").setSource(ChatExample::mentions);
    Command send =
        (document, selection) -> {
          if (!document.text().isBlank()) {
            messages.getItems().add(input.getHtml());
            input.setDocument(new RichDocument());
            messages.getParent().layout();
            messages.scrollTo(messages.getItems().size() - 1);
          }
          return selection;
        };
    input.getCommandKeys().put(KeyCombination.valueOf("Enter"), CustomCommand.of("Send", send));
    return new BorderPane(messages, null, null, input, null);
  }

  private static List<Suggestion> mentions(String query) {
    return PEOPLE.stream()
        .filter(name -> name.regionMatches(true, 0, query, 0, query.length()))
        .map(name -> Suggestion.node(new InlineNode("mention", name, "@" + name)))
        .toList();
  }

  private static RichTextEditor editor() {
    RichTextEditor editor = new RichTextEditor();
    editor.setFitContent(true);
    editor.setNodeFactory(mention -> new Hyperlink(mention.plainText()));
    return editor;
  }

  private static final class MessageCell extends ListCell<String> {
    private final RichTextEditor text = editor();

    MessageCell() {
      text.setEditable(false);
      text.getStyleClass().add("borderless");
      text.setStyle("-lacuna-paper: transparent;");
    }

    @Override
    protected void updateItem(@Nullable String html, boolean empty) {
      super.updateItem(html, empty);
      text.setHtml(html);
      setGraphic(empty ? null : text);
    }
  }
}
