package org.lacunafx.pad;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.DocumentFormat;
import org.lacunafx.format.DocumentFormats;
import org.lacunafx.format.TextFormat;
import org.lacunafx.text.Snapshot;

/**
 * Unsaved work as it is kept on disk: the document, and in its properties all else that a save
 * needs.
 *
 * @param source the file that it is a draft of
 */
record RecoveryFile(RichDocument document, @Nullable Source source) {
  private static final String PATH = "pad.origin";
  private static final String FORMAT = "pad.format";
  private static final String UNREAD = "pad.unread";

  /**
   * What a save would write. It stands in for the origin, which still has what has been deleted.
   */
  private static final String MARKDOWN = "pad.markdown";

  /** The same for a format that is not text, in Base64. */
  private static final String BYTES = "pad.bytes";

  static void write(
      Snapshot<ParagraphStyle, TextStyle> snapshot, @Nullable Source source, Path draft)
      throws IOException {
    RichDocument copy = RichDocument.of(snapshot);
    if (source != null) {
      copy.setProperty(PATH, source.path().toAbsolutePath().toString());
      copy.setProperty(FORMAT, source.format().name());
      copy.setProperty(UNREAD, String.join("\n", source.unread()));
    }
    try {
      if (snapshot.origin().isPresent()
          && source != null
          && !(source.format() instanceof TextFormat)) {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        source.format().write(snapshot, saved, new Conversion());
        copy.setProperty(BYTES, Base64.getEncoder().encodeToString(saved.toByteArray()));
      } else if (snapshot.origin().isPresent()) {
        copy.setProperty(
            MARKDOWN,
            DocumentFormats.MARKDOWN.print(snapshot, new Conversion().setKeepsScripts(true)));
      }
    } finally { // The words matter more than their spelling.
      DocumentFormats.write(copy, draft);
    }
  }

  static RecoveryFile read(Path draft) throws IOException {
    RichDocument document = DocumentFormats.read(draft);
    Map<String, String> kept = Map.copyOf(document.properties());
    List.of(PATH, FORMAT, UNREAD, MARKDOWN, BYTES)
        .forEach(name -> document.setProperty(name, null));
    document.history().clear();
    document.history().markUnsaved();
    String markdown = kept.get(MARKDOWN);
    if (markdown != null) {
      document.setOrigin(DocumentFormats.MARKDOWN.parse(markdown).origin().orElse(null));
    }
    String name = kept.get(PATH);
    if (name == null) {
      return new RecoveryFile(document, null);
    }
    Path path = Path.of(name);
    DocumentFormat format =
        DocumentFormats.all().stream()
            .filter(it -> it.name().equals(kept.get(FORMAT)))
            .findFirst()
            .or(() -> DocumentFormats.forPath(path))
            .orElse(DocumentFormats.PLAIN_TEXT);
    String bytes = kept.get(BYTES);
    if (bytes != null) {
      InputStream saved =
          Base64.getDecoder()
              .wrap(new ByteArrayInputStream(bytes.getBytes(StandardCharsets.US_ASCII)));
      document.setOrigin(format.read(saved, new Conversion()).origin().orElse(null));
    }
    // A file newer than its draft has been changed by something else, so it gets a stale stamp.
    String stamp =
        path.toFile().lastModified() > draft.toFile().lastModified() ? "" : Source.stampOf(path);
    return new RecoveryFile(
        document, new Source(path, format, stamp, kept.getOrDefault(UNREAD, "").lines().toList()));
  }
}
