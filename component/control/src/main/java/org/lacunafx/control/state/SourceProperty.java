package org.lacunafx.control.state;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.beans.property.StringPropertyBase;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Rewriting;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.HtmlFragments;
import org.lacunafx.format.TextFormat;
import org.lacunafx.text.History;
import org.lacunafx.text.Selection;
import org.lacunafx.text.Snapshot;

/**
 * An editor's document as a string in some format. It is printed only when it is read after an
 * edit. A string that was set reads back as it was given, so a two-way binding comes to rest.
 */
public final class SourceProperty extends StringPropertyBase {
  private interface Printer {
    String print(RichDocument document) throws IOException;
  }

  private static final long NEVER = -1;

  private final EditorState state;
  private final String name;
  private final TextFormat format;
  private final Printer printer;
  private @Nullable String value;

  /** The state's versions at which the value was right, and at which listeners were told. */
  private long knownAt = NEVER;

  private long toldAt;
  private boolean readSinceTold;
  private boolean tellingOfUndo;

  private SourceProperty(EditorState state, String name, TextFormat format, Printer printer) {
    this.state = state;
    this.name = name;
    this.format = format;
    this.printer = printer;
    toldAt = state.version();
    state.whenPublishing(this::publish);
  }

  public static StringProperty html(EditorState state) {
    return new SourceProperty(
        state,
        "html",
        DocumentFormats.HTML,
        document -> HtmlFragments.print(document.snapshot(), new Conversion()));
  }

  public static StringProperty markdown(EditorState state) {
    return new SourceProperty(
        state, "markdown", DocumentFormats.MARKDOWN, DocumentFormats.MARKDOWN::print);
  }

  @Override
  public Object getBean() {
    return state.control;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public @Nullable String get() {
    readSinceTold = true;
    if (knownAt != state.version()) {
      try {
        value = printer.print(state.main().document());
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      knownAt = state.version();
    }
    return value;
  }

  @Override
  public void set(@Nullable String source) {
    if (isBound()) {
      super.set(source); // It throws, as every bound property does.
    }
    accept(source);
  }

  @Override
  protected void invalidated() {
    accept(super.get());
  }

  /** A listener that corrects what undo brings back would make that step impossible to pass. */
  private void accept(@Nullable String source) {
    if (tellingOfUndo || (knownAt == state.version() && Objects.equals(source, value))) {
      return;
    }
    state.act(
        () -> {
          try {
            boolean whole = rewrite(format.parse(Objects.toString(source, "")).snapshot());
            value = source;
            knownAt = whole ? state.version() : NEVER;
            toldAt = NEVER;
          } catch (IOException unreadable) {
            throw new IllegalArgumentException(
                "The " + name + " cannot be read: " + unreadable.getMessage(), unreadable);
          }
        });
  }

  /** Returns false if the document's filter refused some of it. */
  private boolean rewrite(Snapshot<ParagraphStyle, TextStyle> wanted) throws IOException {
    RichDocument document = state.main().document();
    History history = document.history();
    boolean untouched = !history.canUndo() && !history.canRedo() && !history.isModified();
    if (untouched && document.isEmpty()) {
      document.load(wanted);
      return true;
    }
    Snapshot<ParagraphStyle, TextStyle> seen = format.parse(Objects.toString(get(), "")).snapshot();
    Selection before = state.main().selection();
    Optional<Selection> after =
        document.transact(before, () -> Rewriting.change(seen, wanted).apply(document, before));
    after
        .filter(it -> before.isEmpty() && !it.equals(state.main().selection()))
        .ifPresent(state.main()::select);
    after.flatMap(it -> wanted.origin()).ifPresent(document::setOrigin);
    if (untouched) {
      history.clear();
      history.markSaved();
    }
    return after.isPresent() && (document.length() == wanted.length() || seen.equals(wanted));
  }

  private void publish() {
    boolean tell = toldAt != state.version() && readSinceTold;
    boolean undone = toldAt != NEVER && state.hasTravelled();
    toldAt = state.version();
    if (tell) {
      readSinceTold = false;
      tellingOfUndo = undone;
      try {
        fireValueChangedEvent();
      } finally {
        tellingOfUndo = false;
      }
    }
  }
}
