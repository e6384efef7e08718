package org.lacunafx.layout.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.layout.band.Room;
import org.lacunafx.layout.band.Spot;
import org.lacunafx.layout.band.Touch;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.Sorted;
import org.lacunafx.text.Change;

/**
 * A document's pages, each set when it is first needed. An edit spoils only the pages that depend
 * on it, and later ones are kept once a page ends where it did before.
 *
 * <pre>
 *   leaves  [ 1 2 3 4 | 5 6 ? ? . . . 212 213 ]    Starts are in order. Those before the bar follow
 *                     ^ settled                    from the first page. The rest are as they were
 *                                                  before an edit, or guesses far ahead.
 * </pre>
 */
public final class Pagination {
  /** No more characters than this are set on the way to a page. Beyond, its start is guessed. */
  private static final int NEAR = 30_000;

  /** Within one band, so many pages are set on the way to a caret. */
  private static final int PAGES_SET_BEFORE = 3;

  /** A count that makes a page more or fewer each time that it is written has no right value. */
  private static final int MOST_RESTATED = 3;

  private static final int USUAL_PAGE = 3000;

  private final Typesetter typesetter;
  private final RichDocument document;
  private final Notes notes;
  private final Frames frames;
  private final List<Leaf> leaves = new ArrayList<>(List.of(new Leaf(Start.FIRST)));
  private SectionIndex sections;
  private int paragraphs;
  private int settled;

  /** Whether some pages have no leaf, so that a leaf's index says nothing. */
  private boolean gaps = true;

  /** How many pages the fields in the text say that there are. */
  private int stated = 1;

  private int restated;
  private int version;

  /** The typesetter must be one for paper. */
  public Pagination(Typesetter typesetter) {
    this.typesetter = typesetter;
    document = typesetter.document;
    notes = new Notes(typesetter);
    frames = new Frames(typesetter, notes);
    sections = new SectionIndex(document);
    paragraphs = document.paragraphCount();
  }

  public Typesetter typesetter() {
    return typesetter;
  }

  /** Returns a number that changes whenever a page that was handed out may no longer be right. */
  public int version() {
    return version;
  }

  // In order

  public boolean isComplete() {
    return settled == leaves.size();
  }

  /** Returns whether the number of pages, and the places of those far ahead, are estimates. */
  public boolean isGuessing() {
    return gaps;
  }

  /** Settles one more page, if there is one. */
  public void advance() {
    if (!isComplete()) {
      if (!leaves.get(settled).leadsTo(leafAfter(settled))) {
        link(settled);
      }
      settled++;
      if (isComplete()) {
        gaps = false;
        restate();
      }
    }
  }

  /** Settles every page, and returns them. */
  public List<Page> all() {
    while (!isComplete()) {
      advance();
    }
    return IntStream.range(0, leaves.size()).mapToObj(this::pageOf).toList();
  }

  /** Returns how many pages there are, which is an estimate until all are settled. */
  public int count() {
    return gaps
        ? Math.max(leaves.size(), (int) Math.ceil(document.length() / perPage()))
        : leaves.size();
  }

  /** Returns a page's place from 0, which is an estimate unless it is settled. */
  public int indexOf(Page page) {
    int index = leafOf(page);
    return gaps && index > settled
        ? Math.min(
            count() - 1, Math.max(index, (int) (offsetOf(page.firstParagraph()) / perPage())))
        : index;
  }

  /** Returns the page at a place, or near it if the pages before it are not settled. */
  public Page get(int index) {
    if (!gaps || index <= settled) {
      return link(Math.max(0, Math.min(index, leaves.size() - 1)));
    }
    return holding(document.paragraphAt((int) Math.min(document.length(), index * perPage())));
  }

  /** Returns a page's header and footer, unless it is left blank. */
  public List<Furniture> furnitureOf(Page page) {
    if (page.header == null) {
      return List.of();
    }
    SectionIndex.Stretch stretch = sections.at(page.firstParagraph());
    int ofSection =
        stretch.first() == 0 && stretch.end() == Integer.MAX_VALUE
            ? count()
            : leavesBefore(stretch.end()) - leavesBefore(stretch.first());
    return Furniture.of(
        page.section,
        page.header,
        Map.of(
            Setting.PageField.PAGE, page.label(),
            Setting.PageField.PAGES, Integer.toString(count()),
            Setting.PageField.SECTION_PAGES, Integer.toString(Math.max(1, ofSection))),
        typesetter,
        notes);
  }

  // By place

  /** Returns the first page that has any of the band that holds a paragraph. */
  public Page holding(int paragraph) {
    int index = leafNear(paragraph);
    while (link(index).slicesOf(paragraph).isEmpty()
        && index + 1 < leaves.size()
        && leaves.get(index + 1).paragraph() <= paragraph) {
      index++;
    }
    return pageOf(index);
  }

  /** Returns the page that shows a caret. */
  public Page showing(Spot spot) {
    int paragraph = document.paragraphAt(spot.offset());
    Page found = shortOf(spot, paragraph);
    for (Page page = found;
        page != null && !page.slicesOf(paragraph).isEmpty();
        page = after(page)) {
      found = page;
      if (page.slicesOf(paragraph).stream().anyMatch(it -> it.on(typesetter, 0, 0).shows(spot))) {
        break;
      }
    }
    return found;
  }

  /**
   * Skips most of the pages that a long band has before a caret. Their starts may be from before an
   * edit, but setting them all again would make a key slow.
   */
  private Page shortOf(Spot spot, int paragraph) {
    Page first = holding(paragraph);
    Slice slice = first.slicesOf(paragraph).stream().findFirst().orElse(null);
    if (slice == null || !slice.isMain()) {
      return first;
    }
    double y = slice.on(typesetter, 0, 0).band().holding(spot.offset()).lineBoxAt(spot).y();
    int index = leafAt(slice.paragraph(), y) - PAGES_SET_BEFORE;
    return index > leafOf(first) ? link(index) : first;
  }

  /** Returns where a paragraph's band is set. */
  public Room roomOf(int paragraph) {
    Page page = holding(paragraph);
    return page.slicesOf(paragraph).stream()
        .findFirst()
        .map(Slice::room)
        .orElseGet(() -> Room.of(page.section.textWidth()));
  }

  public @Nullable Page after(Page page) {
    if (page.next == null) {
      return null;
    }
    int index = leafOf(page);
    link(index);
    return index + 1 < leaves.size() ? link(index + 1) : null;
  }

  public @Nullable Page before(Page page) {
    int own = leafOf(page);
    if (own == 0) {
      return null;
    }
    Page last = leaves.get(own - 1).page();
    if (last != null && page.start.equals(last.next)) {
      return last;
    }
    int index =
        leaves.get(own - 1).paragraph() == page.firstParagraph()
            ? own - 1
            : leafNear(Math.max(0, page.firstParagraph() - 1));
    for (Start next;
        (next = link(index).next) != null
            && (next.cursor().isBefore(page.start.cursor())
                || (index + 1 < own && !next.equals(page.start))); ) {
      index++;
    }
    return pageOf(index);
  }

  // What it is told

  /** Call this after the typesetter has heard of the change. */
  public void documentChanged(Change<ParagraphStyle, TextStyle> change) {
    int added = document.paragraphCount() - paragraphs;
    paragraphs = document.paragraphCount();
    if (change.cause() == Change.Cause.LOAD) {
      sections = new SectionIndex(document);
      leaves.subList(1, leaves.size()).clear();
      gaps = true;
      spoilAll();
      return;
    }
    Touch touch = Touch.of(change, document);
    boolean reframed = touch.margins() && !frames.hold();
    if (touch.reach() == Touch.Reach.PARAGRAPHS && !reframed) {
      spoil(touch.first(), touch.end());
      return;
    }
    int oldEnd = touch.end() - added;
    if (added != 0) {
      int after = leavesBefore(touch.first() + 1);
      leaves.subList(after, Math.max(after, leavesBefore(oldEnd))).clear();
      leaves.subList(after, leaves.size()).forEach(it -> it.move(added));
    }
    if (sections.follow(touch.first(), oldEnd, touch.end())
        || touch.reach() == Touch.Reach.EVERYWHERE
        || reframed) {
      spoilAll();
    } else {
      spoil(touch.first(), touch.unaffectedFrom(change, document, container -> true));
    }
  }

  /** For when fonts, markings or what is hidden have changed. */
  public void spoilAll() {
    frames.forget();
    spoil(0, Integer.MAX_VALUE);
  }

  /** Drops the pages that depend on some paragraphs. */
  public void spoil(int first, int end) {
    if (first >= end) {
      return;
    }
    int from = Math.max(0, leavesBefore(first) - 1);
    while (from > 0 && leaves.get(from - 1).mayReach(first)) {
      from--;
    }
    for (int at = from;
        at < leaves.size() && (at == from || leaves.get(at).paragraph() < end);
        at++) {
      leaves.get(at).spoil();
    }
    settled = Math.min(settled, from);
    restated = 0;
    version++;
  }

  /** Sets the pages with fields again if those count wrongly. That may change the count in turn. */
  private void restate() {
    int times = restated;
    if (stated != leaves.size() && times < MOST_RESTATED) {
      stated = leaves.size();
      for (Leaf leaf : leaves) {
        if (leaf.hasFields()) {
          spoil(leaf.paragraph(), leaf.paragraph() + 1);
        }
      }
      restated = times + 1;
    }
  }

  /** Returns a leaf's page, and makes the next leaf start where that ends. */
  private Page link(int index) {
    Page page = pageOf(index);
    Start next = page.next;
    int passed = index + 1;
    while (passed < leaves.size()
        && (next == null || leaves.get(passed).start().cursor().isBefore(next.cursor()))) {
      passed++;
    }
    if (next != null && (passed == leaves.size() || !leaves.get(passed).start().equals(next))) {
      // An old start just after this one is the same page's, from before an edit.
      boolean stale =
          passed == index + 1
              && passed < leaves.size()
              && isNear(next.cursor().paragraph(), leaves.get(passed).paragraph());
      leaves.subList(index + 1, passed + (stale ? 1 : 0)).clear();
      leaves.add(index + 1, new Leaf(next));
      version += stale || passed > index + 1 ? 1 : 0;
    } else if (passed > index + 1) {
      leaves.subList(index + 1, passed).clear();
      version++;
    }
    leaves.get(index).leadTo(leafAfter(index));
    return page;
  }

  private @Nullable Leaf leafAfter(int index) {
    return index + 1 < leaves.size() ? leaves.get(index + 1) : null;
  }

  private Page pageOf(int index) {
    Leaf leaf = leaves.get(index);
    Page page = leaf.page();
    return page != null
        ? page
        : leaf.hold(
            new PageSetter(typesetter, sections, notes, frames, leaf.start(), stated).set());
  }

  /**
   * Returns a leaf from which a paragraph's first page is soon reached, and guesses one if need be.
   */
  private int leafNear(int paragraph) {
    int index = Math.max(0, leavesBefore(paragraph + 1) - 1);
    int band = leaves.get(index).paragraph();
    while (index > 0
        && leaves.get(index).paragraph() == band
        && leaves.get(index).start().cursor().y() > 0) {
      index--;
    }
    if (index > settled && isNear(leaves.get(settled).paragraph(), paragraph)) {
      return settled;
    }
    Page known = leaves.get(index).page();
    if (isNear(leaves.get(index).paragraph(), paragraph)
        || (known != null && known.reach > paragraph)) {
      // A spoiled page's start may have moved too, so the page before it has its say.
      return index > settled && known == null ? index - 1 : index;
    }
    int guess =
        typesetter
            .bandAt(
                typesetter.hidden.shownUpTo(
                    document.paragraphAt(offsetOf(paragraph) - USUAL_PAGE / 2)),
                Room.of(USUAL_PAGE))
            .firstParagraph();
    index = leavesBefore(guess + 1);
    if (leaves.get(index - 1).paragraph() == guess
        || isNear(leaves.get(index - 1).paragraph(), guess)) {
      return Math.max(0, leavesBefore(leaves.get(index - 1).paragraph()) - 1);
    }
    leaves.add(
        index,
        new Leaf(new Start(Cursor.at(guess), 1 + (int) (offsetOf(guess) / perPage()), List.of())));
    settled = Math.min(settled, index - 1);
    gaps = true;
    return index;
  }

  private int leafOf(Page page) {
    int index = Math.min(leavesBefore(page.firstParagraph()), leaves.size() - 1);
    for (int at = leafAt(page.firstParagraph(), page.start.cursor().y()); at >= index; at--) {
      if (leaves.get(at).start().equals(page.start)) {
        return at;
      }
    }
    return index;
  }

  /** Returns the last leaf that starts no further than a height in a band. */
  private int leafAt(int band, double y) {
    return Sorted.lastAtMost(
        leaves,
        it -> it.paragraph() == band ? it.start().cursor().y() - y : it.paragraph() - band,
        0);
  }

  /** Counts the leaves that start in an earlier paragraph. */
  private int leavesBefore(int paragraph) {
    return paragraph <= 0 ? 0 : Sorted.lastAtMost(leaves, Leaf::paragraph, paragraph - 1) + 1;
  }

  private boolean isNear(int paragraph, int later) {
    return offsetOf(later) - offsetOf(paragraph) < NEAR;
  }

  private int offsetOf(int paragraph) {
    return paragraph < document.paragraphCount()
        ? document.paragraphStart(paragraph)
        : document.length();
  }

  private double perPage() {
    int done = Math.min(settled, leaves.size() - 1);
    return done < 2
        ? USUAL_PAGE
        : Math.max(1, offsetOf(leaves.get(done).paragraph()) / (double) done);
  }
}
