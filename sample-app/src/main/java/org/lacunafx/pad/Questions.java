package org.lacunafx.pad;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What Pad asks of the person using it. */
interface Questions {
  Optional<Path> fileToOpen(@Nullable Path near);

  Optional<Path> fileToSave(@Nullable Path current);

  /** Asks where to put a PDF file of a document, which may have a file of its own. */
  Optional<Path> fileToExport(@Nullable Path current);

  /** Returns the choice made. The first is the default, and the last is what dismissing gives. */
  String ask(String headline, String detail, String... choices);
}
