package org.lacunafx.control.state;

import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.RichDocument;

/**
 * The properties through which an application sets and watches the whole document. The editor
 * documents each.
 */
public final class DocumentProperties {
  public final ObjectProperty<RichDocument> document;
  public final ReadOnlyBooleanProperty modified;
  public final ReadOnlyBooleanProperty canUndo;
  public final ReadOnlyBooleanProperty canRedo;
  private final EditorState state;
  private @Nullable StringProperty html;
  private @Nullable StringProperty markdown;

  public DocumentProperties(EditorState state) {
    this.state = state;
    modified = state.watch("modified", () -> state.main().document().history().isModified());
    canUndo = state.watch("canUndo", () -> state.main().document().history().canUndo());
    canRedo = state.watch("canRedo", () -> state.main().document().history().canRedo());
    document =
        new SimpleObjectProperty<>(state.control, "document", state.main().document()) {
          @Override
          protected void invalidated() {
            state.show(Objects.requireNonNullElseGet(get(), RichDocument::new));
          }
        };
  }

  public StringProperty html() {
    html = html == null ? SourceProperty.html(state) : html;
    return html;
  }

  public StringProperty markdown() {
    markdown = markdown == null ? SourceProperty.markdown(state) : markdown;
    return markdown;
  }
}
