package org.lacunafx.format.word;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Flow;
import org.lacunafx.text.Fragment;

/** Text that lies outside the flow of a page, which goes to the end of the document. */
public final class Asides {
  /** The kinds, in the order that they go there. */
  public enum Kind {
    NOTE("Footnotes and endnotes"),
    BOX("Text boxes"),
    COMMENT("Comments"),
    MARGIN("Headers and footers");

    private final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  private final Map<Kind, Set<Fragment<ParagraphStyle, TextStyle>>> texts =
      new EnumMap<>(Kind.class);
  private int notes;

  /** Returns the number of the next note, as it shows in the text. */
  public String nextNote() {
    return Integer.toString(++notes);
  }

  /** Keeps some text, unless it has no words or repeats what is kept already. */
  public void add(Kind kind, Flow flow) {
    Fragment<ParagraphStyle, TextStyle> text = flow.build();
    if (text.chars()
        .anyMatch(c -> kind == Kind.MARGIN ? Character.isLetter(c) : !Character.isWhitespace(c))) {
      texts.computeIfAbsent(kind, unseen -> new LinkedHashSet<>()).add(text);
    }
  }

  public void addTo(Flow document, Conversion conversion) {
    texts.forEach(
        (kind, all) -> {
          conversion.reportLoss(kind.description + " were moved to the end, as ordinary text.");
          document.addAside(all);
        });
  }
}
