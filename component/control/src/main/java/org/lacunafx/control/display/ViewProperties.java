package org.lacunafx.control.display;

import java.util.function.IntFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.Gutter;
import org.lacunafx.control.ReviewMode;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Markup;
import org.lacunafx.document.RichDocument;
import org.lacunafx.layout.band.AuthorColors;
import org.lacunafx.layout.band.Markings;
import org.lacunafx.text.Selection;

/** The properties that concern only how an editor is shown. The editor documents each. */
public final class ViewProperties {
  private static final int MOST_ROWS = 1000;

  public final BooleanProperty fitContent;
  public final BooleanProperty pageView;
  public final ReadOnlyIntegerWrapper page;
  public final ReadOnlyIntegerWrapper pageCount;
  public final IntegerProperty minRows;
  public final IntegerProperty maxRows;
  public final ReadOnlyObjectWrapper<Selection> visibleRange;

  public final ObservableList<Gutter> gutters = FXCollections.observableArrayList();
  public final ObservableList<IntFunction<String>> paragraphClasses =
      FXCollections.observableArrayList();

  /** Counts the frames that have been painted, just after each. */
  public final IntegerProperty frames = new SimpleIntegerProperty();

  /** If the text is a note or a header, what shows the review of the document that has it. */
  public @Nullable Markings markingsOfOwner;

  AuthorColors authors = new AuthorColors();
  private boolean watched;

  public ViewProperties(Object bean) {
    fitContent = new SimpleBooleanProperty(bean, "fitContent");
    pageView = new SimpleBooleanProperty(bean, "pageView");
    page = new ReadOnlyIntegerWrapper(bean, "page");
    pageCount = new ReadOnlyIntegerWrapper(bean, "pageCount");
    minRows = new SimpleIntegerProperty(bean, "minRows", 1);
    maxRows = new SimpleIntegerProperty(bean, "maxRows", MOST_ROWS);
    visibleRange = new ReadOnlyObjectWrapper<>(bean, "visibleRange", Selection.at(0));
  }

  /** Returns this, for someone who may listen to what each frame changes. */
  public ViewProperties watched() {
    watched = true;
    return this;
  }

  boolean isWatched() {
    return watched;
  }

  /** Returns what shows a document's review, or in a mode that shows none, null. */
  public @Nullable Markings markingsOf(RichDocument document, @Nullable ReviewMode mode) {
    if (mode == ReviewMode.FINAL || mode == ReviewMode.ORIGINAL) {
      return null;
    }
    return markingsOfOwner != null
        ? markingsOfOwner
        : new Markings(
            new Markup(document.stories()),
            authors,
            count -> Messages.format("review.more", count));
  }
}
