package org.lacunafx.document;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.lacunafx.text.Edit;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;
import org.lacunafx.text.Selection;

/** Keeps text in step with its {@link NamedStyles}. */
final class StyleRepair {
  private StyleRepair() {}

  /** A paragraph that has come to have another style takes its look. */
  static void after(Edit.RestyleParagraphs<ParagraphStyle, TextStyle> edit, RichDocument document) {
    NamedStyles styles = new NamedStyles(document.stories());
    for (Run<ParagraphStyle> run : edit.inverse().runs()) {
      ParagraphStyle old = run.style();
      boolean hasLook = !styles.isEmpty() || old.get(Setting.STYLE).isPresent();
      for (int at = run.start(); hasLook && at < run.end(); at++) {
        ParagraphStyle now = document.paragraphStyle(at);
        boolean leftItsStyle =
            old.get(Setting.STYLE).equals(now.get(Setting.STYLE))
                && !NamedStyles.usualName(old).equals(NamedStyles.usualName(now));
        ParagraphStyle named = leftItsStyle ? now.with(Setting.STYLE, null) : now;
        if (!NamedStyles.nameOf(old).equals(NamedStyles.nameOf(named))) {
          ParagraphStyle moved =
              Rebase.paragraph(named, layoutOf(styles.of(old)), layoutOf(styles.of(named)));
          change(
              document,
              at,
              moved,
              it -> Rebase.text(it, styles.lookOf(old, it), styles.lookOf(named, it)));
        }
      }
    }
  }

  static void apply(NamedStyle style, RichDocument document, Selection selection) {
    ParagraphStyle layout = style.paragraph();
    int first = document.paragraphAt(selection.from());
    int end = document.paragraphAt(Math.max(selection.from(), selection.to() - 1)) + 1;
    if (layout != null) {
      String name = style.name().equals(NamedStyles.usualName(layout)) ? null : style.name();
      document.restyleParagraphs(
          first, end, it -> Rebase.withRole(it, layout).with(Setting.STYLE, name));
      return;
    }
    NamedStyles styles = new NamedStyles(document.stories());
    for (int at = first; at < end; at++) {
      ParagraphStyle around = document.paragraphStyle(at);
      document.restyle(
          Math.max(selection.from(), document.paragraphStart(at)),
          Math.min(selection.to(), document.paragraphEnd(at)),
          it -> {
            TextStyle named = it.with(Setting.STYLE, style.name());
            return Rebase.text(named, styles.lookOf(around, it), styles.lookOf(around, named));
          });
    }
  }

  /** A definition is not tracked, so neither is what follows from it. */
  static void redefine(NamedStyle style, RichDocument document) {
    NamedStyles before = new NamedStyles(new TreeMap<>(document.stories()));
    NamedStyles after = new NamedStyles(document.stories());
    boolean tracking = document.tracker.on;
    document.tracker.on = false;
    try {
      declareWithHeirs(style, before, document, new HashSet<>());
      if (document.review().hasChanges()) {
        Stories.rewriteChanges(document, new RedefinedChanges(before, after, document.tracker));
      }
      followEverywhere(document, before, after);
    } finally {
      document.tracker.on = tracking;
    }
  }

  private static void followEverywhere(
      RichDocument document, NamedStyles before, NamedStyles after) {
    follow(document, before, after);
    for (Run<TextStyle> run : document.runs(0, document.length())) {
      if (run.style().embed().orElse(null) instanceof Footnote note) {
        document.restyle(
            run.start(),
            run.end(),
            it -> it.withEmbed(note.withContent(followed(note.content(), before, after))));
      }
    }
    Sections.all(document.snapshot()).stream()
        .flatMap(it -> it.stories().values().stream())
        .distinct()
        .forEach(
            key ->
                Optional.ofNullable(document.stories().get(key))
                    .ifPresent(it -> document.setStory(key, followed(it, before, after))));
  }

  private static void declareWithHeirs(
      NamedStyle style, NamedStyles before, RichDocument document, Set<String> done) {
    if (!done.add(style.name())) {
      return;
    }
    NamedStyles.declare(document, style);
    NamedStyle old = before.find(style.name()).orElseGet(() -> before.of(layoutOf(style)));
    for (NamedStyle heir : before.all()) {
      if (style.name().equals(heir.basedOn())) {
        ParagraphStyle layout = heir.paragraph();
        declareWithHeirs(
            heir.with(
                layout == null ? null : Rebase.paragraph(layout, layoutOf(old), layoutOf(style)),
                Rebase.text(heir.text(), old.text(), style.text())),
            before,
            document,
            done);
      }
    }
  }

  private static Fragment<ParagraphStyle, TextStyle> followed(
      Fragment<ParagraphStyle, TextStyle> story, NamedStyles before, NamedStyles after) {
    RichDocument text = RichDocument.of(story);
    follow(text, before, after);
    return text.slice(0, text.length());
  }

  private static void follow(RichDocument text, NamedStyles before, NamedStyles after) {
    for (int at = 0; at < text.paragraphCount(); at++) {
      ParagraphStyle own = text.paragraphStyle(at);
      change(
          text,
          at,
          Rebase.paragraph(own, layoutOf(before.of(own)), layoutOf(after.of(own))),
          it -> Rebase.text(it, before.lookOf(own, it), after.lookOf(own, it)));
    }
  }

  /** The line feed too, which gives its look to what is typed in an empty paragraph. */
  private static void change(
      RichDocument document, int paragraph, ParagraphStyle style, UnaryOperator<TextStyle> text) {
    document.restyleParagraphs(paragraph, paragraph + 1, it -> style);
    document.restyle(
        document.paragraphStart(paragraph),
        Math.min(document.length(), document.paragraphEnd(paragraph) + 1),
        text);
  }

  static ParagraphStyle layoutOf(NamedStyle style) {
    return Objects.requireNonNullElse(style.paragraph(), ParagraphStyle.BODY);
  }
}
