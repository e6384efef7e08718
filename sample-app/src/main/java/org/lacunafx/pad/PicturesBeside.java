package org.lacunafx.pad;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.text.StyledContent;

/**
 * Loads the pictures that a Markdown file points to by a relative path. It never uses a network.
 */
record PicturesBeside(Path file) implements Conversion.PictureLoader {
  private static final long MOST_BYTES = 64L * 1024 * 1024;
  private static final Pattern RELATIVE = Pattern.compile("(?![/\\\\])[^:\\p{Cntrl}]+");

  /** One that cannot be shown stays a link, and does not keep the file from opening. */
  @Override
  public Optional<byte[]> load(String url) throws IOException {
    Path picture = find(url).orElse(null);
    if (picture == null || Files.size(picture) > MOST_BYTES) {
      return Optional.empty();
    }
    try {
      return Optional.of(PictureData.of(Files.readAllBytes(picture)).bytes());
    } catch (IllegalArgumentException unsupported) {
      return Optional.empty();
    }
  }

  /** Returns whether the file would find every picture that was loaded by a path. */
  boolean findsAllIn(StyledContent<ParagraphStyle, TextStyle> content) {
    return content.runs(0, content.length()).stream()
        .noneMatch(
            run ->
                run.style().embed().orElse(null) instanceof Picture it
                    && it.data().isPresent()
                    && it.location().filter(url -> find(url).isEmpty()).isPresent());
  }

  private Optional<Path> find(String url) {
    try {
      String escaped =
          url.replaceFirst("[?#].*", "")
              .replace("+", "%2B")
              .replaceAll("%(?!\\p{XDigit}{2})", "%25");
      return Optional.of(URLDecoder.decode(escaped, StandardCharsets.UTF_8))
          .filter(RELATIVE.asMatchPredicate())
          .map(file.toAbsolutePath()::resolveSibling)
          .filter(Files::isRegularFile);
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }
}
