package org.lacunafx.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Feature;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.support.RichOrigin;
import org.lacunafx.pdf.font.FontCatalog;
import org.lacunafx.text.Snapshot;

/** Says what a reader of the PDF will not see, or will see otherwise. */
final class Losses {
  private static final String PDF = "PDF";
  private static final int MOST_NAMED = 20;

  /** The parts of an original file that would show on its pages. */
  private static final Set<String> VISIBLE_EXTRAS = Set.of("page background", "embedded fonts");

  /** These name a kind of font, so none is missing. */
  private static final Set<String> KINDS =
      Set.of("system", "serif", "sansserif", "sans-serif", "monospace", "monospaced");

  private final Conversion conversion;

  Losses(Conversion conversion) {
    this.conversion = conversion;
  }

  void ofDocument(Snapshot<ParagraphStyle, TextStyle> document, Set<Object> styles) {
    KeptSource.reportForPages(document, styles, PDF, conversion);
    for (Feature feature : List.of(Feature.LINKED_PICTURES, Feature.NODES)) {
      if (styles.stream().anyMatch(feature::isInStyle)) {
        feature.report(PDF, conversion);
      }
    }
    if (document.origin().orElse(null) instanceof RichOrigin origin) {
      List<String> lost = origin.extras().stream().filter(VISIBLE_EXTRAS::contains).toList();
      if (!lost.isEmpty()) {
        RichOrigin.reportLost(lost, PDF, conversion);
      }
    }
  }

  /**
   * Names the fonts that others stand in for.
   *
   * @param used gives the family that the pages have for one
   */
  void ofFonts(Set<Object> styles, FontCatalog catalog, UnaryOperator<String> used) {
    NavigableSet<String> families = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Object style : styles) {
      if (style instanceof TextStyle text) {
        text.fontFamily().ifPresent(families::add);
      }
    }
    List<String> absent = new ArrayList<>();
    List<String> restricted = new ArrayList<>();
    for (String family : families) {
      if (!catalog.has(family) && !KINDS.contains(family.toLowerCase(Locale.ROOT))) {
        (catalog.isRestricted(family) ? restricted : absent)
            .add(used.apply(family) + " for " + family);
      }
    }
    report("Some fonts are not installed, and others stand in", absent);
    report("Some fonts may not be embedded, and others stand in", restricted);
  }

  void ofGlyphs(NavigableSet<Integer> missing) {
    report(
        "No installed font has these characters, which show as boxes",
        missing.stream().map("U+%04X"::formatted).toList());
  }

  private void report(String what, List<String> cases) {
    if (!cases.isEmpty()) {
      int named = Math.min(cases.size(), MOST_NAMED);
      String rest = named < cases.size() ? " and " + (cases.size() - named) + " more" : "";
      conversion.reportLoss(what + ": " + String.join(", ", cases.subList(0, named)) + rest + ".");
    }
  }
}
