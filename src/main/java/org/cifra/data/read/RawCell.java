package org.cifra.data.read;

import org.cifra.plan.Decimals;

/**
 * A cell as a reader finds it.
 *
 * @param number whether the file holds a number, which the text then gives with a decimal point
 */
record RawCell(String text, boolean number) {
  static final RawCell EMPTY = new RawCell("", false);

  static RawCell of(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return new RawCell(text.substring(start, end), false);
  }

  static RawCell of(double number) {
    if (Double.isNaN(number)) {
      return EMPTY;
    }
    boolean plain = Math.abs(number) < 1e21 && (number == 0 || Math.abs(number) > 1e-21);
    return new RawCell(plain ? Decimals.plain(number) : Double.toString(number), true);
  }

  static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }
}
