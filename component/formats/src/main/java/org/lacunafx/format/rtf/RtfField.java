package org.lacunafx.format.rtf;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lacunafx.document.Attributes;
import org.lacunafx.document.Setting;
import org.lacunafx.document.TextStyle;
import org.lacunafx.format.Conversion;
import org.lacunafx.format.support.KeptSource;
import org.lacunafx.format.word.Fields;

/** A field: an instruction, and then its result, which is text. Forms are written here too. */
final class RtfField {
  private static final int MOST_CHOICES = 25;

  /** What {@code \ffres} says of a box that has its default. */
  private static final int UNTOUCHED = 25;

  final StringBuilder instruction = new StringBuilder();

  /** Whether another field is part of the instruction, which is then more than its text. */
  boolean compound;

  private final RtfStory story;
  private final long start;
  private final int serial;
  private List<String> choices = List.of();
  private int chosen;
  private @Nullable String attribute;

  /** The number is higher for a field that begins later. */
  RtfField(RtfStory story, int serial) {
    this.story = story;
    this.start = story.length();
    this.serial = serial;
  }

  /** Returns a check box or a drop-down, unless Word has none that can show the text. */
  static Optional<String> form(List<String> choices, String shown) {
    int chosen = choices.indexOf(shown);
    if (chosen < 0 || choices.size() > MOST_CHOICES) {
      return Optional.empty();
    }
    String data =
        choices.equals(Setting.CHECK_BOX)
            ? "FORMCHECKBOX{\\*\\formfield{\\fftype1\\ffres"
                + chosen
                + "\\ffdefres"
                + chosen
                + "\\ffhps20"
            : "FORMDROPDOWN{\\*\\formfield{\\fftype2\\ffhaslistbox1\\ffres"
                + chosen
                + "\\ffdefres"
                + chosen
                + choices.stream()
                    .map(it -> "{\\*\\ffl " + RtfWriter.escape(it) + "}")
                    .collect(Collectors.joining());
    return Optional.of("{\\field{\\*\\fldinst " + data + "}}}{\\fldrslt }}");
  }

  /** Returns what goes before a result. Two braces go after it. */
  static String opening(String instruction) {
    return "{\\field{\\*\\fldinst "
        + RtfWriter.escape(instruction)
        + (Fields.nameOf(instruction).equals("FORMTEXT") ? "{\\*\\formfield{\\fftype0}}" : "")
        + "}{\\fldrslt ";
  }

  void readForm(RtfGroup data, Charset charset) {
    List<RtfGroup> groups = data.andInner();
    RtfGroup words = groups.stream().filter(it -> it.has("fftype")).findFirst().orElse(data);
    choices =
        switch (words.number("fftype", 0)) {
          case 1 -> Setting.CHECK_BOX;
          case 2 ->
              groups.stream()
                  .filter(it -> it.has("ffl"))
                  .map(it -> it.text(charset).replace('\n', ' ').replace('\r', ' '))
                  .toList();
          default -> List.of();
        };
    int result = words.number("ffres", UNTOUCHED);
    chosen = result == UNTOUCHED ? words.number("ffdefres", 0) : result;
  }

  /** Returns whether the field shows its value, whatever its result says. */
  boolean isForm() {
    return !choices.isEmpty();
  }

  /** Takes the instruction as whole, and returns a style with the link that it gives, if any. */
  Optional<TextStyle> endInstruction(Conversion conversion) {
    String text = instruction.toString().strip();
    if (attribute != null || text.isEmpty()) {
      return Optional.empty();
    }
    if (!Fields.isModelled(text) && !compound && Fields.isInert(text)) {
      attribute = KeptSource.field(serial, text);
      story.marks.begin(attribute, text);
      Fields.markOf(text).ifPresent(it -> story.marks.begin(it.getKey(), it.getValue()));
    } else if (!Fields.isModelled(text)) {
      conversion.reportLoss(
          "Fields that hold other fields, or that fetch or run something, were read as what they show now.");
    }
    return Optional.ofNullable(Fields.link(text, conversion))
        .map(
            url ->
                TextStyle.PLAIN
                    .withLink(url)
                    .withAttribute(Attributes.LINK_TITLE, Fields.linkTitle(text)));
  }

  /** Ends the field. One that has had no result may show its value. */
  void end(@Nullable TextStyle style) {
    String text = instruction.toString();
    List<String> offered =
        !isForm() && Fields.nameOf(text).equals("FORMCHECKBOX") ? Setting.CHECK_BOX : choices;
    if (style != null && story.length() == start) {
      String value =
          offered.isEmpty()
              ? Fields.symbol(text)
                  .orElse(Fields.pageField(text).isPresent() ? Fields.ANY_PAGE : "")
              : offered.get(chosen >= 0 && chosen < offered.size() ? chosen : 0);
      story.add(value, style.with(Setting.CHOICES, offered));
    }
    if (attribute != null) {
      story.marks.end(attribute);
      Fields.markOf(text).ifPresent(it -> story.marks.end(it.getKey()));
    }
  }
}
