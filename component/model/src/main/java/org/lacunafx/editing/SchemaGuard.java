package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacunafx.document.Command;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Bias;
import org.lacunafx.text.Change;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Follower;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Position;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

/**
 * Holds any command to a schema. It watches the command's edits, and then takes out of them what is
 * not allowed. What the document had before is not the user's doing: it stays, and can be edited.
 */
final class SchemaGuard implements Follower<ParagraphStyle, TextStyle> {
  private record Stretch(Position from, Position to) {}

  /** Rolls back a command of which nothing is left, so that it takes no undo step. */
  private static final class Futile extends RuntimeException {
    private static final long serialVersionUID = 1;

    Futile() {
      super(null, null, false, false);
    }
  }

  private final Schema schema;
  private final RichDocument document;
  private final List<Edit<ParagraphStyle, TextStyle>> edits = new ArrayList<>();
  private final List<Stretch> texts = new ArrayList<>();
  private final List<Stretch> paragraphs = new ArrayList<>();

  /** Styles that were where the command edited. */
  private final Set<TextStyle> found = new HashSet<>();

  private boolean foundForeignParagraphs;

  private SchemaGuard(Schema schema, RichDocument document) {
    this.schema = schema;
    this.document = document;
  }

  /** Applies a command, inside the caller's transaction. */
  static Selection apply(
      Schema schema, Command command, RichDocument document, Selection selection) {
    if (schema.equals(Schema.ANY)) {
      return command.apply(document, selection);
    }
    try {
      SchemaGuard guard = new SchemaGuard(schema, document);
      return document.transact(selection, () -> guard.run(command, selection)).orElseThrow();
    } catch (Futile nothingLeft) {
      return selection;
    }
  }

  @Override
  public void follow(Change<ParagraphStyle, TextStyle> change) {
    for (Edit<ParagraphStyle, TextStyle> edit : change.edits()) {
      edits.add(edit);
      if (change.edits().size() > 1) {
        continue; // Only a rollback comes as several, and it puts back what was there.
      }
      if (edit instanceof Edit.Replace<ParagraphStyle, TextStyle> it) {
        replaced(it);
      } else if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
        if (!it.runs().stream().map(Run::style).distinct().allMatch(schema::allows)) {
          it.inverse().runs().stream()
              .filter(before -> schema.allows(before.style()))
              .forEach(before -> texts.add(track(before.start(), before.end())));
        }
      } else if (edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it) {
        it.inverse().runs().stream()
            .filter(before -> schema.allows(before.style()))
            .forEach(
                before ->
                    paragraphs.add(
                        track(
                            document.paragraphStart(before.start()),
                            document.paragraphEnd(before.end() - 1))));
      }
    }
  }

  private Selection run(Command command, Selection selection) {
    Selection left;
    document.addFollower(this);
    try {
      left = command.apply(document, selection);
    } finally {
      document.removeFollower(this);
    }
    Selection mended =
        Selections.carry(
            document,
            left,
            Bias.AFTER,
            () -> {
              paragraphs.forEach(this::mendParagraphs);
              texts.forEach(this::mendText);
            });
    if (!edits.isEmpty() && edits.stream().allMatch(this::isTakenBack)) {
      throw new Futile();
    }
    return mended;
  }

  private void replaced(Edit.Replace<ParagraphStyle, TextStyle> edit) {
    Fragment<ParagraphStyle, TextStyle> removed = edit.removed();
    Fragment<ParagraphStyle, TextStyle> inserted = edit.inserted();
    int from = edit.from();
    int to = from + inserted.length();
    removed.runs(0, removed.length()).forEach(run -> found.add(run.style()));
    IntStream.of(from - 1, to)
        .filter(at -> at >= 0 && at < document.length())
        .forEach(at -> found.add(document.styleAt(at).withEmbed(null)));
    for (Run<TextStyle> run : inserted.runs(0, inserted.length())) {
      if (!found.contains(run.style()) && !schema.allows(run.style())) {
        texts.add(track(from + run.start(), from + run.end()));
      }
    }
    foundForeignParagraphs |= !stylesOf(removed).allMatch(schema::allows);
    if (!foundForeignParagraphs
        && !stylesOf(inserted).allMatch(removed.paragraphStyle(0)::equals)) {
      paragraphs.add(track(from, to));
    }
  }

  private void mendParagraphs(Stretch stretch) {
    int last = document.paragraphAt(stretch.to.offset());
    for (int at = document.paragraphAt(stretch.from.offset()); at <= last; at++) {
      ParagraphStyle above = at == 0 ? ParagraphStyle.BODY : document.paragraphStyle(at - 1);
      Formatting.change(document, at, style -> schema.keep(style, above));
    }
    release(stretch);
  }

  private void mendText(Stretch stretch) {
    int from = stretch.from.offset();
    List<Run<TextStyle>> runs = document.runs(from, Math.max(from, stretch.to.offset()));
    for (int i = runs.size() - 1; i >= 0; i--) {
      Run<TextStyle> run = runs.get(i);
      String text = document.text(run.start(), run.end());
      String words = schema.keep(Fragment.of(text, ParagraphStyle.BODY, run.style())).text();
      if (words.equals(text)) {
        document.restyle(run.start(), run.end(), schema::keep);
      } else {
        document.replace(run.start(), run.end(), words, schema.keep(run.style()));
      }
    }
    release(stretch);
  }

  private boolean isTakenBack(Edit<ParagraphStyle, TextStyle> edit) {
    if (edit instanceof Edit.Restyle<ParagraphStyle, TextStyle> it) {
      return it.to() <= document.length()
          && it.inverse().runs().equals(document.runs(it.from(), it.to()));
    }
    return edit instanceof Edit.RestyleParagraphs<ParagraphStyle, TextStyle> it
        && it.endParagraph() <= document.paragraphCount()
        && it.inverse().runs().stream()
            .allMatch(
                run ->
                    document.paragraphStyle(run.start()).equals(run.style())
                        && document.paragraphRunEnd(run.start(), run.end()) == run.end());
  }

  private Stretch track(int from, int to) {
    return new Stretch(document.track(from, Bias.BEFORE), document.track(to, Bias.AFTER));
  }

  private static void release(Stretch stretch) {
    stretch.from.release();
    stretch.to.release();
  }

  private static Stream<ParagraphStyle> stylesOf(Fragment<ParagraphStyle, TextStyle> content) {
    return IntStream.range(0, content.paragraphCount())
        .mapToObj(content::paragraphStyle)
        .distinct();
  }
}
