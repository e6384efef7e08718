package org.lacunafx.control;

import java.util.function.IntFunction;
import javafx.collections.ObservableList;
import org.lacunafx.control.commands.Commands;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.display.ViewProperties;

/**
 * How one editor shows its paragraphs: what stands beside them, their CSS classes, and which are
 * hidden. None of it is part of the document. {@code Folding} is built on this.
 */
public final class ParagraphView {
  private final Commands commands;
  private final ViewProperties view;

  ParagraphView(Commands commands, ViewProperties view) {
    this.commands = commands;
    this.view = view;
  }

  /** Returns the columns that stand between the line numbers and the text. It starts empty. */
  public ObservableList<Gutter> getGutters() {
    return view.gutters;
  }

  /**
   * Returns the functions from a paragraph's index to CSS classes for it, separated by spaces. They
   * are asked about what is in view, after each edit or move and on {@link #refresh}.
   */
  public ObservableList<IntFunction<String>> getStyleClasses() {
    return view.paragraphClasses;
  }

  /** Asks the gutters and the paragraph classes again, for when what they show has changed. */
  public void refresh() {
    commands.display().ifPresent(Display::refreshParagraphs);
  }

  /**
   * Hides the paragraphs from one index up to another, in this editor only, behind a marker on the
   * one before. They show again when a caret enters them, or an edit parts them from that
   * paragraph.
   *
   * @throws IndexOutOfBoundsException unless {@code 1 <= first <= end <= paragraphCount}
   */
  public void hide(int first, int end) {
    commands.state.fold(session -> session.hide(first, end));
  }

  /**
   * Undoes each {@link #hide} that hides any paragraph from one index up to another.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= first <= end <= paragraphCount}
   */
  public void show(int first, int end) {
    commands.state.fold(session -> session.hidden().show(first, end));
  }

  /** Returns whether there is a paragraph of this index, and it is hidden. */
  public boolean isHidden(int index) {
    return commands.state.main().hidden().hides(index);
  }
}
