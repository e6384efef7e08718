package org.lacunafx.control.state;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.control.Control;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.LinkEvent;
import org.lacunafx.control.SelectionStyle;
import org.lacunafx.control.support.Faults;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Command;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Anchors;
import org.lacunafx.editing.EditSession;
import org.lacunafx.editing.StoryPlace;
import org.lacunafx.editing.StorySession;
import org.lacunafx.editing.Transfers;
import org.lacunafx.text.Change;
import org.lacunafx.text.Follower;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Selection;

/**
 * The inside of an editor: its options, its session, and the properties that show that. Every
 * change that a user makes goes through {@link #edit}, so read-only mode is enforced in one place.
 */
public final class EditorState {
  /** What shows the state, while the editor has a skin. */
  public interface Observer extends Follower<ParagraphStyle, TextStyle> {
    void documentReplaced();

    void highlightsChanged(int from, int to);

    void selectionChanged();

    void revealCaret();

    /** Shows why something failed, until the next edit. */
    void showNotice(String message);
  }

  public final Control control;
  public final EditorOptions options;
  public final Reviewer reviewer;
  public final ReadOnlyObjectProperty<Selection> selectionProperty;

  /** What applications see. */
  public final SelectedStyle style;

  /** What the editor's own commands and menus need, which is much less in a long selection. */
  public final SelectedStyle look;

  private final DerivedProperties properties;
  private final News news = new News();
  private EditSession session;
  private @Nullable StorySession story;
  private DocumentLink link;
  private @Nullable Observer observer;

  private boolean acting;
  private boolean inTransaction;
  private long version;
  private boolean travelled;

  public EditorState(Control control, RichDocument document) {
    this.control = control;
    options = new EditorOptions(control);
    properties = new DerivedProperties(control);
    session = new EditSession(document, options::extendsByTyping);
    link = new DocumentLink(document, news);
    selectionProperty = properties.object("selection", () -> main().selection());

    style =
        new SelectedStyle(
            properties,
            () -> new SelectionStyle(session().textStyles(), session().paragraphStyles()));
    look =
        new SelectedStyle(
            properties, () -> new SelectionStyle(session().looks(), session().paragraphStyles()));
    reviewer = new Reviewer(control, () -> main().document(), this::publish);
    options.editable.addListener((property, old, on) -> publish());
    options.reviewMode.addListener((property, old, now) -> publish());
    options.schema.addListener((property, old, now) -> publish());
  }

  /** Returns the session of the main text, which is the one that applications see. */
  public EditSession main() {
    return session;
  }

  /** Returns the session that has the caret: the main one, or that of a header or a note. */
  public EditSession session() {
    return story == null ? session : story.session();
  }

  /** Returns the text that has the caret. */
  public RichDocument document() {
    return session().document();
  }

  public Selection selection() {
    return session().selection();
  }

  /** Returns the header, footer or note that has the caret, if one does. */
  public @Nullable StorySession story() {
    return story;
  }

  /** Puts the caret at the end of a header, a footer or a note. */
  public void enterStory(StoryPlace place) {
    story = new StorySession(session, place, options::extendsByTyping);
    publish();
  }

  /** Gives the caret back to the main text, and returns whether it was elsewhere. */
  public boolean leaveStory() {
    boolean leaves = story != null;
    if (leaves) {
      story = null;
      session.document().history().endStep();
      publish();
    }
    return leaves;
  }

  public boolean isEditable() {
    return options.writable.get();
  }

  public Schema schema() {
    return Objects.requireNonNullElse(options.schema.get(), Schema.ANY);
  }

  /** Returns a number that grows with each edit, and each change of document. */
  long version() {
    return version;
  }

  /** Returns whether the last edit was an undo or a redo. */
  boolean hasTravelled() {
    return travelled;
  }

  void whenPublishing(Runnable publisher) {
    properties.add(publisher);
  }

  /** Returns a new property, whose listeners are told when an edit or a move has changed it. */
  public ReadOnlyBooleanProperty watch(String name, Supplier<Boolean> value) {
    return properties.flag(name, value);
  }

  /** Like {@link #watch}, for any value. */
  public <T> ReadOnlyObjectProperty<T> watchValue(String name, Supplier<T> value) {
    return properties.object(name, value);
  }

  public void setObserver(@Nullable Observer value) {
    observer = value;
  }

  public void show(RichDocument document) {
    link.cut();
    story = null;
    session = new EditSession(document, options::extendsByTyping);
    link = new DocumentLink(document, news);
    reviewer.impose();
    inTransaction = false;
    version++;
    travelled = false;
    tell(Observer::documentReplaced);
    publish();
  }

  public void run(Command command) {
    edit(it -> it.run(command));
  }

  /** Changes the document as the user, unless it is read-only. Only restyling never scrolls. */
  public void edit(Consumer<EditSession> change) {
    if (!isEditable()) {
      return;
    }
    news.checkEdit();
    Selection before = selection();
    int length = document().length();
    session().setInputRules(options.inputRules.get());
    session().setSchema(schema());
    StorySession open = story;
    act(
        () ->
            reviewer.during(open == null ? () -> change.accept(session) : () -> open.edit(change)));
    if (!selection().equals(before) || document().length() != length) {
      revealCaret();
    }
  }

  /** Undoes or redoes. The caret stays in a header or a note only if the step was about that. */
  public void travel(Consumer<EditSession> step) {
    Object before = story == null ? null : story.text();
    edit(ofCaret -> step.accept(session));
    if (story != null && story.text().equals(before)) {
      leaveStory();
    }
    revealCaret();
  }

  /** Keeps the properties' listeners waiting until some work is over. */
  void act(Runnable work) {
    boolean wasActing = acting;
    acting = true;
    try {
      work.run();
    } finally {
      acting = wasActing;
      publish();
    }
  }

  /** Returns a command that pastes what the schema allows. If that is nothing, it does nothing. */
  public Command pasting(Fragment<ParagraphStyle, TextStyle> content) {
    Fragment<ParagraphStyle, TextStyle> kept = schema().keep(content);
    if (kept.isEmpty() && !content.isEmpty()) {
      showNotice(Messages.get("notice.notAllowed"));
      return (document, selection) -> selection;
    }
    return Transfers.paste(kept);
  }

  /** Replaces the selection with text, in the style that typing would have. */
  public void replaceSelection(String text) {
    edit(it -> it.run(Transfers.pasteText(text, it.typingStyle())));
  }

  public void select(Selection wanted) {
    move(it -> it.select(wanted));
  }

  /** Drops every range but the primary one, for what must be done only once. */
  public void keepPrimary() {
    select(selection());
  }

  /** Changes the selections and not the document. */
  public void move(Consumer<EditSession> change) {
    change.accept(session());
    publish();
  }

  /** Changes the main text's selections, puts the caret there, and scrolls to it. */
  public void goTo(Consumer<EditSession> change) {
    change.accept(session);
    if (!leaveStory()) {
      publish();
    }
    revealCaret();
  }

  /** Changes what is hidden of the main text. */
  public void fold(Consumer<EditSession> change) {
    change.accept(session);
    publish();
  }

  public void revealCaret() {
    tell(Observer::revealCaret);
  }

  public void showNotice(String message) {
    tell(it -> it.showNotice(message));
  }

  /** Goes where a link leads if that is in the document, and tells the application in any case. */
  public void activateLink(String url) {
    Anchors.find(session.document(), url)
        .ifPresent(offset -> goTo(it -> it.select(Selection.at(offset))));
    Faults.guard(() -> control.fireEvent(new LinkEvent(url)));
  }

  /** Waits until an edit is over, so that listeners see it whole and may edit too. */
  private void publish() {
    forgetStyles();
    if (!acting && !inTransaction) {
      tell(Observer::selectionChanged);
      properties.publish();
    }
  }

  private void forgetStyles() {
    style.forget();
    look.forget();
  }

  private void tell(Consumer<Observer> message) {
    if (observer != null) {
      message.accept(observer);
    }
  }

  /** Hands what the document says to the session, and then to what shows that. */
  private final class News implements DocumentLink.Editor {
    @Override
    public void checkEdit() {
      Window window = control.getScene() == null ? null : control.getScene().getWindow();
      if (window != null && window.isShowing() && !Platform.isFxApplicationThread()) {
        throw new IllegalStateException(
            "A document that an editor is showing can be changed only on the JavaFX thread, but this is \""
                + Thread.currentThread().getName()
                + "\". Use Platform.runLater, or a TextLog.");
      }
    }

    @Override
    public Runnable savepoint() {
      inTransaction = true;
      Runnable selection = session.savepoint();
      Runnable shown = observer == null ? () -> {} : observer.savepoint();
      return () -> {
        selection.run();
        forgetStyles();
        shown.run();
      };
    }

    @Override
    public void follow(Change<ParagraphStyle, TextStyle> change) {
      inTransaction = true;
      forgetStyles();
      version++;
      travelled = change.cause() == Change.Cause.UNDO || change.cause() == Change.Cause.REDO;
      session.follow(change);
      if (story != null) {
        story.follow(change);
      }
      tell(it -> it.follow(change));
    }

    @Override
    public void finished() {
      inTransaction = false;
      session.finished();
      story = story == null || story.isLost() ? null : story;
      if (story != null) {
        story.refresh();
      }
      tell(Observer::finished);
      publish();
    }

    @Override
    public void highlightsChanged(int from, int to) {
      tell(it -> it.highlightsChanged(from, to));
    }

    @Override
    public void historyChanged() {
      publish();
    }
  }
}
