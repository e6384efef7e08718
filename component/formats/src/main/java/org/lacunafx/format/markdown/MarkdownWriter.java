package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.MarkdownSyntax;
import org.lacunafx.format.support.Diff;
import org.lacunafx.format.support.Feature;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;

/**
 * Writes a document by merging its print with the file that it came from, if any. The result is
 * read back, and wherever it does not mean what the document does, less of the old file is kept.
 */
final class MarkdownWriter {
  /** A file, what is read from it, and where the print of that differs from the document's. */
  private record Attempt(MarkdownOrigin read, Map<Diff.Hunk, List<String>> faults) {}

  private static final int ROUNDS = 4;

  private final Conversion conversion;
  private final Spelling spelling;
  private final Print now;
  private final List<Leaf> leaves;
  private final Fragment<ParagraphStyle, TextStyle> document;
  private @Nullable Attempt afresh;

  private MarkdownWriter(
      Snapshot<ParagraphStyle, TextStyle> document, MarkdownOrigin origin, Conversion conversion)
      throws IOException {
    this.conversion = conversion;
    spelling = new Spelling(origin);
    now = Print.of(document, spelling, conversion);
    leaves = now.all();
    this.document = document;
  }

  static String write(Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion)
      throws IOException {
    Feature.reportLostProperties(
        document.properties(), name -> false, TextPrinter.FORMAT, conversion);
    MarkdownOrigin origin = originOf(document, conversion);
    MarkdownOrigin written = origin;
    if (!origin.content().equals(document)) {
      MarkdownWriter writer = new MarkdownWriter(document, origin, conversion);
      OldFile file = OldFile.of(origin, writer.printOf(origin));
      if (origin.source().text.isEmpty() && writer.isSound(file)) {
        return new Merge(file, writer.now, writer.spelling).write();
      }
      written = writer.merge(file);
    }
    for (int round = 0; !conversion.keepsScripts() && !written.scripts().isEmpty(); round++) {
      if (round == ROUNDS) { // Each cut may have joined what lay around it into another script.
        throw new FormatException("it holds scripts that could not be removed");
      }
      conversion.reportLoss(
          "Scripts, event handlers and links that would run a script were removed.");
      written =
          read(ScriptFinder.without(written.scripts(), written.source().text), written.dialect());
    }
    return written.source().text;
  }

  /**
   * No origin is an empty file. One is read again if the writer has been given further syntaxes.
   */
  private static MarkdownOrigin originOf(
      Snapshot<ParagraphStyle, TextStyle> document, Conversion conversion) throws IOException {
    if (!(document.origin().orElse(null) instanceof MarkdownOrigin origin)) {
      return read("", new Dialect(conversion.markdownSyntaxes()));
    }
    List<MarkdownSyntax> known = origin.dialect().syntaxes();
    List<MarkdownSyntax> added =
        conversion.markdownSyntaxes().stream()
            .filter(it -> !MarkdownSyntax.STANDARD.contains(it))
            .filter(
                it ->
                    known.stream()
                        .noneMatch(old -> old.kind() == it.kind() && old.name().equals(it.name())))
            .toList();
    return added.isEmpty()
        ? origin
        : read(
            origin.source().text,
            new Dialect(Stream.concat(added.stream(), known.stream()).toList()));
  }

  private static MarkdownOrigin read(String text, Dialect dialect) throws IOException {
    return MarkdownReader.read(text, dialect, new Conversion());
  }

  private Print printOf(MarkdownOrigin file) throws IOException {
    return Print.of(file.content(), spelling, new Conversion());
  }

  /** With nothing to keep, plain words need not be read back, but for what they hold apart. */
  private boolean isSound(OldFile none) throws IOException {
    List<Leaf> doubtful = new ArrayList<>();
    boolean afterPlain = false;
    for (Leaf leaf : now.main()) {
      boolean plain = leaf.isPlainWords(spelling.starts);
      if (!plain || !afterPlain) {
        doubtful.add(leaf);
      }
      afterPlain = plain;
    }
    Print sample = new Print(doubtful, now.notes());
    MarkdownOrigin read = read(new Merge(none, sample, spelling).write(), spelling.dialect);
    return read.scripts().isEmpty() && printOf(read).meanings().equals(sample.meanings());
  }

  private MarkdownOrigin merge(OldFile file) throws IOException {
    Merge merge = new Merge(file, now, spelling);
    for (int round = 0; round <= ROUNDS && file.isWhole(); round++) {
      Attempt attempt = attempt(merge);
      Set<Diff.Hunk> faults = new HashSet<>(attempt.faults.keySet());
      if (!faults.isEmpty()) {
        // What goes wrong with nothing kept is no fault of the old file's.
        Map<Diff.Hunk, List<String>> anyway = afresh(file).faults;
        faults.removeIf(it -> Objects.equals(attempt.faults.get(it), anyway.get(it)));
      }
      if (faults.isEmpty()) {
        return accepted(attempt);
      }
      distrust(faults, round, merge);
    }
    conversion.reportLoss("The file's own spelling could not be kept, and it was written afresh.");
    return accepted(afresh(file));
  }

  private void distrust(Set<Diff.Hunk> faults, int round, Merge merge) {
    int margin = round == 0 ? 0 : round == ROUNDS - 1 ? 4 : 1;
    for (Diff.Hunk fault : faults) {
      int end = round == 0 ? fault.from() + 1 : fault.to() + margin;
      for (int at = Math.max(0, fault.from() - margin); at < Math.min(leaves.size(), end); at++) {
        boolean blamed =
            round == ROUNDS - 1 || (round == 2 && at >= fault.from() && at < fault.to());
        merge.distrust(leaves.get(at), blamed ? Merge.Trust.NOTHING : Merge.Trust.TEXT);
      }
    }
  }

  private MarkdownOrigin accepted(Attempt attempt) {
    if (!attempt.faults.isEmpty()) {
      conversion.reportLoss(
          "Some formatting has no exact spelling in Markdown, and will open a little changed.");
    }
    return attempt.read;
  }

  /** Keeps nothing of a file but its habits and its definitions. */
  private Attempt afresh(OldFile file) throws IOException {
    if (afresh == null) {
      Merge merge = new Merge(file, now, spelling);
      leaves.forEach(leaf -> merge.distrust(leaf, Merge.Trust.NOTHING));
      afresh = attempt(merge);
    }
    return afresh;
  }

  private Attempt attempt(Merge merge) throws IOException {
    MarkdownOrigin read;
    do {
      read = read(merge.write(), spelling.dialect);
    } while (merge.dropDefinitions(orphansOf(read)));
    if (read.content().equals(document)) {
      return new Attempt(read, Map.of());
    }
    List<String> got = printOf(read).meanings();
    Map<Diff.Hunk, List<String>> faults = new HashMap<>();
    for (Diff.Hunk hunk : Diff.of(now.meanings(), got)) {
      faults.put(
          new Diff.Hunk(hunk.from(), hunk.to(), 0, 0),
          got.subList(hunk.otherFrom(), hunk.otherTo()));
    }
    return new Attempt(read, faults);
  }

  private static Set<String> orphansOf(MarkdownOrigin read) {
    Set<String> labels = new HashSet<>(read.unused());
    read.definitions().forEach(it -> labels.remove(Dialect.normalized(it.label())));
    return labels;
  }
}
