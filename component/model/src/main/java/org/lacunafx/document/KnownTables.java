package org.lacunafx.document;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lacunafx.text.Edit;

/** The long grids that were last read from a document, kept until an edit may change them. */
final class KnownTables {
  /** Fewer paragraphs are as quick to read again, and must not push out a long reading. */
  static final int LONG = 64;

  private enum Extent {
    WHOLE,
    TIED_ROWS,
    /** The rows around those that are known as tied. */
    AROUND_TIED_ROWS
  }

  private record Reading(int level, Extent extent) {}

  private final RichDocument document;
  private final Runnable onUse;
  private final Map<Reading, Table> known = new HashMap<>();

  KnownTables(RichDocument document, Runnable onUse) {
    this.document = document;
    this.onUse = onUse;
  }

  /** A table counts paragraphs, so typing in it leaves it true. */
  void follow(Edit<ParagraphStyle, TextStyle> edit) {
    if (known.isEmpty() || !edit.changesParagraphs()) {
      return;
    }
    int damaged = GridDamage.levelOf(edit);
    known.keySet().removeIf(it -> it.level >= damaged);
    if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
      int host = document.paragraphAt(it.from());
      int added = it.inserted().paragraphCount() - it.removed().paragraphCount();
      if (added != 0) {
        // No key needs a whole table, and shifting its cells at each of many carets would be slow.
        known
            .keySet()
            .removeIf(key -> key.extent == Extent.WHOLE && holding(key, host, host).isPresent());
      }
      known.replaceAll((reading, table) -> table.shifted(host, added));
    }
  }

  Optional<Table> read(int paragraph, int level, boolean tiedRowsOnly) {
    Reading reading = new Reading(level, tiedRowsOnly ? Extent.TIED_ROWS : Extent.WHOLE);
    return holding(reading, paragraph, paragraph)
        .or(
            () ->
                new GridReader(document, level)
                    .read(paragraph, tiedRowsOnly)
                    .map(it -> keep(reading, it)));
  }

  /**
   * Merged cells may tie thousands of rows, and anything among them has the same rows around it.
   */
  Optional<Table> rowsAround(int paragraph, int level, int first, int last) {
    Reading reading = new Reading(level, Extent.TIED_ROWS);
    GridReader reader = new GridReader(document, level);
    return holding(reading, Math.min(first, paragraph), Math.max(last, paragraph))
        .map(
            tied ->
                known.computeIfAbsent(
                    new Reading(level, Extent.AROUND_TIED_ROWS),
                    absent ->
                        reader
                            .readAround(paragraph, tied.firstParagraph(), tied.endParagraph() - 1)
                            .orElseThrow()))
        .or(() -> reader.readAround(paragraph, first, last));
  }

  private Optional<Table> holding(Reading reading, int first, int last) {
    return Optional.ofNullable(known.get(reading))
        .filter(it -> it.firstParagraph() <= first && last < it.endParagraph());
  }

  private Table keep(Reading reading, Table table) {
    if (table.endParagraph() - table.firstParagraph() >= LONG) {
      onUse.run();
      known.put(reading, table);
      known.remove(new Reading(reading.level, Extent.AROUND_TIED_ROWS));
    }
    return table;
  }
}
