package org.lacunafx.pdf;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
    SortedSet<String> families = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Object style : styles) {
      if (style instanceof TextStyle text) {
        text.fontFamily().ifPresent(families::add);
      }
    }
    for (String family : families) {
      if (!catalog.has(family) && !KINDS.contains(family.toLowerCase(Locale.ROOT))) {
        conversion.reportLoss(
            "The font %s %s, so %s stands in for it."
                .formatted(
                    family,
                    catalog.isRestricted(family) ? "may not be embedded" : "is not installed",
                    used.apply(family)));
      }
    }
  }

  void ofGlyphs(SortedSet<Integer> missing) {
    if (!missing.isEmpty()) {
      conversion.reportLoss(
          "No installed font has these characters, which show as boxes: "
              + missing.stream()
                  .limit(MOST_NAMED)
                  .map("U+%04X"::formatted)
                  .collect(Collectors.joining(", "))
              + (missing.size() > MOST_NAMED
                  ? " and " + (missing.size() - MOST_NAMED) + " more."
                  : "."));
    }
  }
}
