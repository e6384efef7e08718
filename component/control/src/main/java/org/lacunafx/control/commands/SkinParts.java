package org.lacunafx.control.commands;

import java.util.function.Supplier;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.find.FindBar;
import org.lacunafx.control.keys.KeyBindings;

/**
 * What commands can reach while their editor has a skin.
 *
 * @param display what shows the editor
 * @param caretMover moves the caret
 * @param findBar gives the find bar, which is made when first asked for
 * @param keys the editor's keys
 */
public record SkinParts(
    Display display, CaretMover caretMover, Supplier<FindBar> findBar, KeyBindings keys) {}
