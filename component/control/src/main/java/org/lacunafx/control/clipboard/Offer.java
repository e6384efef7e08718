package org.lacunafx.control.clipboard;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.lacunafx.document.Picture;
import org.lacunafx.document.PictureData;

/** What a clipboard or a drag holds, read with care for what each platform does to it. */
record Offer(Clipboard board) {
  /** What JavaFX takes for a picture, and loads, when a clipboard holds HTML but no bitmap. */
  private static final Pattern LINKED_PICTURE = Pattern.compile("(?i)IMG\\s+SRC=\"([^\"]+)\"");

  static DataFormat format(String type) {
    return Objects.requireNonNullElseGet(
        DataFormat.lookupMimeType(type), () -> new DataFormat(type));
  }

  /** Windows hands over a whole block of memory, in which the text ends at a NUL. */
  Optional<String> text(DataFormat type) {
    return content(type)
        .map(
            it ->
                it instanceof ByteBuffer raw ? new String(bytes(raw), StandardCharsets.UTF_8) : it)
        .filter(String.class::isInstance)
        .map(text -> ((String) text).split("\0", 2)[0]);
  }

  /** Returns the bitmap, if there is one. It never loads what the HTML only points at. */
  Optional<Picture> picture() throws IOException {
    for (String type : List.of("image/png", "PNG")) { // The names on X11 and on Windows.
      if (content(format(type)).orElse(null) instanceof ByteBuffer png) {
        return Optional.of(Picture.of(PictureData.of(bytes(png))));
      }
    }
    Matcher link =
        LINKED_PICTURE.matcher(content(DataFormat.HTML).map(Object::toString).orElse(""));
    Optional<Object> bitmap = Optional.empty();
    if (!link.find()) {
      bitmap = content(DataFormat.IMAGE);
    } else if (link.group(1).matches("https?://.*")) {
      bitmap = Offline.get(() -> content(DataFormat.IMAGE));
    }
    return bitmap.orElse(null) instanceof Image image && !image.isError()
        ? Optional.of(Pictures.of(image))
        : Optional.empty();
  }

  private Optional<Object> content(DataFormat type) {
    try {
      return board.hasContent(type)
          ? Optional.ofNullable(board.getContent(type))
          : Optional.empty();
    } catch (RuntimeException damaged) { // As for HTML with a bad header, on Windows.
      return Optional.empty();
    }
  }

  private static byte[] bytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.limit()];
    buffer.get(0, bytes);
    return bytes;
  }
}
