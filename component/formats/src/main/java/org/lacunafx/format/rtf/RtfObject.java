package org.lacunafx.format.rtf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.lacunafx.document.HorizontalRule;
import org.lacunafx.document.OpaqueEmbed;
import org.lacunafx.document.Picture;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.support.Bounded;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.support.PictureReader;

/** Gathers what can be shown of a shape, a group of them, an attachment or a picture. */
final class RtfObject {

  private final List<TextStyle> pictures = new ArrayList<>();
  private final StringJoiner boxes = new StringJoiner("\n");
  private final Map<String, Integer> edges = new HashMap<>();
  private final RtfHeader header;
  private final PictureReader reader;
  private final String kind;
  private String description = "";
  private boolean hasPicture;
  private boolean isRule;

  /** The kind is the word that begins it. */
  RtfObject(String kind, RtfHeader header, PictureReader reader) {
    this.kind = kind;
    this.header = header;
    this.reader = reader;
  }

  static TextStyle frame(String label, String text) {
    return TextStyle.PLAIN.withEmbed(new OpaqueEmbed(KeptSource.RTF, text, label, text));
  }

  void apply(RtfWord word) {
    if (word.name().matches("shp(left|top|right|bottom)")) {
      edges.putIfAbsent(word.name(), word.number(0));
    }
  }

  void addPicture(RtfGroup picture) {
    hasPicture = true;
    picture.group("picprop").groups("sp").forEach(this::readProperty);
    RtfPictures.read(picture, header.charset, reader).ifPresent(pictures::add);
  }

  void addProperty(RtfGroup property) {
    readProperty(property);
    if (property.group("sn").name(header.charset).equals("pib")) {
      property.andInner().stream()
          .filter(it -> it.has("pict"))
          .findFirst()
          .ifPresent(this::addPicture);
    }
  }

  void addText(String text) {
    if (!text.isBlank()) {
      boxes.add(text.strip());
    }
  }

  /** Returns a style with an embed for each picture, and for anything else a labelled frame. */
  List<TextStyle> shown() {
    if (isRule) {
      return List.of(TextStyle.PLAIN.withEmbed(HorizontalRule.INSTANCE));
    }
    List<TextStyle> shown = new ArrayList<>(pictures);
    if (kind.equals("shp")
        && shown.size() == 1
        && shown.get(0).embed().orElseThrow() instanceof Picture it) {
      Picture sized =
          Bounded.size(it, pixels("shpleft", "shpright"), pixels("shptop", "shpbottom"));
      shown.set(0, shown.get(0).withEmbed(sized.withAltText(description)));
    }
    if (boxes.length() > 0) {
      shown.add(frame(kind.equals("object") ? "attachment" : "text box", boxes.toString()));
    } else if (shown.isEmpty()) {
      shown.add(
          frame(
              kind.equals("object") ? "attachment" : hasPicture ? "picture" : "shape",
              description));
    }
    return shown;
  }

  private void readProperty(RtfGroup property) {
    String value = property.group("sv").text(header.charset);
    switch (property.group("sn").name(header.charset)) {
      case "wzDescription" -> description = description.isEmpty() ? value : description;
      case "gtextUNICODE" -> addText(value);
      case "fHorizRule" ->
          isRule |= value.strip().equals("1") && boxes.length() == 0 && !kind.equals("shpgrp");
      default -> {}
    }
  }

  private double pixels(String from, String to) {
    return ((double) edges.getOrDefault(to, 0) - edges.getOrDefault(from, 0))
        / RtfPictures.TWIPS_PER_PIXEL;
  }
}
