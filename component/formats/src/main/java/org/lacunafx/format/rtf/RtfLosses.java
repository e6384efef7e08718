package org.lacunafx.format.rtf;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.lacunafx.format.Conversion;

/**
 * Reports what a file says that the model has no place for, and that RTF does not keep as source.
 */
final class RtfLosses {
  private static final Map<String, String> BY_WORD = new HashMap<>();

  static {
    add(
        "oldtprops oldsprops clins cldel clmrgd clsplit",
        "Tracked changes to the layout of tables and pages were read as accepted.");
    add("outl shad embo impr", "Effects such as outlines were read as ordinary text.");
    add("xe tc", "Entries for an index or a table of contents were left out.");
    add(
        "posx posy posxc posxr absw tposx tposy",
        "Frames and floating tables were put in line with the text.");
    add("pgbrdrt pgbrdrb pgbrdrl pgbrdrr linemod", "Page borders and line numbers were left out.");
    add("cltxbtlr cltxtbrl", "Text that is turned in its cell was set upright.");
    add("colw", "Columns of different widths were made equal.");

    add("NeXTGraphic", "Pictures that are kept in other files were left out.");
  }

  private RtfLosses() {}

  static void report(RtfWord word, Conversion conversion) {
    String loss = BY_WORD.get(word.name());
    if (loss != null && word.on()) {
      conversion.reportLoss(loss);
    }
  }

  private static void add(String words, String loss) {
    Stream.of(words.split(" ")).forEach(word -> BY_WORD.put(word, loss));
  }
}
