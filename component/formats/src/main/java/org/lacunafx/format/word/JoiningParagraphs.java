package org.lacunafx.format.word;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacunafx.document.Markup;
import org.lacunafx.document.NamedStyles;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Revision;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.ChangedMarks;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Run;

/**
 * When an inserted or deleted mark goes, its text joins the next paragraph. But a file says the
 * text's look by the style that it lies in. Where that cannot say it, this gives the paragraph a
 * tracked change to or from the next one's style.
 */
public final class JoiningParagraphs {
  /** Reads the document's old styles, and those that are added here. */
  public final Markup markup;

  private final Map<String, Fragment<ParagraphStyle, TextStyle>> stories;
  private final Markup added = new Markup();
  private final NamedStyles styles;

  /** Takes the stories of the document that is being written. */
  public JoiningParagraphs(Map<String, Fragment<ParagraphStyle, TextStyle>> ofDocument) {
    stories = new HashMap<>(ofDocument);
    markup = new Markup(stories);
    styles = new NamedStyles(ofDocument);
  }

  /** Returns unfolded text with those changes. */
  public Fragment<ParagraphStyle, TextStyle> restyled(Fragment<ParagraphStyle, TextStyle> text) {
    Fragment<ParagraphStyle, TextStyle> result = text;
    ParagraphStyle ifAccepted = ParagraphStyle.BODY;
    ParagraphStyle ifRejected = ParagraphStyle.BODY;
    for (int at = text.paragraphCount() - 1; at >= 0; at--) {
      TextStyle mark = ChangedMarks.markOf(text, at);
      Revision deletion = Markup.deletion(mark).orElse(null);
      Revision insertion = Markup.insertion(mark).orElse(null);
      ParagraphStyle style = text.paragraphStyle(at);
      Markup.Restyling<ParagraphStyle> own = markup.restyling(style).orElse(null);
      ParagraphStyle former = own == null ? style : own.before();
      ifAccepted = deletion == null ? style : ifAccepted;
      ifRejected = insertion == null ? former : ifRejected;
      if (deletion == null && insertion == null) {
        continue;
      }
      List<TextStyle> looks =
          text.runs(text.paragraphStart(at), text.paragraphEnd(at)).stream()
              .map(Run::style)
              .toList();
      ParagraphStyle now =
          holding(looks.stream().filter(it -> Markup.deletion(it).isEmpty()), style, ifAccepted);
      ParagraphStyle before =
          holding(
              looks.stream()
                  .filter(it -> Markup.insertion(it).isEmpty())
                  .map(it -> markup.restyling(it).map(Markup.Restyling::before).orElse(it)),
              former,
              ifRejected);
      if (!now.equals(style) || !before.equals(former)) {
        Revision change = Objects.requireNonNullElse(insertion, deletion);
        Revision by = own == null ? new Revision(change.author(), change.time()) : own.revision();
        result =
            result.withParagraphStyle(
                at, added.restyled(now, new Markup.Restyling<>(before, by, false)));
      }
    }
    added.stories().forEach(stories::putIfAbsent);
    return result;
  }

  /** Returns a paragraph's style, or if that cannot say some looks, one named as another is. */
  private ParagraphStyle holding(
      Stream<TextStyle> looks, ParagraphStyle style, ParagraphStyle next) {
    if (NamedStyles.nameOf(style).equals(NamedStyles.nameOf(next))
        || looks.allMatch(it -> canSay(style, it))) {
      return style;
    }
    ParagraphStyle renamed =
        style
            .withHeading(next.heading())
            .withQuote(next.quote())
            .withCodeBlock(next.codeBlock())
            .with(Setting.STYLE, next.get(Setting.STYLE).orElse(null));
    return NamedStyles.rebase(renamed, layoutOf(style), layoutOf(next));
  }

  /**
   * Text cannot leave to the theme what its style sets. Nor can it have as its own what the theme
   * gives its paragraph anyway, such as a heading's bold.
   */
  private boolean canSay(ParagraphStyle paragraph, TextStyle text) {
    TextStyle named = styles.lookOf(paragraph, text);
    WordDefaults theme = WordDefaults.of(paragraph);
    return !(text.bold() && WordDefaults.isBoldHeading(paragraph))
        && (named.fontFamily().isPresent()
            ? text.fontFamily().isPresent() || text.code()
            : !text.fontFamily().equals(Optional.of(theme.font())))
        && (named.fontSize().isPresent()
            ? text.fontSize().isPresent()
            : text.fontSize().orElse(0) != theme.size());
  }

  private ParagraphStyle layoutOf(ParagraphStyle style) {
    return Objects.requireNonNullElse(styles.of(style).paragraph(), ParagraphStyle.BODY);
  }
}
