package org.lacunafx.control.input;

import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Formatting;
import org.lacunafx.text.Graphemes;

/** Shows a tooltip for what is under the pointer: a note, a chip's source, a title, a change. */
final class Hints {
  private static final int LONGEST = 600;

  private final Node owner;
  private @Nullable Tooltip tooltip;

  Hints(Node owner) {
    this.owner = owner;
  }

  /** Takes the style of the character under the pointer, and what the review says of it. */
  void pointAt(TextStyle style, String review) {
    String hint = (review + "\n" + hintFor(style)).strip();
    String shown =
        hint.length() > LONGEST ? hint.substring(0, Graphemes.floor(hint, LONGEST)) + "…" : hint;
    if (tooltip != null && !tooltip.getText().equals(shown)) {
      tooltip.hide();
      Tooltip.uninstall(owner, tooltip);
      tooltip = null;
    }
    if (tooltip == null && !shown.isEmpty()) {
      tooltip = new Tooltip(shown);
      tooltip.setWrapText(true);
      tooltip.setMaxWidth(420);
      tooltip.setShowDelay(Duration.millis(400));
      tooltip.setShowDuration(Duration.INDEFINITE);
      Tooltip.install(owner, tooltip);
    }
  }

  private static String hintFor(TextStyle style) {
    Embed embed = style.embed().orElse(null);
    if (embed instanceof Footnote note) {
      return note.plainText();
    }
    if (embed instanceof OpaqueEmbed opaque && Formatting.isSource(opaque)) {
      return opaque.source();
    }
    if (embed instanceof Picture picture && !picture.title().isEmpty()) {
      return picture.title();
    }
    return style.attribute(Attributes.LINK_TITLE).orElse("");
  }
}
