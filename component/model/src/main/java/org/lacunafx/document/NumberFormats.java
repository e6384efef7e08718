package org.lacunafx.document;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes numbers in the ways that Word names. A way that is not known here gives digits. */
final class NumberFormats {
  private static final List<String> UNITS =
      List.of(
          "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
              .split(" "));
  private static final List<String> TENS =
      List.of("twenty thirty forty fifty sixty seventy eighty ninety".split(" "));
  private static final Map<String, String> IRREGULAR =
      Map.of(
          "one", "first", "two", "second", "three", "third", "five", "fifth", "eight", "eighth",
          "nine", "ninth", "twelve", "twelfth");
  private static final String LATIN = "abcdefghijklmnopqrstuvwxyz";
  private static final String RUSSIAN = "абвгдежзиклмнопрстуфхцчшщыэюя";
  private static final String HAN = "〇一二三四五六七八九";
  private static final int MOST_REPEATS = 30;

  private NumberFormats() {}

  static String format(String name, int number) {
    String digits = Integer.toString(number);
    return switch (name) {
      case "none", "bullet" -> "";
      case "decimalZero" -> number < 10 ? "0" + digits : digits;
      case "lowerLetter" -> repeated(LATIN, number);
      case "upperLetter" -> repeated(LATIN, number).toUpperCase(Locale.ROOT);
      case "russianLower" -> repeated(RUSSIAN, number);
      case "russianUpper" -> repeated(RUSSIAN, number).toUpperCase(Locale.ROOT);
      case "chicago" -> repeated("*†‡§", number);
      case "lowerRoman" -> ListMarker.LOWER_ROMAN.format(number);
      case "upperRoman" -> ListMarker.UPPER_ROMAN.format(number);
      case "ordinal" -> digits + suffix(number);
      case "cardinalText" -> number < 1000 ? capitalized(words(number)) : digits;
      case "ordinalText" -> number < 1000 ? capitalized(ordinal(words(number))) : digits;
      case "numberInDash" -> "- " + digits + " -";
      case "decimalEnclosedCircle", "decimalEnclosedCircleChinese" ->
          number >= 1 && number <= 20 ? Character.toString('①' + number - 1) : digits;
      case "decimalFullWidth" -> respelled(digits, "０１２３４５６７８９");
      case "ideographDigital" -> respelled(digits, HAN);
      case "chineseCounting",
          "chineseCountingThousand",
          "japaneseCounting",
          "taiwaneseCounting",
          "taiwaneseCountingThousand" ->
          number < 100 ? counted(number) : respelled(digits, HAN);
      default -> digits;
    };
  }

  /** After z come aa, bb and cc. */
  private static String repeated(String letters, int number) {
    int times = (number - 1) / letters.length() + 1;
    return number < 1 || times > MOST_REPEATS
        ? Integer.toString(number)
        : Character.toString(letters.charAt((number - 1) % letters.length())).repeat(times);
  }

  private static String suffix(int number) {
    return number / 10 % 10 == 1 || number % 10 > 3
        ? "th"
        : List.of("th", "st", "nd", "rd").get(number % 10);
  }

  private static String words(int number) {
    if (number >= 100) {
      return UNITS.get(number / 100)
          + " hundred"
          + (number % 100 == 0 ? "" : " " + words(number % 100));
    }
    return number < 20
        ? UNITS.get(number)
        : TENS.get(number / 10 - 2) + (number % 10 == 0 ? "" : "-" + UNITS.get(number % 10));
  }

  private static String ordinal(String words) {
    int last = Math.max(words.lastIndexOf(' '), words.lastIndexOf('-')) + 1;
    String word = words.substring(last);
    return words.substring(0, last)
        + IRREGULAR.getOrDefault(word, word.replaceFirst("y$", "ie") + "th");
  }

  private static String capitalized(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static String counted(int number) {
    String tens = number < 10 ? "" : number < 20 ? "十" : HAN.charAt(number / 10) + "十";
    return number > 0 && number % 10 == 0 ? tens : tens + HAN.charAt(number % 10);
  }

  private static String respelled(String digits, String others) {
    return digits
        .chars()
        .mapToObj(it -> Character.toString(others.charAt(it - '0')))
        .collect(Collectors.joining());
  }
}
