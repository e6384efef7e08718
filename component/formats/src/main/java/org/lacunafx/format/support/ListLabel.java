package org.lacunafx.format.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.ListItem;
import org.lacunafx.document.ListMarker;
import org.lacunafx.format.Conversion;

/**
 * What a list item's visible label, such as {@code iv.}, says about it.
 *
 * @param marker the kind of list
 * @param number the item's number, or 1 if it has none
 * @param ticked whether it is a ticked box
 */
public record ListLabel(ListMarker marker, int number, boolean ticked) {
  public static final String BOX = "☐";
  public static final String TICKED_BOX = "☒";

  private static final Pattern COUNTED =
      Pattern.compile("(?:(\\d{1,9})[.)\\]]?|([a-zA-Z]{1,9})[.)\\]])$");
  private static final int LONGEST = 60;
  private static final int HIGHEST_LETTERED = 200;

  /** Reads a label. A known marker settles whether {@code i.} is a letter or a numeral. */
  public static ListLabel parse(String text, @Nullable ListMarker known, Conversion conversion) {
    String label =
        text.substring(0, Math.min(LONGEST, text.length())).replace('\u00A0', ' ').strip();
    if (label.equals(BOX) || label.equals(TICKED_BOX) || label.equals("☑")) {
      return new ListLabel(ListMarker.CHECK_BOX, 1, !label.equals(BOX));
    }
    Matcher counted = COUNTED.matcher(label);
    boolean counts = known != ListMarker.BULLET && counted.find();
    // One letter alone is a bullet in some font.
    String rest = counts ? label.substring(0, counted.start()) : label;
    if (rest.chars().filter(Character::isLetterOrDigit).count() > (counts ? 0 : 1)) {
      conversion.reportLoss(
          "List labels such as 1.1 or Article 1 were read as plain numbers or bullets.");
    }
    if (!counts) {
      return new ListLabel(ListMarker.BULLET, 1, false);
    }
    if (counted.group(1) != null) {
      return new ListLabel(ListMarker.DECIMAL, Integer.parseInt(counted.group(1)), false);
    }
    String letters = counted.group(2);
    boolean upper = Character.isUpperCase(letters.charAt(0));
    boolean roman =
        known == null
            ? letters.matches("(?i)[ivx]+")
            : known == ListMarker.LOWER_ROMAN || known == ListMarker.UPPER_ROMAN;
    ListMarker marker =
        roman
            ? (upper ? ListMarker.UPPER_ROMAN : ListMarker.LOWER_ROMAN)
            : (upper ? ListMarker.UPPER_ALPHA : ListMarker.LOWER_ALPHA);
    return new ListLabel(
        marker,
        IntStream.rangeClosed(1, HIGHEST_LETTERED)
            .filter(it -> marker.format(it).equals(letters))
            .findFirst()
            .orElse(1),
        false);
  }

  public ListItem toItem(int depth, Conversion conversion) {
    return Bounded.item(marker, depth, number, conversion).withChecked(ticked);
  }
}
