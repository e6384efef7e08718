package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.text.Fragment;

/** A document as leaves: those of its main text, and of each footnote by its label. */
record Print(List<Leaf> main, Map<String, List<Leaf>> notes) {
  static Print of(
      Fragment<ParagraphStyle, TextStyle> content, Spelling spelling, Conversion conversion)
      throws IOException {
    TextPrinter text = new TextPrinter(content, spelling, conversion);
    boolean empty = content.isEmpty() && content.paragraphStyle(0).equals(ParagraphStyle.BODY);
    List<Leaf> main = empty ? List.of() : new BlockPrinter(content, text).print(null);
    Map<String, List<Leaf>> notes = new LinkedHashMap<>();
    for (int number = 1; number <= text.notes.count(); number++) {
      Footnote note = text.notes.numbered(number);
      String label = text.labelOf(note);
      notes.put(
          Dialect.normalized("^" + label),
          new BlockPrinter(note.content(), text).print(Frame.note(label)));
    }
    return new Print(main, notes);
  }

  List<Leaf> all() {
    return Stream.concat(main.stream(), notes.values().stream().flatMap(List::stream)).toList();
  }

  List<String> meanings() {
    return all().stream().map(Leaf::meaning).toList();
  }
}
