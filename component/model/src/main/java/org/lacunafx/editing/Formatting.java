package org.lacunafx.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Command;
import org.lacunafx.document.Container;
import org.lacunafx.document.Crop;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Indents;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Paragraph;
import org.lacunafx.text.Selection;

/** Commands that change styles and leave the text alone. */
public final class Formatting {
  private Formatting() {}

  /** Restyles the selected characters. */
  public static Command restyle(UnaryOperator<TextStyle> change) {
    return (document, selection) -> {
      Selections.ranges(document, selection)
          .forEach(it -> document.restyle(it.from(), it.to(), change));
      return selection;
    };
  }

  /** Restyles the selected characters, each as suits its paragraph. */
  public static Command restyleInParagraphs(
      BiFunction<ParagraphStyle, TextStyle, TextStyle> change) {
    return (document, selection) -> {
      for (Selection range : Selections.ranges(document, selection)) {
        int last = document.paragraphAt(range.to());
        for (int at = document.paragraphAt(range.from()); at <= last; ) {
          ParagraphStyle around = document.paragraphStyle(at);
          int end = document.paragraphRunEnd(at, last + 1);
          document.restyle(
              Math.max(range.from(), document.paragraphStart(at)),
              end > last ? range.to() : document.paragraphStart(end),
              it -> change.apply(around, it));
          at = end;
        }
      }
      return selection;
    };
  }

  /** Restyles the selected paragraphs. They keep their places in a table. */
  public static Command restyleParagraphs(UnaryOperator<ParagraphStyle> change) {
    return (document, selection) -> {
      for (Selections.Paragraphs range : Selections.paragraphs(document, selection)) {
        document.restyleParagraphs(
            range.first(), range.end(), it -> inPlaceOf(it, change.apply(it)));
      }
      return selection;
    };
  }

  /** Makes list items one level deeper, and indents other paragraphs by one step. */
  public static Selection indent(RichDocument document, Selection selection) {
    return shift(document, selection, 1);
  }

  /** Undoes one {@link #indent}. An outermost item leaves its list. */
  public static Selection outdent(RichDocument document, Selection selection) {
    return shift(document, selection, -1);
  }

  /**
   * Returns a style with its looks removed. Links, pictures and attributes are content, so they
   * stay.
   */
  public static TextStyle cleared(TextStyle style) {
    return TextStyle.PLAIN
        .withLink(style.link().orElse(null))
        .withEmbed(style.embed().orElse(null))
        .withAttributes(style.attributes())
        .withoutAttributes(name -> Attributes.Role.of(name) == Attributes.Role.FORMAT);
  }

  /** Takes the selected text, and paragraphs that it holds whole, back to their named styles. */
  public static Selection clear(RichDocument document, Selection selection) {
    restyleInParagraphs((around, it) -> Styling.cleared(document, around, it))
        .apply(document, selection);
    Paragraph<ParagraphStyle> first = document.paragraph(document.paragraphAt(selection.from()));
    if (selection.isEmpty()
        || (selection.from() == first.start() && selection.to() >= first.end())) {
      restyleParagraphs(style -> Styling.cleared(document, style)).apply(document, selection);
    }
    return selection;
  }

  /** Tells source that a person can edit from an object that is kept of a word processor's file. */
  public static boolean isSource(OpaqueEmbed embed) {
    return !embed.format().equals("docx") && !embed.format().equals("rtf");
  }

  /** Changes the embed at an offset, if it is of a kind, and selects it. */
  public static <E extends Embed> Command changeEmbed(
      int offset, Class<E> kind, UnaryOperator<E> change) {
    return (document, selection) -> {
      E old =
          offset < document.length()
              ? document.embedAt(offset).filter(kind::isInstance).map(kind::cast).orElse(null)
              : null;
      if (old == null) {
        return selection;
      }
      document.restyle(offset, offset + 1, style -> style.withEmbed(change.apply(old)));
      return new Selection(offset, offset + 1);
    };
  }

  /** Crops the picture at an offset. What still shows stays as large as it was. */
  public static Command crop(int offset, Crop crop) {
    return (document, selection) -> {
      if (offset < document.length()
          && document.embedAt(offset).orElse(null) instanceof Picture picture) {
        Crop old = document.styleAt(offset).get(Setting.CROP).orElse(Crop.NONE);
        Picture sized =
            picture.withSize(
                side(picture.width(), old.left() + old.right(), crop.left() + crop.right()),
                side(picture.height(), old.top() + old.bottom(), crop.top() + crop.bottom()));
        document.restyle(
            offset,
            offset + 1,
            it -> it.withEmbed(sized).with(Setting.CROP, crop.equals(Crop.NONE) ? null : crop));
      }
      return selection;
    };
  }

  private static int side(int shown, double oldCut, double newCut) {
    return (int)
        Math.max(1, Math.min(Picture.MAX_SIZE, Math.rint(shown * (1 - newCut) / (1 - oldCut))));
  }

  static void change(RichDocument document, int paragraph, UnaryOperator<ParagraphStyle> change) {
    document.restyleParagraphs(paragraph, paragraph + 1, change);
  }

  /** Goes from the top, since an item looks at the one above for its marker. */
  private static Selection shift(RichDocument document, Selection selection, int step) {
    for (Selections.Paragraphs range : Selections.paragraphs(document, selection)) {
      for (int at = range.first(); at < range.end(); ) {
        ParagraphStyle style = document.paragraphStyle(at);
        int end = document.paragraphRunEnd(at, range.end());
        ParagraphStyle shifted =
            style.listItem().isPresent() ? Lists.shifted(document, at, step) : stepped(style, step);
        document.restyleParagraphs(at, end, it -> shifted);
        at = end;
      }
    }
    return selection;
  }

  /** An indent in points need not be a whole number of steps, and stops at the edge of the text. */
  private static ParagraphStyle stepped(ParagraphStyle style, int step) {
    if (step > 0 || !Indents.areExact(style)) {
      return style.withIndent(
          Math.max(0, Math.min(ParagraphStyle.MAX_INDENT, style.indent() + step)));
    }
    Indents old = Indents.of(style);
    double least =
        Math.min(old.start(), (style.quote() ? Indents.STEP : 0) + Math.max(0, -old.firstLine()));
    return new Indents(Math.max(least, old.start() - Indents.STEP), old.end(), old.firstLine())
        .applyTo(style);
  }

  private static ParagraphStyle inPlaceOf(ParagraphStyle old, ParagraphStyle changed) {
    List<Container> path = new ArrayList<>(old.containers().subList(0, old.cellLevel() + 1));
    path.addAll(Selections.inside(changed, changed.cellLevel() + 1).containers());
    return changed.withContainers(path);
  }
}
