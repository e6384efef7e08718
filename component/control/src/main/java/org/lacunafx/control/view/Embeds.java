package org.lacunafx.control.view;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.layout.Face;
import org.lacunafx.control.layout.Look;
import org.lacunafx.control.layout.Measure;
import org.lacunafx.control.layout.ParagraphLayout;
import org.lacunafx.control.layout.RecentlyUsed;
import org.lacunafx.control.layout.Span;
import org.lacunafx.control.support.Faults;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Direction;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.InlineNode;
import org.lacunafx.document.ListMarker;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Footnotes;
import org.lacunafx.editing.Formatting;
import org.lacunafx.text.Change;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Graphemes;

/** Measures pictures and an application's nodes, and makes what shows them. */
final class Embeds {
  /** Larger pictures are decoded smaller, since no view shows them pixel for pixel. */
  private static final int MOST_PIXELS_A_SIDE = 2400;

  private static final int CACHED_PIXELS = 40_000_000;
  private static final int LONGEST_LABEL = 60;
  private static final int LONGEST_SOURCE = 40;
  private static final int LONGEST_IN_FRAME = 4000;

  private final RecentlyUsed<PictureData, Image> images =
      new RecentlyUsed<>(
          CACHED_PIXELS,
          data -> Math.min(data.width() * data.height(), MOST_PIXELS_A_SIDE * MOST_PIXELS_A_SIDE));
  private final RecentlyUsed<InlineNode, Optional<Span.Box>> nodeBoxes =
      new RecentlyUsed<>(1000, node -> 1);
  private final RichDocument document;
  private final Group backstage;
  private final Runnable onResized;

  /** Counted when a footnote is first shown, and again only after an edit to one. */
  private @Nullable Map<Footnote, Integer> noteNumbers;

  private Function<InlineNode, @Nullable Node> factory = node -> null;

  /** Nodes are measured in an unseen group, which must be in the scene for their CSS to apply. */
  Embeds(RichDocument document, Group backstage, Runnable onResized) {
    this.backstage = backstage;
    this.onResized = onResized;
    this.document = document;
  }

  void setFactory(Function<InlineNode, @Nullable Node> newFactory) {
    factory = newFactory;
    nodeBoxes.clear();
  }

  void documentChanged(Change<ParagraphStyle, TextStyle> change) {
    if (noteNumbers != null && Footnotes.areTouchedBy(change)) {
      noteNumbers = null;
    }
  }

  List<Integer> noteNumbersIn(Fragment<ParagraphStyle, TextStyle> content) {
    return content.text().indexOf(Embed.CHARACTER) < 0
        ? List.of()
        : Footnotes.marksIn(content).stream().map(run -> numberOf(run.style())).toList();
  }

  static boolean isEquation(Embed embed) {
    return embed instanceof OpaqueEmbed opaque && opaque.label().equals("equation");
  }

  Span.Box measure(Embed embed, Look look, double room, LayoutSettings settings) {
    Face face = look.face();
    if (embed instanceof OpaqueEmbed kept && !Formatting.isSource(kept)) {
      return framed(kept, look, room);
    }
    double zoom = settings.zoom();
    if (embed instanceof HorizontalRule) {
      return new Span.Box(embed, room, face.ascent(), face.descent());
    }
    if (embed instanceof Footnote) {
      return new Span.Box(
          embed, face.width(label(embed)) + face.size() / 4, face.ascent(), face.descent());
    }
    if (embed instanceof Picture picture && picture.data().isPresent()) {
      double scale =
          Math.min(
              zoom, Math.min(room / picture.width(), settings.tallestPicture() / picture.height()));
      return new Span.Box(embed, picture.width() * scale, picture.height() * scale, 0);
    }
    return Optional.of(embed)
        .flatMap(
            it ->
                it instanceof InlineNode node
                    ? nodeBoxes.get(node, this::measure)
                    : Optional.empty())
        .map(
            box ->
                new Span.Box(embed, box.width() * zoom, box.ascent() * zoom, box.descent() * zoom))
        .orElseGet(
            () ->
                new Span.Box(
                    embed, face.width(label(embed)) + face.size(), face.ascent(), face.descent()));
  }

  /** Returns whether an embed has a node of its own, rather than only a label. */
  boolean hasNode(Embed embed) {
    return embed instanceof InlineNode node
        ? nodeBoxes.get(node, this::measure).isPresent()
        : embed instanceof Picture picture
            && picture.data().filter(data -> !image(data).isError()).isPresent();
  }

  Node createNode(Embed embed) {
    if (embed instanceof InlineNode node) {
      return Faults.guard(
          () ->
              new NodeHolder(
                  node,
                  Objects.requireNonNullElseGet(factory.apply(node), Group::new),
                  box -> resized(node, box)),
          new Group());
    }
    ImageView view = new ImageView(image(((Picture) embed).data().orElseThrow()));
    view.setAccessibleText(embed.plainText());
    return view;
  }

  String label(Embed embed) {
    if (embed instanceof Footnote note) {
      return (note.isEndnote() ? ListMarker.LOWER_ROMAN : ListMarker.DECIMAL)
          .format(numberOf(note));
    }
    if (embed instanceof OpaqueEmbed opaque) {
      boolean fits = opaque.source().length() <= LONGEST_SOURCE && !opaque.source().isBlank();
      return fits
          ? abridged(opaque.source(), LONGEST_SOURCE)
          : opaque.label() + ": " + abridged(opaque.source(), LONGEST_SOURCE);
    }
    String label = abridged(embed.plainText(), LONGEST_LABEL);
    return label.isEmpty() && embed instanceof Picture picture
        ? abridged(picture.url().orElse(""), LONGEST_LABEL)
        : label;
  }

  /**
   * What is kept of a word processor's file shows its words whole, on as many lines as they need.
   */
  static ParagraphLayout wordsOf(OpaqueEmbed kept, Look look, double room) {
    String kind = Messages.find("embed." + kept.label().replace(' ', '-')).orElse(kept.label());
    String words = kept.plainText().strip();
    String text = words.isEmpty() ? kind : isEquation(kept) ? words : kind + ": " + words;
    if (text.length() > LONGEST_IN_FRAME) {
      text = text.substring(0, Graphemes.floor(text, LONGEST_IN_FRAME)) + "…";
    }
    return ParagraphLayout.of(
        text.replace('\n', RichDocument.LINE_BREAK),
        look,
        Measure.of(Math.max(1, room - 2 * paddingOf(kept, look)), true, Direction.LEFT_TO_RIGHT));
  }

  private static double paddingOf(OpaqueEmbed kept, Look look) {
    return Math.rint(look.face().size() / (isEquation(kept) ? 8 : 2));
  }

  private static Span.Box framed(OpaqueEmbed kept, Look look, double room) {
    ParagraphLayout layout = wordsOf(kept, look, room);
    double padding = paddingOf(kept, look);
    double baseline = layout.lines().get(0).baseline();
    double rim = isEquation(kept) ? 0 : Math.rint(padding / 2);
    return new Span.Box(
        kept, layout.width() + 2 * padding, baseline + rim, layout.height() - baseline + rim);
  }

  private static String abridged(String text, int longest) {
    String line =
        text.substring(0, Math.min(text.length(), 20 * longest)).replaceAll("\\s+", " ").strip();
    return line.length() > longest ? line.substring(0, Graphemes.floor(line, longest)) + "…" : line;
  }

  private int numberOf(Footnote note) {
    if (noteNumbers == null) {
      noteNumbers = Footnotes.numbers(document);
    }
    return noteNumbers.getOrDefault(note, 0);
  }

  private Image image(PictureData data) {
    return images.get(
        data,
        key -> {
          int side =
              Math.max(key.width(), key.height()) > MOST_PIXELS_A_SIDE ? MOST_PIXELS_A_SIDE : 0;
          return new Image(key.stream(), side, side, true, true);
        });
  }

  private void resized(InlineNode embed, Span.Box box) {
    if (nodeBoxes.replace(embed, Optional.of(box))) {
      onResized.run();
    }
  }

  /** A factory or a node that throws leaves the label to show. */
  private Optional<Span.Box> measure(InlineNode embed) {
    return Faults.guard(() -> measureNode(embed), Optional.empty());
  }

  private Optional<Span.Box> measureNode(InlineNode embed) {
    Node node = factory.apply(embed);
    if (node == null) {
      return Optional.empty();
    }
    // A layout that throws leaves its parent unable to lay out again.
    NodeHolder holder = new NodeHolder(embed, node, box -> {});
    backstage.getChildren().add(holder);
    try {
      holder.applyCss();
      holder.layout();
      return Optional.of(holder.box());
    } finally {
      backstage.getChildren().remove(holder);
    }
  }
}
