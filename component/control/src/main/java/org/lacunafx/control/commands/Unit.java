package org.lacunafx.control.commands;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How an amount is shown and typed. Lengths are held in points, and shares as parts of 1. */
enum Unit {
  POINTS("pt", 1),
  INCHES("in", 72),
  CENTIMETRES("cm", 72 / 2.54),
  MILLIMETRES("mm", 72 / 25.4),
  PERCENT("%", 0.01);

  private static final Pattern AMOUNT =
      Pattern.compile("(-?(?:\\d{1,6}[.,]?\\d{0,9}|[.,]\\d{1,9})) ?([a-z%]*)");

  private final String symbol;
  private final double size;

  Unit(String symbol, double size) {
    this.symbol = symbol;
    this.size = size;
  }

  /** Returns what people here measure paper in. */
  static Unit local() {
    return Locale.getDefault(Locale.Category.FORMAT).getCountry().equals("US")
        ? INCHES
        : CENTIMETRES;
  }

  String print(double amount) {
    String number =
        BigDecimal.valueOf(amount / size)
            .setScale(2, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
    return number.replace(
            '.', DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.')
        + " "
        + symbol;
  }

  /** Reads a number in this unit, or one that is followed by another of the same kind. */
  Optional<Double> parse(String text) {
    Matcher amount = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!amount.matches()) {
      return Optional.empty();
    }
    return Stream.of(values())
        .filter(it -> amount.group(2).isEmpty() ? it == this : it.symbol.equals(amount.group(2)))
        .filter(it -> (it == PERCENT) == (this == PERCENT))
        .findFirst()
        .map(it -> Double.parseDouble(amount.group(1).replace(',', '.')) * it.size)
        .map(
            it ->
                this == PERCENT
                    ? it
                    : Math.rint(it * 20) / 20); // Files hold twentieths of a point.
  }
}
