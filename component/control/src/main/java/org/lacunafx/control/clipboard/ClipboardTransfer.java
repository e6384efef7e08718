package org.lacunafx.control.clipboard;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import org.lacunafx.control.state.EditorState;
import org.lacunafx.control.support.Messages;
import org.lacunafx.document.Command;
import org.lacunafx.document.Embed;
import org.lacunafx.document.Markup;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Schema;
import org.lacunafx.document.Table;
import org.lacunafx.document.TextStyle;
import org.lacunafx.editing.Transfers;
import org.lacunafx.editing.Typing;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.FormatException;
import org.lacunafx.format.TextFormat;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.FragmentBuilder;
import org.lacunafx.text.Selection;

/** Copies in every format that another program may want, and pastes the richest on offer. */
public final class ClipboardTransfer {
  public static final DataFormat LACUNA = Offer.format("application/x-lacuna+json");

  /** Past this length, other programs get only plain text, so that copying stays quick. */
  private static final int MOST_EXPORTED = 1_000_000;

  private final EditorState state;

  public ClipboardTransfer(EditorState state) {
    this.state = state;
  }

  public static boolean canPaste(Clipboard board) {
    if (board.hasFiles()) { // Other files are the application's to open.
      return board.getFiles().stream().allMatch(Pictures::isPictureFile);
    }
    return board.hasContent(LACUNA)
        || board.hasHtml()
        || board.hasRtf()
        || board.hasImage()
        || board.hasString();
  }

  public boolean copy(Fragment<ParagraphStyle, TextStyle> part) {
    RichDocument copied = RichDocument.of(part);
    // A format with no comments would put their text after what was selected.
    RichDocument bare = RichDocument.of(Markup.withoutReview(part));
    try {
      ClipboardContent content = new ClipboardContent();
      content.putString(DocumentFormats.PLAIN_TEXT.print(bare));
      content.put(
          LACUNA,
          ByteBuffer.wrap(DocumentFormats.LACUNA.print(copied).getBytes(StandardCharsets.UTF_8)));
      if (copied.length() <= MOST_EXPORTED) {
        content.putHtml(asciiOnly(DocumentFormats.HTML.print(bare)));
        content.putRtf(DocumentFormats.RTF.print(copied));
      }
      return Clipboard.getSystemClipboard().setContent(content);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  public void pastePlain() {
    new Offer(Clipboard.getSystemClipboard())
        .text(DataFormat.PLAIN_TEXT)
        .ifPresent(
            text -> insert(() -> Transfers.pasteText(text, state.session().typingStyle()), null));
  }

  /** Pastes over the selection, or for a drop, at a place. */
  public void paste(Clipboard board, @Nullable Selection place) {
    insert(() -> richest(board), place);
  }

  public void insertPictures(List<File> files) {
    insert(() -> pictures(files), null);
  }

  private interface Source {
    Command read() throws IOException;
  }

  private void insert(Source source, @Nullable Selection place) {
    try {
      Command command = source.read();
      if (place != null) {
        state.keepPrimary(); // A drop has one place.
      }
      state.run(
          (document, selection) -> command.apply(document, place == null ? selection : place));
    } catch (IOException | IllegalArgumentException refused) {
      state.showNotice(
          Messages.format("notice.notInserted", Objects.toString(refused.getMessage())));
    }
  }

  private Command richest(Clipboard board) throws IOException {
    if (board.hasFiles() && canPaste(board)) {
      return pictures(board.getFiles());
    }
    Offer offer = new Offer(board);
    String text = offer.text(DataFormat.PLAIN_TEXT).orElse(null);
    Optional<RichDocument> rich = read(offer, LACUNA, DocumentFormats.LACUNA);
    if (rich.isPresent()) {
      return state.pasting(rich.get().snapshot());
    }
    rich = foreign(offer);
    // A browser offers a copied picture as a link to it, too. A spreadsheet offers a picture of
    // cells.
    boolean onlyLinksToPicture =
        rich.filter(it -> it.length() == 1 && linksToPicture(it, "")).isPresent();
    Optional<Picture> bitmap =
        onlyLinksToPicture || (rich.isEmpty() && text == null) ? offer.picture() : Optional.empty();
    if (bitmap.isPresent()) {
      return state.schema().allows(Schema.Feature.PICTURE)
          ? Typing.embed(bitmap.get())
          : state.pasting(
              Fragment.of(
                  String.valueOf(Embed.CHARACTER),
                  ParagraphStyle.BODY,
                  TextStyle.PLAIN.withEmbed(bitmap.get())));
    }
    if (rich.isPresent()
        && (text == null || !(isUnstyled(rich.get()) || isBareCell(rich.get(), offer)))) {
      return state.pasting(rich.get().snapshot());
    }
    if (text == null) {
      return (document, selection) -> selection;
    }
    return state.schema().allows(Schema.Feature.LINK)
        ? Transfers.pasteTextOrUrl(text, state.session().typingStyle())
        : Transfers.pasteText(text, state.session().typingStyle());
  }

  /** HTML says more than RTF, but a word processor's only points at pictures that its RTF holds. */
  private static Optional<RichDocument> foreign(Offer offer) throws IOException {
    Optional<RichDocument> html =
        read(offer, DataFormat.HTML, DocumentFormats.HTML).filter(it -> !it.isEmpty());
    if (html.isPresent() && !linksToPicture(html.get(), "file:")) {
      return html;
    }
    return read(offer, DataFormat.RTF, DocumentFormats.RTF)
        .filter(it -> !it.isEmpty())
        .or(() -> html);
  }

  private static boolean linksToPicture(RichDocument document, String prefix) {
    return document.runs(0, document.length()).stream()
        .anyMatch(
            run ->
                run.style().embed().orElse(null) instanceof Picture picture
                    && picture.url().filter(url -> url.startsWith(prefix)).isPresent());
  }

  /** A few words with no style of their own take on the style at the caret, and may be a URL. */
  private static boolean isUnstyled(RichDocument document) {
    return document
            .snapshot()
            .equals(Fragment.of(document.text(), ParagraphStyle.BODY, TextStyle.PLAIN))
        && document.text().indexOf(RichDocument.LINE_BREAK) < 0;
  }

  /** One cell of a spreadsheet, which Windows hands over with no table around it, is a value. */
  private static boolean isBareCell(RichDocument document, Offer offer) {
    return Table.at(document, 0).filter(table -> table.cells().size() == 1).isPresent()
        && offer.text(DataFormat.HTML).filter(html -> !html.matches("(?is).*<table.*")).isPresent();
  }

  /**
   * Platforms and programs disagree about the encoding of HTML on a clipboard, but not on ASCII.
   */
  private static String asciiOnly(String html) {
    StringBuilder ascii = new StringBuilder(html.length());
    html.codePoints().forEach(c -> ascii.append(c < 0x80 ? Character.toString(c) : "&#" + c + ";"));
    return ascii.toString();
  }

  /** A format that cannot be read gives way to the next, and at worst to plain text. */
  private static Optional<RichDocument> read(Offer offer, DataFormat type, TextFormat format)
      throws IOException {
    Optional<String> content = offer.text(type);
    try {
      return content.isPresent() ? Optional.of(format.parse(content.get())) : Optional.empty();
    } catch (FormatException unreadable) {
      if (offer.board().hasString()) {
        return Optional.empty();
      }
      throw unreadable;
    }
  }

  private Command pictures(List<File> files) throws IOException {
    FragmentBuilder<ParagraphStyle, TextStyle> all =
        new FragmentBuilder<>(ParagraphStyle.BODY, TextStyle.PLAIN);
    for (File file : files) {
      all.append(String.valueOf(Embed.CHARACTER), TextStyle.PLAIN.withEmbed(Pictures.read(file)));
    }
    return state.pasting(all.build());
  }
}
