package org.lacunafx.control.commands;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Control;
import org.lacunafx.control.display.Display;
import org.lacunafx.control.find.FindBar;
import org.lacunafx.control.keys.KeyBindings;
import org.lacunafx.document.RichDocument;

/**
 * What commands can reach while their editor has a skin.
 *
 * @param display what shows the editor
 * @param caretMover moves the caret
 * @param findBar gives the find bar, which is made when first asked for
 * @param keys the editor's keys
 * @param noteEditors makes an editor for a footnote
 */
public record SkinParts(
    Display display,
    CaretMover caretMover,
    Supplier<FindBar> findBar,
    KeyBindings keys,
    Function<RichDocument, Control> noteEditors) {}
