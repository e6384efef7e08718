package org.lacunafx.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.lacunafx.document.ParagraphStyle;
import org.lacunafx.document.RichDocument;
import org.lacunafx.document.Section;
import org.lacunafx.document.Sections;
import org.lacunafx.document.TextStyle;
import org.lacunafx.text.Fragment;
import org.lacunafx.text.Snapshot;

/** Tracks the differences in headers and footers. Sections are paired by their order. */
final class Margins {
  private static final Fragment<ParagraphStyle, TextStyle> EMPTY =
      Fragment.of("", ParagraphStyle.BODY, TextStyle.PLAIN);

  private Margins() {}

  static void compare(RichDocument result, Snapshot<ParagraphStyle, TextStyle> revised) {
    Snapshot<ParagraphStyle, TextStyle> original = result.snapshot();
    int[] starts =
        IntStream.range(0, result.paragraphCount())
            .filter(at -> at == 0 || Sections.endedBy(result.paragraphStyle(at - 1)).isPresent())
            .toArray();
    for (Section.Place place : Section.Place.values()) {
      List<Fragment<ParagraphStyle, TextStyle>> were = shownIn(original, place);
      List<Fragment<ParagraphStyle, TextStyle>> are = shownIn(revised, place);
      String above = "";
      for (int i = 0; i < Math.min(starts.length, are.size()); i++) {
        String key = Sections.at(result, starts[i]).stories().get(place);
        String shown = key == null ? above : String.valueOf(result.stories().get(key));
        above = are.get(i).text();
        if (!shown.equals(above)) {
          result.setStory(
              key != null ? key : give(result, starts[i], place, were.get(i)), are.get(i));
        }
      }
    }
  }

  /** Returns what each section shows in a place: its own text, or else that of the one before. */
  private static List<Fragment<ParagraphStyle, TextStyle>> shownIn(
      Snapshot<ParagraphStyle, TextStyle> document, Section.Place place) {
    List<Fragment<ParagraphStyle, TextStyle>> all = new ArrayList<>();
    Fragment<ParagraphStyle, TextStyle> shown = EMPTY;
    for (Section section : Sections.all(document)) {
      String key = section.stories().get(place);
      shown = key == null ? shown : document.stories().getOrDefault(key, EMPTY);
      all.add(shown);
    }
    return all;
  }

  /** Gives a section its own copy of what it showed, which is no change, and returns the key. */
  private static String give(
      RichDocument result,
      int paragraph,
      Section.Place place,
      Fragment<ParagraphStyle, TextStyle> shown) {
    String key = Sections.storyKey(UUID.randomUUID().toString());
    result.review().setTracking(false);
    Sections.change(result, paragraph, it -> it.withStory(place, key));
    result.setStory(key, shown);
    result.review().setTracking(true);
    return key;
  }
}
