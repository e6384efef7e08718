package org.lacunafx.format.markdown;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Footnote;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.MarkdownSyntax;
import org.lacunafx.format.html.RawHtml;
import org.lacunafx.format.support.Flow;
import org.lacunafx.format.support.Inlines;
import org.lacunafx.format.support.Limits;
import org.lacunafx.format.support.Urls;

/** Reads the inside of one paragraph, heading or cell. */
final class InlineReader {
  private static final Pattern BREAK_TAG = Pattern.compile("<br ?/?>");
  private static final Pattern SHOWN_DATA =
      Pattern.compile("(?i)data:image/(?:png|jpe?g|gif|bmp)[;,]");

  private final MarkdownReader file;
  private final Inlines content = new Inlines();

  InlineReader(MarkdownReader file) {
    this.file = file;
  }

  static boolean isBreak(Node node) {
    return node instanceof SoftLineBreak || node instanceof HardLineBreak;
  }

  static boolean runsScript(String url, boolean mayBePicture) {
    return Urls.runsScript(url) && !(mayBePicture && url.startsWith("data:image/"));
  }

  /** Raw HTML that has a name can be linked to. */
  static TextStyle styleOf(Embed embed, TextStyle around) {
    return embed instanceof OpaqueEmbed it && it.format().equals(RawHtml.FORMAT)
        ? RawHtml.anchorOf(it.source())
            .map(name -> around.withAttribute(Attributes.ANCHOR, name))
            .orElse(around)
        : around;
  }

  /** A break that ends a block shows nothing, and a lone no-break space only holds a line open. */
  void addTo(Flow flow, Node block, ParagraphStyle style) throws IOException {
    String anchor = takeAnchor(block);
    if (isBreakTag(block.getLastChild())) {
      block.getLastChild().unlink();
    }
    children(block, TextStyle.PLAIN, 0);
    if (content.text().length() == 1
        && content.endsWith('\u00A0')
        && file.source.of(block).contains(MarkdownText.BLANK)) {
      content.dropLast();
    }
    flow.add(anchor == null ? style : style.withAttribute(Attributes.ANCHOR, anchor), content);
  }

  private static @Nullable String takeAnchor(Node block) {
    Node first = block.getFirstChild();
    first =
        first instanceof Text boxless && boxless.getLiteral().isEmpty() ? first.getNext() : first;
    if (first instanceof HtmlInline opening && first.getNext() instanceof HtmlInline closing) {
      Matcher anchor = Styled.ANCHOR.matcher(opening.getLiteral());
      if (anchor.matches()
          && opening.getLiteral().startsWith("<a")
          && closing.getLiteral().equals("</a>")) {
        opening.unlink();
        closing.unlink();
        return Styled.nameIn(anchor);
      }
    }
    return null;
  }

  private static boolean isBreakTag(@Nullable Node node) {
    return node instanceof HtmlInline html && BREAK_TAG.matcher(html.getLiteral()).matches();
  }

  private void children(Node parent, TextStyle style, int depth) throws IOException {
    Limits.checkNesting(depth);
    Styled.pairTags(parent);
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      inline(child, style, depth + 1);
    }
  }

  private void inline(Node node, TextStyle style, int depth) throws IOException {
    if (node instanceof Text || node instanceof Dialect.Escaped || node instanceof SoftLineBreak) {
      content.add(
          node instanceof SoftLineBreak && isBreakTag(node.getPrevious()) ? "" : textOf(node),
          style);
    } else if (node instanceof Code code) {
      content.add(code.getLiteral(), style.withCode(true));
    } else if (node instanceof HardLineBreak || isBreakTag(node)) {
      if (node instanceof HardLineBreak) {
        file.habits.note(Habits.BREAK, file.source.of(node).startsWith("\\") ? "\\" : "  ");
      }
      content.add(MarkdownText.LINE_BREAK, style);
    } else if (node instanceof Emphasis emphasis) {
      file.habits.note(Habits.ITALIC, emphasis.getOpeningDelimiter());
      children(node, InlineMark.emphasized(style, false), depth);
    } else if (node instanceof StrongEmphasis emphasis) {
      file.habits.note(Habits.BOLD, emphasis.getOpeningDelimiter());
      children(node, InlineMark.emphasized(style, true), depth);
    } else if (node instanceof Strikethrough) {
      children(node, style.withStrikethrough(true), depth);
    } else if (node instanceof Styled styled) {
      children(node, styled.change.apply(style), depth);
    } else if (node instanceof Link link) {
      link(link, style, depth);
    } else if (node instanceof Image image) {
      picture(image, style);
    } else if (node instanceof FootnoteReference mark) {
      Optional<Footnote> note = file.noteOf(mark);
      content.add(
          note.isPresent() ? note.get() : opaque("[^" + mark.getLabel() + "]", "footnote", ""),
          style);
    } else {
      file.scripts.lookIn(node);
      Embed embed =
          node instanceof HtmlInline html
              ? RawHtml.embed(html.getLiteral())
              : ((InlineSyntaxes.Found) node).embed;
      content.add(embed, styleOf(embed, style));
    }
  }

  private void link(Link link, TextStyle style, int depth) throws IOException {
    String url = Urls.safe(link.getDestination(), file.conversion);
    if (runsScript(link.getDestination(), false)) {
      file.scripts.addMarkupOf(link);
      children(link, style, depth);
    } else if (url == null || link.getFirstChild() == null) {
      keepAsSource(link, "[", MarkdownText.target(link.getDestination(), link.getTitle()), style);
    } else {
      String title = link.getTitle() == null || link.getTitle().isEmpty() ? null : link.getTitle();
      children(link, style.withLink(url).withAttribute(Attributes.LINK_TITLE, title), depth);
    }
  }

  private void picture(Image image, TextStyle style) {
    String url = image.getDestination();
    boolean unshown = url.startsWith("data:image/") && !SHOWN_DATA.matcher(url).lookingAt();
    Optional<Picture> picture = unshown ? Optional.empty() : file.pictures.at(url);
    if (runsScript(url, true)) {
      file.scripts.addMarkupOf(image);
      content.add(textOf(image), style);
    } else if (picture.isPresent()) {
      content.add(
          picture
              .get()
              .withAltText(textOf(image))
              .withTitle(Objects.toString(image.getTitle(), "")),
          style);
    } else {
      keepAsSource(image, "![", MarkdownText.target(url, image.getTitle()), style);
    }
  }

  /** The model has no link without text or without an address. */
  private void keepAsSource(Node node, String opening, String target, TextStyle style) {
    file.scripts.lookIn(node);
    String own = file.source.of(node);
    String source =
        own.endsWith(")") ? own : opening + MarkdownText.escape(textOf(node)) + "](" + target + ")";
    content.add(opaque(source, node instanceof Link ? "link" : "picture", textOf(node)), style);
  }

  private static Embed opaque(String source, String label, String text) {
    return new OpaqueEmbed(MarkdownSyntax.FORMAT, source, label, text);
  }

  private static String textOf(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral().replace('\n', ' ').replace('\r', ' ');
    } else if (node instanceof Dialect.Escaped escaped) {
      return String.valueOf(escaped.character);
    } else if (node instanceof Code code) {
      return code.getLiteral();
    } else if (node instanceof InlineSyntaxes.Found found) {
      return found.source.replace('\n', ' ');
    }
    return isBreak(node)
        ? " "
        : Dialect.childrenOf(node).stream().map(InlineReader::textOf).collect(Collectors.joining());
  }
}
