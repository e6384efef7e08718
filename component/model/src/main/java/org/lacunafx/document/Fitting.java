package org.lacunafx.document;

import static org.lacunafx.document.ContainerPath.continued;
import static org.lacunafx.document.ContainerPath.join;

import java.util.List;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Run;

/** Decides the styles that a fragment takes where it lands. Nothing else does. */
final class Fitting {
  private final RichDocument document;
  private final int from;
  private final int to;
  private final int first;
  private final int last;
  private final ParagraphStyle host;
  private final boolean keepsHead;
  private final boolean keepsTail;

  /** The containers that no fragment can break out of: a table's, unless all of it is replaced. */
  private final List<Container> walls;

  private final boolean inCell;

  Fitting(RichDocument document, int from, int to) {
    this.document = document;
    this.from = from;
    this.to = to;
    first = document.paragraphAt(from);
    last = document.paragraphAt(to);
    host = document.paragraphStyle(first);
    keepsHead = from > document.paragraphStart(first);
    keepsTail = to < document.paragraphEnd(last);
    int level = 0;
    while (level <= host.cellLevel() && !coversTable(level)) {
      level++;
    }
    walls = level == 0 ? List.of() : host.containers().subList(0, level);
    inCell = level > 0 && walls.stream().anyMatch(it -> it.cell().isPresent());
  }

  /** Returns the style of a paragraph that is split off: the next item, or more of the same. */
  static ParagraphStyle following(ParagraphStyle style) {
    ParagraphStyle next =
        style
            .withContainers(continued(style.containers()))
            .withOpensCodeBlock(false)
            .withoutAttributes(Marks::staysBehind);
    int level = style.codeBlock() ? -1 : style.path().repeatedItemLevel();
    return level < 0
        ? next
        : next.withContainer(level, Container.item(style.listItem().orElseThrow().next()));
  }

  static Fragment<ParagraphStyle, TextStyle> withoutTables(
      Fragment<ParagraphStyle, TextStyle> fragment) {
    return fragment.mapParagraphStyles(
        it -> it.cellLevel() < 0 ? it : it.withContainers(it.path().inside()));
  }

  /** Keeps the fragment's own styles, but what goes into a cell stays in that cell. */
  Fragment<ParagraphStyle, TextStyle> asItIs(Fragment<ParagraphStyle, TextStyle> fragment) {
    boolean table = !inCell && holdsTable(fragment, walls.size() > host.cellLevel());
    boolean free = !inCell && fragment.paragraphStyle(0).cellLevel() < 0;
    Fragment<ParagraphStyle, TextStyle> content =
        table || free ? fragment : withoutTables(fragment);
    return joined(walls.isEmpty() ? content : Container.wrap(walls, content), content);
  }

  /** Makes the fragment part of the code, item, quotation, block or cell that it lands in. */
  Fragment<ParagraphStyle, TextStyle> asPasted(Fragment<ParagraphStyle, TextStyle> fragment) {
    boolean coversTable = walls.size() <= host.cellLevel();
    boolean coversAll = first < last && from == 0 && to == document.length();
    if (followsParagraphAbove(fragment)) {
      return Container.wrap(continued(walls), fragment)
          .withParagraphStyle(fragment.paragraphCount() - 1, host);
    }
    if (host.codeBlock() && !coversTable && !coversAll) {
      return asItIs(asCode(fragment, TextStyle.PLAIN));
    }
    if (fragment.paragraphCount() == 1
        && keepsHead
        && keepsTail
        && document.styleAt(from - 1).code()
        && document.styleAt(to).code()) {
      return asItIs(asCode(fragment, document.insertionStyle(from, to)));
    }
    Fragment<ParagraphStyle, TextStyle> content =
        holdsTable(fragment, true) ? fragment : withoutTables(fragment);
    Graft graft =
        new Graft(coversTable || coversAll ? new ContainerPath(walls) : host.path(), content);
    ParagraphStyle own = content.paragraphStyle(0);
    ParagraphStyle opening = graft.apply(own, true);
    int end = content.paragraphCount() - 1;
    Fragment<ParagraphStyle, TextStyle> grafted =
        content
            .mapParagraphStyles(it -> graft.apply(it, false))
            .withParagraphStyle(0, keepsHead ? graft.apply(own, false) : opening);
    if (end > 0
        && content.paragraph(end).length() == 0
        && content.paragraphStyle(end).cell().isEmpty()) {
      // Whole paragraphs were copied, and this one is only the start of what followed them.
      grafted = grafted.withParagraphStyle(end, afterRange());
    }
    Fragment<ParagraphStyle, TextStyle> fitted = joined(grafted, content);
    boolean fillsParagraph = fitted.paragraphCount() == 1 && !keepsHead && !keepsTail;
    return fillsParagraph && !own.equals(ParagraphStyle.BODY)
        ? fitted.withParagraphStyle(0, opening)
        : fitted;
  }

  /**
   * Whole paragraphs land between two others. They keep their level, and do not take that of the
   * one below, if they go on from the one above or lie just under it.
   */
  private boolean followsParagraphAbove(Fragment<ParagraphStyle, TextStyle> fragment) {
    boolean between = from == to && !keepsHead && keepsTail && document.joinsNext(first - 1);
    if (!between || fragment.isEmpty() || fragment.charAt(fragment.length() - 1) != '\n') {
      return false;
    }
    List<Container> own = continued(fragment.paragraphStyle(0).containers());
    List<Container> above = continued(document.paragraphStyle(first - 1).path().inside());
    return !own.isEmpty()
        && !own.equals(continued(host.path().inside()))
        && (own.equals(above) || own.subList(0, own.size() - 1).equals(above))
        && withoutTables(fragment).equals(fragment);
  }

  private Fragment<ParagraphStyle, TextStyle> asCode(
      Fragment<ParagraphStyle, TextStyle> fragment, TextStyle style) {
    FragmentBuilder<ParagraphStyle, TextStyle> code =
        new FragmentBuilder<>(following(host), TextStyle.PLAIN);
    for (Run<TextStyle> run : fragment.runs(0, fragment.length())) {
      String text = fragment.text(run.start(), run.end());
      code.append(
          host.codeBlock() ? text.replace(RichDocument.LINE_BREAK, '\n') : text,
          style.withEmbed(run.style().embed().orElse(null)));
    }
    return code.build().withParagraphStyle(0, host);
  }

  /** Settles the two paragraphs where the fragment meets the text around it. */
  private Fragment<ParagraphStyle, TextStyle> joined(
      Fragment<ParagraphStyle, TextStyle> placed, Fragment<ParagraphStyle, TextStyle> content) {
    Fragment<ParagraphStyle, TextStyle> fitted =
        document.keepingNeighbours(from, to, setApart(placed, content));
    int end = fitted.paragraphCount() - 1;
    if (end == 0) {
      return walls.isEmpty() && host.cellLevel() < 0
          ? fitted
          : fitted.withParagraphStyle(0, within(walls, fitted.paragraphStyle(0)));
    }
    ParagraphStyle tail = fitted.paragraphStyle(end);
    if (first < last) {
      // The last new paragraph stands in for the one that the range ends in.
      return inCell
          ? fitted.withParagraphStyle(
              end, within(document.paragraphStyle(last).path().walls(), tail))
          : fitted;
    }
    if (keepsHead || !keepsTail || (host.listItem().isEmpty() && host.attributes().isEmpty())) {
      return fitted;
    }
    // A tick and an anchor belong to the words, which have moved down.
    ParagraphStyle head = fitted.paragraphStyle(0);
    return fitted
        .withParagraphStyle(0, head.equals(host) ? withMarksOf(ParagraphStyle.BODY, head) : head)
        .withParagraphStyle(end, withMarksOf(host, tail));
  }

  /** A table takes paragraphs of its own. */
  private Fragment<ParagraphStyle, TextStyle> setApart(
      Fragment<ParagraphStyle, TextStyle> placed, Fragment<ParagraphStyle, TextStyle> content) {
    int ownLevel = content.paragraphStyle(0).cellLevel();
    boolean endsInTable = content.paragraphStyle(content.paragraphCount() - 1).cell().isPresent();
    if (ownLevel < 0 && !endsInTable) {
      return placed;
    }
    FragmentBuilder<ParagraphStyle, TextStyle> apart = new FragmentBuilder<>(host, TextStyle.PLAIN);
    ParagraphStyle head = placed.paragraphStyle(0);
    if (ownLevel >= 0) {
      head = head.withCell(head.cell().orElseThrow().withOpens(TableCell.Opens.TABLE));
      if (keepsHead) {
        apart.newParagraph(head);
      }
    }
    apart.append(placed.withParagraphStyle(0, head));
    return (endsInTable ? apart.newParagraph(afterRange()) : apart).build();
  }

  private ParagraphStyle afterRange() {
    return within(continued(walls), following(document.paragraphStyle(last)));
  }

  private static ParagraphStyle within(List<Container> outer, ParagraphStyle style) {
    return style.withContainers(join(outer, style.path().inside()));
  }

  private static ParagraphStyle withMarksOf(ParagraphStyle source, ParagraphStyle style) {
    return Graft.withTickOf(source, style)
        .withAttribute(Attributes.ANCHOR, source.attribute(Attributes.ANCHOR).orElse(null));
  }

  private boolean coversTable(int level) {
    boolean opens =
        host.containers()
            .get(level)
            .cell()
            .filter(it -> it.opens() == TableCell.Opens.TABLE)
            .isPresent();
    if (!opens || keepsHead || first == last) {
      return false;
    }
    Table table = Table.rowsAround(document, first, level, first, last).orElseThrow();
    int end = document.paragraphEnd(table.endParagraph() - 1);
    return to > end || (to == end && table.cells().size() > 1);
  }

  /** Tells a fragment that holds a grid from one that was only cut from inside a cell. */
  private static boolean holdsTable(
      Fragment<ParagraphStyle, TextStyle> fragment, boolean trustFirst) {
    for (int i = trustFirst ? 0 : 1; i < fragment.paragraphCount(); i++) {
      TableCell.Opens opens =
          fragment.paragraphStyle(i).cell().map(TableCell::opens).orElse(TableCell.Opens.NOTHING);
      if (i == 0 ? opens == TableCell.Opens.TABLE : opens != TableCell.Opens.NOTHING) {
        return true;
      }
    }
    return false;
  }
}
