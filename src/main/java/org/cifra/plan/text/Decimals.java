package org.cifra.plan.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as plans and data write them, whatever the machine's locale. */
public final class Decimals {
  /** Narrower than Java's own syntax, which takes "5d", "0x1p3" and "Infinity". */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

  private Decimals() {}

  /**
   * A number of so few digits is a whole number over a power of ten, both exact, and one division
   * rounds it rightly.
   */
  private static OptionalDouble parseShort(String text) {
    long digits = 0;
    double divisor = 0;
    int start = text.startsWith("-") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
        divisor *= 10;
      } else if (c == '.' && divisor == 0 && i > start) {
        divisor = 1;
      } else {
        return OptionalDouble.empty();
      }
    }
    return text.length() == start
        ? OptionalDouble.empty()
        : OptionalDouble.of((start == 1 ? -digits : digits) / Math.max(1, divisor));
  }

  public static OptionalDouble parse(String text) {
    OptionalDouble quick = text.length() <= 15 ? parseShort(text) : OptionalDouble.empty();
    if (quick.isPresent()) {
      return quick;
    }
    if (!NUMBER.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    double number = Double.parseDouble(text) + 0.0; // Adding 0 turns -0 into 0.
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  /** The shortest text that reads back as this number, without an exponent: 5, 0.25. */
  public static String plain(double number) {
    return decimal(number).stripTrailingZeros().toPlainString();
  }

  /** The same, with an exponent if the number is very small or very large. */
  public static String exact(double number) {
    double size = Math.abs(number);
    return number == 0 || (size >= 1e-6 && size < 1e15)
        ? plain(number)
        : NumberOutput.toString(number, true);
  }

  /** Java's own digits differ between its releases; these do not. */
  public static BigDecimal decimal(double number) {
    return new BigDecimal(NumberOutput.toString(number, true));
  }
}
