package org.lacunafx.format.support;

import java.util.LinkedHashSet;
import java.util.Set;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;

/** Finds a document's embeds. */
public final class EmbedFinder {
  private EmbedFinder() {}

  /** Returns each distinct embed, those inside footnotes included. */
  public static Set<Embed> in(Fragment<ParagraphStyle, TextStyle> content) {
    Set<Embed> found = new LinkedHashSet<>();
    add(content, found);
    return found;
  }

  private static void add(Fragment<ParagraphStyle, TextStyle> content, Set<Embed> found) {
    String text = content.text();
    for (int at = text.indexOf(Embed.CHARACTER);
        at >= 0;
        at = text.indexOf(Embed.CHARACTER, at + 1)) {
      Embed embed = content.styleAt(at).embed().orElse(null);
      if (embed != null && found.add(embed) && embed instanceof Footnote note) {
        add(note.content(), found);
      }
    }
  }
}
