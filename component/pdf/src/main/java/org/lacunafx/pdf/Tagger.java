package org.lacunafx.pdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.TabStop;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.Urls;
import org.lacunafx.layout.band.Decoration;
import org.lacunafx.layout.band.Embeds;
import org.lacunafx.layout.band.ParagraphBox;
import org.lacunafx.layout.band.Typesetter;
import org.lacunafx.layout.line.GlyphRun;
import org.lacunafx.layout.line.Rect;
import org.lacunafx.layout.page.Floating;
import org.lacunafx.pdf.file.Content;
import org.lacunafx.pdf.file.Place;
import org.lacunafx.pdf.file.StructureTree;
import org.lacunafx.pdf.file.Syntax;
import org.lacunafx.pdf.file.Tag;
import org.lacunafx.text.StyledContent;

/** Follows the painters through a page, and knows what each thing that they draw means. */
final class Tagger {
  /**
   * A text, or the end of one.
   *
   * @param paragraphsBefore how many paragraphs of the whole come before what is painted
   * @param lengthBefore how many characters do
   */
  private record Story(
      StyledContent<ParagraphStyle, TextStyle> whole,
      StoryTags tags,
      Targets targets,
      int paragraphsBefore,
      int lengthBefore) {
    Story endingIn(StyledContent<ParagraphStyle, TextStyle> end) {
      return new Story(
          whole,
          tags,
          targets,
          whole.paragraphCount() - end.paragraphCount(),
          whole.length() - end.length());
    }
  }

  /**
   * What is being drawn.
   *
   * @param tag its element, or null if it is an artifact
   * @param left the offset in its story at its left edge
   * @param right that at its right edge
   */
  private record Subject(@Nullable Tag tag, int left, int right) {
    static Subject alone(@Nullable Tag tag, int order) {
      return new Subject(tag, order, order);
    }

    boolean goesOnFrom(Subject before) {
      return Objects.equals(tag, before.tag)
          && left == before.right
          && Integer.signum(right - left) * Integer.signum(before.right - before.left) > 0;
    }
  }

  private record Stretch(StyledContent<ParagraphStyle, TextStyle> text, int start, int end) {}

  private static final Subject ARTIFACT = Subject.alone(null, 0);

  private final Typesetter typesetter;
  private final StructureTree structure;
  private final Links links;
  private final Headings headings;
  private final Conversion conversion;
  private final Set<String> unplacedLinks;
  private final Story main;

  /** Notes by their footnotes, and text boxes by their tags. */
  private final Map<Object, Story> stories = new HashMap<>();

  private final Map<Footnote, Tag> notes = new HashMap<>();
  private final Map<Integer, Footnote> endnoteAt = new HashMap<>();
  private @Nullable Story endnotes;
  private final Deque<Subject> outerSubjects = new ArrayDeque<>();

  /** Null while a header, a footer or a repeated row is drawn. */
  private @Nullable Story story;

  private Subject subject = ARTIFACT;
  private Subject marked = ARTIFACT;
  private @Nullable Content markedLayer;
  private @Nullable Stretch latestLink;
  private int page;
  private double height;

  /**
   * Prepares the tags of the main text.
   *
   * @param innerLinks the links that lead to a place in the document
   */
  Tagger(
      Typesetter typesetter,
      Set<String> innerLinks,
      StructureTree structure,
      Links links,
      Headings headings,
      Conversion conversion) {
    this.typesetter = typesetter;
    this.structure = structure;
    this.links = links;
    this.headings = headings;
    this.conversion = conversion;
    unplacedLinks = innerLinks;
    main = newStory(typesetter.document, paragraph -> structure.document());
  }

  void startPage(int object, double pageHeight) {
    page = object;
    height = pageHeight;
    story = main;
  }

  void inArtifact(Runnable draw) {
    in(null, ARTIFACT, draw);
  }

  /** A footnote is read after its first mark. What it draws outside any run is its number. */
  void inFootnote(Footnote note, Rect box, Runnable draw) {
    links.place(note, placeOf(box));
    Tag whole = noteTag(note, structure.document(), Long.MAX_VALUE);
    in(storyOf(note, note.content(), whole), Subject.alone(whole.add("Lbl", -1), 0), draw);
  }

  /** A note that goes on in a column of another width is set as a text of only what is left. */
  void inTextOfFootnote(StyledContent<ParagraphStyle, TextStyle> text, Runnable draw) {
    in(story == null ? null : story.endingIn(text), subject, draw);
  }

  /** The endnotes are one text, in which each starts a paragraph. */
  void inEndnotes(StyledContent<ParagraphStyle, TextStyle> text, Runnable draw) {
    if (endnotes == null) {
      List<Tag> roots = new ArrayList<>();
      for (Footnote note : typesetter.embeds().notes().keySet()) {
        if (note.isEndnote()) {
          endnoteAt.put(roots.size(), note);
          Tag whole = noteTag(note, structure.document(), Long.MAX_VALUE);
          roots.addAll(Collections.nCopies(note.content().paragraphCount(), whole));
        }
      }
      endnotes = newStory(text, roots::get);
    }
    in(endnotes, ARTIFACT, draw);
  }

  /** A text box is read where it is anchored. */
  void inShape(StyledContent<ParagraphStyle, TextStyle> text, Runnable draw) {
    Tag anchor = subject.tag();
    in(anchor == null ? null : storyOf(anchor, text, anchor), ARTIFACT, draw);
  }

  private void in(@Nullable Story inner, Subject between, Runnable draw) {
    Story outer = story;
    story = inner;
    enter(between);
    draw.run();
    leave();
    story = outer;
  }

  void enterRun(ParagraphBox placed, GlyphRun run, Rect box) {
    int index = indexOf(placed);
    int start =
        (story == null ? 0 : story.lengthBefore()) + placed.paragraph().start() + run.start();
    int end = start + run.end() - run.start();
    if (story != null) {
      for (String link : story.targets().in(start, end)) {
        links.place(link, placeOf(box));
      }
      if (story.equals(main) && placed.paragraph().style().heading() > 0) {
        headings.place(index, placeOf(box));
      } else if (story.equals(endnotes) && endnoteAt.containsKey(index)) {
        links.place(endnoteAt.get(index), placeOf(box));
      }
    }
    Tag tag = tagOf(placed.text().content(), run.start(), index, start, box);
    boolean isLeader =
        run.glyphs().isEmpty() && placed.layout().leaderAt(run.start()) != TabStop.Leader.NONE;
    enter(
        isLeader
            ? ARTIFACT
            : run.rightToLeft() ? new Subject(tag, end, start) : new Subject(tag, start, end));
  }

  /** What floats is read where its character is. */
  void enterFloat(Floating floating) {
    if (floating.paragraph() < 0) {
      floating
          .style()
          .link()
          .map(it -> Urls.safe(it, conversion))
          .ifPresent(it -> link(it, null, floating.box()));
      enter(ARTIFACT);
    } else {
      int at = typesetter.document.paragraphStart(floating.paragraph()) + floating.index();
      enter(
          Subject.alone(
              tagOf(typesetter.document, at, floating.paragraph(), at, floating.box()), at));
    }
  }

  /**
   * Returns the tag of a character, and makes its box a link if it is one.
   *
   * @param at where it is in the text
   * @param offset where it is in the story, of which the text may be only a paragraph
   */
  private @Nullable Tag tagOf(
      StyledContent<ParagraphStyle, TextStyle> text, int at, int paragraph, int offset, Rect box) {
    TextStyle style = text.styleAt(at);
    Embed embed = style.embed().orElse(null);
    String url = Urls.safe(style.link().orElse(null), conversion);
    Object target = embed instanceof Footnote ? embed : url;
    if (story == null) {
      link(target, null, box);
      return null;
    }
    StoryTags tags = story.tags();
    Tag tag = tags.paragraph(paragraph);
    if (embed instanceof Footnote note) {
      Tag mark = tags.inline(tags.inline(tag, offset, "Reference"), offset, "Link");
      if (!note.isEndnote()) {
        noteTag(note, tag, offset);
      }
      link(note, mark, box);
      return mark;
    }
    if (url != null) {
      tag = tags.inline(tag, offset - (at - linkAround(text, at).start()), "Link");
      link(url, tag, box);
    }
    return embed == null ? tag : described(tags.inline(tag, offset, roleOf(embed)), embed, box);
  }

  private void link(@Nullable Object target, @Nullable Tag tag, Rect box) {
    if (target != null && box.width() > 0) {
      links.add(target, tag, page, box.x(), height - box.bottom(), box.right(), height - box.y());
    }
  }

  void enterMarker(Decoration item) {
    if (story == null) {
      enter(ARTIFACT);
      return;
    }
    Tag label = story.tags().label(indexOf(item.first()), item.level());
    item.container()
        .listItem()
        .filter(it -> it.marker() == ListMarker.CHECK_BOX || it.marker() == ListMarker.BULLET)
        .map(it -> it.marker() == ListMarker.BULLET ? "•" : it.checked() ? "☑" : "☐")
        .ifPresent(drawn -> label.with(new Syntax("/ActualText").text(drawn)));
    enter(Subject.alone(label, 0));
  }

  void leave() {
    subject = outerSubjects.pop();
  }

  /** Says in a layer what its next operators draw. Runs that follow one another share a mark. */
  void mark(Content layer) {
    Tag tag = subject.tag();
    if (tag == null) {
      layer.markArtifact();
      return;
    }
    boolean goesOn =
        layer == markedLayer
            && layer.isInTaggedPart()
            && (subject.equals(marked) || subject.goesOnFrom(marked));
    if (!goesOn) {
      layer.mark(tag.role(), structure.mark(tag, Math.min(subject.left(), subject.right()), page));
    }
    marked = subject;
    markedLayer = layer;
  }

  private void enter(Subject inner) {
    outerSubjects.push(subject);
    subject = inner;
  }

  private Story storyOf(Object key, StyledContent<ParagraphStyle, TextStyle> text, Tag root) {
    return stories.computeIfAbsent(key, unseen -> newStory(text, paragraph -> root));
  }

  private Story newStory(StyledContent<ParagraphStyle, TextStyle> text, IntFunction<Tag> roots) {
    return new Story(text, new StoryTags(text, roots), new Targets(text, unplacedLinks), 0, 0);
  }

  private Tag noteTag(Footnote note, Tag parent, long order) {
    return notes.computeIfAbsent(note, unseen -> structure.identify(parent.add("Note", order)));
  }

  private int indexOf(ParagraphBox placed) {
    return (story == null ? 0 : story.paragraphsBefore()) + placed.paragraph().index();
  }

  private Place placeOf(Rect box) {
    return new Place(page, box.x(), height - box.y());
  }

  /** Remembers its answer, since a long link has many runs. */
  private Stretch linkAround(StyledContent<ParagraphStyle, TextStyle> text, int inside) {
    Stretch link = latestLink;
    if (link == null || link.text() != text || inside < link.start() || inside >= link.end()) {
      Optional<String> url = text.styleAt(inside).link();
      int paragraph = text.paragraphAt(inside);
      int start = inside;
      while (start > text.paragraphStart(paragraph) && text.styleAt(start - 1).link().equals(url)) {
        start--;
      }
      int end = inside + 1;
      while (end < text.paragraphEnd(paragraph) && text.styleAt(end).link().equals(url)) {
        end++;
      }
      link = new Stretch(text, start, end);
      latestLink = link;
    }
    return link;
  }

  private static String roleOf(Embed embed) {
    return embed instanceof Picture ? "Figure" : Embeds.isEquation(embed) ? "Formula" : "Div";
  }

  private Tag described(Tag tag, Embed embed, Rect box) {
    // The character of what floats has no width, and its own box is the one to give.
    if (box.width() > 0 && (embed instanceof Picture || Embeds.isEquation(embed))) {
      Syntax entries = new Syntax();
      String words = embed.plainText();
      if (embed instanceof Picture picture && words.isBlank()) {
        words = picture.title();
      }
      if (!words.isBlank()) {
        entries.add("/Alt").text(words);
      }
      entries.add("/A<</O/Layout/BBox[");
      entries.numbers(box.x(), height - box.bottom(), box.right(), height - box.y()).add("]>>");
      tag.with(entries);
    }
    return tag;
  }
}
