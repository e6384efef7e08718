package org.lacunafx.control;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import org.lacunafx.control.display.ViewProperties;

/**
 * Shows one editor's document as pages, which break where they do in print and in a PDF file.
 *
 * <pre>{@code
 * PageView pages = editor.getPageView();
 * pages.setEnabled(true);
 * label.textProperty().bind(Bindings.format("%d / %d", pages.pageProperty(), pages.pageCountProperty()));
 * }</pre>
 */
public final class PageView {
  private final ViewProperties view;

  PageView(ViewProperties view) {
    this.view = view;
  }

  /**
   * Whether there are pages. It is off at first, and an editor that fits its content ignores it.
   */
  public BooleanProperty enabledProperty() {
    return view.pageView;
  }

  public boolean isEnabled() {
    return view.pageView.get();
  }

  public void setEnabled(boolean value) {
    view.pageView.set(value);
  }

  /** Which page has the caret, from 1, or 0 while none are shown. It follows each frame. */
  public ReadOnlyIntegerProperty pageProperty() {
    return view.watched().page.getReadOnlyProperty();
  }

  public int getPage() {
    return view.page.get();
  }

  /**
   * How many pages there are, or 0 while none are shown. Just after a long document is opened, it
   * is an estimate.
   */
  public ReadOnlyIntegerProperty pageCountProperty() {
    return view.watched().pageCount.getReadOnlyProperty();
  }

  public int getPageCount() {
    return view.pageCount.get();
  }
}
