package org.lacunafx.layout.band;

import org.jspecify.annotations.Nullable;
import org.lacunafx.layout.line.ParagraphLayout;
import org.lacunafx.layout.line.RecentlyUsed;

/** What a document and its stories are set from. A change of theme makes a new one. */
final class Typecase {
  static final int CACHED_PARAGRAPHS = 400;
  static final int CACHED_CHARACTERS = 500_000;
  static final int PARAGRAPH_WEIGHT = CACHED_CHARACTERS / CACHED_PARAGRAPHS;

  final Looks looks;
  final Embeds embeds;
  final @Nullable Markings markings;
  final Room wholeWidth;
  final RecentlyUsed<ParagraphSource, ParagraphLayout> layouts =
      new RecentlyUsed<>(CACHED_CHARACTERS, source -> source.content().length() + PARAGRAPH_WEIGHT);

  Typecase(Looks looks, Embeds embeds, @Nullable Markings markings) {
    this.looks = looks;
    this.embeds = embeds;
    this.markings = markings;
    wholeWidth = Room.of(looks.settings.width());
  }

  ParagraphLayout layOut(ParagraphSource source) {
    return layouts.get(source, it -> it.layOut(looks, embeds));
  }
}
