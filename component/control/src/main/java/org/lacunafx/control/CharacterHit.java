package org.lacunafx.control;

import java.util.Optional;
import java.util.stream.Stream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;

/** The character that was at a point, for a tooltip or a click. It does not follow later edits. */
public final class CharacterHit {
  private final int offset;
  private final TextStyle style;
  private final ParagraphStyle paragraph;

  CharacterHit(RichDocument document, int offset) {
    this.offset = offset;
    style = document.styleAt(offset);
    paragraph = document.paragraphStyle(document.paragraphAt(offset));
  }

  /** Returns where the character is in the document. */
  public int offset() {
    return offset;
  }

  /** Returns the URL that it links to, if it does. */
  public Optional<String> link() {
    return style.link();
  }

  /**
   * Returns its attribute of a name, or else its paragraph's, or else the innermost container's.
   */
  public Optional<String> attribute(String name) {
    return style
        .attribute(name)
        .or(() -> paragraph.attribute(name))
        .or(
            () ->
                paragraph.containers().stream()
                    .flatMap(it -> Stream.ofNullable(it.attributes().get(name)))
                    .reduce((outer, inner) -> inner));
  }
}
