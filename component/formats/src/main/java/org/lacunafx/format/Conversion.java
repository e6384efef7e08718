package org.lacunafx.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.PictureData;

/** One read or write: the options that go in, and the report that comes out. */
public final class Conversion {
  /** Fetches pictures that a file only refers to. Lacuna itself never does. */
  @FunctionalInterface
  public interface PictureLoader {
    /** Returns the bytes at a URL, which is as the file gave it, or nothing to leave it a link. */
    Optional<byte[]> load(String url) throws IOException;
  }

  /**
   * Puts away a picture that has only its bytes, such as a pasted one, when Markdown is written.
   */
  @FunctionalInterface
  public interface PictureStore {
    /**
     * Returns the path or URL to write for a picture, or nothing to put its bytes in the file. Each
     * save asks again, so give the same answer for the same bytes.
     */
    Optional<String> store(PictureData picture) throws IOException;
  }

  private final Set<String> losses = new LinkedHashSet<>();
  private @Nullable Charset charset;
  private PictureLoader pictureLoader = url -> Optional.empty();
  private PictureStore pictureStore = picture -> Optional.empty();
  private List<MarkdownSyntax> markdownSyntaxes = MarkdownSyntax.STANDARD;
  private boolean keepsScripts;
  private boolean htmlChanges;
  private DoubleConsumer progress = fraction -> {};
  private @Nullable DocumentFormat format;

  /** Starts with the default options. */
  public Conversion() {}

  /** Returns the encoding that the caller chose for a text file, if it chose one. */
  public Optional<Charset> charset() {
    return Optional.ofNullable(charset);
  }

  /** Sets the encoding to read an unmarked text file with, or to write plain text in. */
  public Conversion setCharset(@Nullable Charset chosen) {
    charset = chosen;
    return this;
  }

  /** Returns the loader of pictures, which loads none unless one is set. */
  public PictureLoader pictureLoader() {
    return pictureLoader;
  }

  /** Sets the loader of pictures. */
  public Conversion setPictureLoader(PictureLoader loader) {
    pictureLoader = requireNonNull(loader);
    return this;
  }

  /** Returns the store of pictures, which takes none unless one is set. */
  public PictureStore pictureStore() {
    return pictureStore;
  }

  /** Sets the store of pictures. */
  public Conversion setPictureStore(PictureStore store) {
    pictureStore = requireNonNull(store);
    return this;
  }

  /** Returns what Markdown may hold beyond GitHub's dialect. The first that matches is used. */
  public List<MarkdownSyntax> markdownSyntaxes() {
    return markdownSyntaxes;
  }

  /** Replaces the syntaxes, which start as {@link MarkdownSyntax#STANDARD}. */
  public Conversion setMarkdownSyntaxes(List<MarkdownSyntax> syntaxes) {
    markdownSyntaxes = List.copyOf(syntaxes);
    return this;
  }

  /** Adds a syntax, before the others. */
  public Conversion addMarkdownSyntax(MarkdownSyntax syntax) {
    return setMarkdownSyntaxes(
        Stream.concat(Stream.of(syntax), markdownSyntaxes.stream()).toList());
  }

  /** Returns whether the scripts that a Markdown file came with are written back to Markdown. */
  public boolean keepsScripts() {
    return keepsScripts;
  }

  /**
   * Sets whether the scripts, event handlers and script links that a Markdown file came with are
   * written back to Markdown. Unless this is set, they are removed and reported.
   */
  public Conversion setKeepsScripts(boolean keep) {
    keepsScripts = keep;
    return this;
  }

  /** Returns whether HTML's {@code ins} and {@code del} stand for tracked changes. */
  public boolean htmlChanges() {
    return htmlChanges;
  }

  /**
   * Sets whether tracked insertions and deletions are written to HTML as {@code ins} and {@code
   * del}, and read from those. Unless this is set, HTML gets the final text, and the two elements
   * are read as underlined and struck text.
   */
  public Conversion setHtmlChanges(boolean on) {
    htmlChanges = on;
    return this;
  }

  /** Sets who hears, on the reading thread, what fraction of a file has been read. */
  public Conversion setProgressListener(DoubleConsumer listener) {
    progress = requireNonNull(listener);
    return this;
  }

  /** Returns the format that a file turned out to have, once it has been read from a path. */
  public Optional<DocumentFormat> format() {
    return Optional.ofNullable(format);
  }

  /** Returns what was lost or had to be guessed, one sentence for each kind. */
  public List<String> losses() {
    return List.copyOf(losses);
  }

  /** Reports a kind of loss. A format may report the same one any number of times. */
  public void reportLoss(String sentence) {
    losses.add(sentence);
  }

  void setFormat(DocumentFormat detected) {
    format = detected;
  }

  DoubleConsumer progress() {
    return progress;
  }
}
