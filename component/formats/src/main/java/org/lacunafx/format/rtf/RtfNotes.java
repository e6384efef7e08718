package org.lacunafx.format.rtf;

import java.io.InterruptedIOException;
import java.util.HashSet;
import java.util.Set;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.format.support.Notes;
import org.lacunafx.format.support.TextRun;
import org.lacunafx.text.Fragment;

/** Writes footnotes and endnotes, each where its first mark is. */
final class RtfNotes {
  private static final String MARK = "{\\super\\chftn}";

  private final RtfWriter writer;
  private final Notes written = new Notes();
  private final Set<Footnote> bracketed = new HashSet<>();
  private final Set<Footnote> repeated = new HashSet<>();
  private boolean hasEndnotes;

  RtfNotes(RtfWriter writer, Fragment<ParagraphStyle, TextStyle> body) {
    this.writer = writer;
    Set<Footnote> seen = new HashSet<>();
    for (int at = 0; at < body.length(); at = body.runEnd(at, body.length())) {
      if (body.styleAt(at).embed().orElse(null) instanceof Footnote note
          && !ChangedMarks.isChanged(body.styleAt(at))
          && (!seen.add(note) || body.runEnd(at, body.length()) > at + 1)) {
        repeated.add(note);
      }
    }
  }

  /** Returns what the file as a whole must say of the notes that have been written. */
  String settings() {
    return written.count() == 0
        ? ""
        : (hasEndnotes ? "\\fet2\\aenddoc\\aftnnrlc" : "") + "\\ftnbj{\\*\\ftnsep\\chftnsep}";
  }

  /**
   * Writes a mark that is inserted or deleted. It has a note to itself, which comes and goes with
   * it.
   */
  void writeChanged(Footnote note) throws InterruptedIOException {
    write(new Footnote("changed-" + written.count(), note.content()).withEndnote(note.isEndnote()));
  }

  /** Writes a mark in the main text. A note has only one, so a later one refers to the first. */
  void write(Footnote note) throws InterruptedIOException {
    boolean isNew = written.count() < written.numberOf(note);
    String bookmark = "_RefNote" + written.numberOf(note);
    if (!isNew) {
      writer.conversion.reportLoss(
          "The later marks of a note become cross-references to its first.");
      writer.out.append(
          RtfField.opening("NOTEREF " + bookmark + " \\h")
              + "{\\super "
              + written.markOf(note)
              + "}}}");
      return;
    }
    hasEndnotes |= note.isEndnote();
    boolean marked = repeated.contains(note) && writer.bookmarks.add(bookmark);
    writer
        .out
        .append(marked ? "{\\*\\bkmkstart " + bookmark + "}" : "")
        .append("{\\super\\chftn{\\footnote")
        .append(note.isEndnote() ? "\\ftnalt" : "");
    new RtfStoryWriter(writer, note.content(), RtfStoryWriter.Kind.NOTE, MARK + " ").write();
    writer.out.append("}}").append(marked ? "{\\*\\bkmkend " + bookmark + "}" : "");
  }

  /** Returns the text of a note where there can be none. It is given only the first time. */
  String inBrackets(Footnote note) {
    writer.conversion.reportLoss("A footnote in a note, header or footer is written in brackets.");
    if (!bracketed.add(note)) {
      return "";
    }
    StringBuilder text = new StringBuilder(" (");
    if (Markup.hasChanges(note.content())
        || !RichDocument.of(note.content()).review().comments().isEmpty()) {
      writer.conversion.reportLoss(
          "A footnote in brackets is written as its final text, without comments.");
    }
    Fragment<ParagraphStyle, TextStyle> accepted = new Markup().fold(note.content());
    for (TextRun run : TextRun.of(accepted, 0, accepted.length(), writer.conversion)) {
      text.append(
          run.embed() instanceof Footnote inner
              ? inBrackets(inner)
              : run.text().replace('\n', ' '));
    }
    return text + ")";
  }
}
