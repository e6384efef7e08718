package org.lacunafx.control.state;

import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lacunafx.document.Review;
import org.lacunafx.document.RichDocument;

/**
 * Who an editor edits as, and whether that is tracked. The document keeps both, for edits from
 * anywhere. An editor tells it only what the application has set, so one that sets nothing leaves
 * the document's own settings alone.
 */
public final class Reviewer {
  public final StringProperty author;
  public final BooleanProperty tracking;

  private final Supplier<RichDocument> document;
  private boolean decidesTracking;

  Reviewer(Object bean, Supplier<RichDocument> document, Runnable onChange) {
    this.document = document;
    author =
        new SimpleStringProperty(bean, "author", "") {
          @Override
          protected void invalidated() {
            impose();
          }
        };
    tracking =
        new SimpleBooleanProperty(bean, "trackChanges") {
          @Override
          public void set(boolean on) {
            super.set(on);
            invalidated(); // The document may differ, though this has not changed.
          }

          @Override
          protected void invalidated() {
            decidesTracking = true;
            impose();
            onChange.run();
          }
        };
  }

  public boolean isTracking() {
    return decidesTracking ? tracking.get() : document.get().review().isTracking();
  }

  void impose() {
    Review review = document.get().review();
    String name = author.get();
    if (name != null && !name.isBlank() && !name.equals(review.author())) {
      review.setAuthor(name);
    }
    review.setTracking(isTracking());
  }

  /** Edits as this editor, and then gives the document back the settings that it had. */
  void during(Runnable edits) {
    Review review = document.get().review();
    String usualAuthor = review.author();
    boolean usuallyTracks = review.isTracking();
    impose();
    String ownAuthor = review.author();
    boolean tracks = review.isTracking();
    try {
      edits.run();
    } finally {
      if (!ownAuthor.equals(usualAuthor)) {
        review.setAuthor(usualAuthor);
      }
      if (tracks != usuallyTracks) {
        review.setTracking(usuallyTracks);
      }
    }
  }
}
