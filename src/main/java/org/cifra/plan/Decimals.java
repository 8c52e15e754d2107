package org.cifra.plan;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as plans and data write them, whatever the machine's locale. */
public final class Decimals {
  /** Narrower than Java's own syntax, which takes "5d", "0x1p3" and "Infinity". */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

  private Decimals() {}

  public static OptionalDouble parse(String text) {
    if (!NUMBER.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    double number = Double.parseDouble(text) + 0.0; // Adding 0 turns -0 into 0.
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  /** The shortest text that reads back as this number, without an exponent: 5, 0.25. */
  public static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
