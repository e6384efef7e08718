package org.lacunafx.pad;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.lacunafx.control.RichTextEditor;
import org.lacunafx.pad.examples.ChatExample;
import org.lacunafx.pad.examples.CodeEditorExample;
import org.lacunafx.pad.examples.DropInExample;
import org.lacunafx.pad.examples.FormExample;
import org.lacunafx.pad.examples.LogExample;
import org.lacunafx.pad.examples.NotesExample;
import org.lacunafx.pad.examples.SmallestExample;
import org.lacunafx.pad.examples.TwoViewsExample;

/** Runs each example beside its source, which the build copies in unchanged. */
final class Gallery extends TabPane {
  Gallery() {
    setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
    page("Smallest", SmallestExample::create, "SmallestExample.java");
    page("FXML form", FormExample::create, "FormExample.java", "form.fxml");
    page("Chat", ChatExample::create, "ChatExample.java");
    page(
        "Code editor",
        CodeEditorExample::create,
        "CodeEditorExample.java",
        "JavaHighlighter.java",
        "code.css");
    page("Notes", NotesExample::create, "NotesExample.java", "notes.css");
    page("Live log", LogExample::create, "LogExample.java");
    page("Two views", TwoViewsExample::create, "TwoViewsExample.java");
    page("RichTextFX drop-in", DropInExample::create, "DropInExample.java");
  }

  /** A page runs only while it is showing. */
  private void page(String title, Supplier<Parent> example, String... files) {
    Tab tab = new Tab(title);
    tab.selectedProperty()
        .addListener(
            (property, old, selected) ->
                tab.setContent(selected ? new SplitPane(example.get(), sourceOf(files)) : null));
    getTabs().add(tab);
  }

  private static Node sourceOf(String... files) {
    RichTextEditor source =
        CodeEditorExample.editorOf(
            Stream.of(files).map(Gallery::read).collect(Collectors.joining("\n")));
    source.getStyleClass().addAll("source", "borderless");
    source.setEditable(false);
    return source;
  }

  private static String read(String file) {
    try (InputStream in = requireNonNull(SmallestExample.class.getResourceAsStream(file), file)) {
      return "/* " + file + " */\n" + new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
