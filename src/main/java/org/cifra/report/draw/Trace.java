package org.cifra.report.draw;

import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Lets a printed number carry its row of results.csv through any sentence, cell or figure. The
 * row's hexadecimal digits go before the number and a closing mark after it, all as the
 * noncharacters that Unicode sets aside for a program's own use. They have no width, and every form
 * removes them; the HTML makes links of them.
 */
public final class Trace {
  private static final char ZERO = '\uFDD0';
  private static final char CLOSE = '\uFDE0';
  private static final Pattern MARKS = Pattern.compile("[\uFDD0-\uFDE0]");
  private static final Pattern TRACED =
      Pattern.compile("([\uFDD0-\uFDDF]{1,7})([^\uFDD0-\uFDE0]*)\uFDE0");

  private Trace() {}

  public static String mark(int row, String number) {
    StringBuilder marked = new StringBuilder();
    Integer.toHexString(row)
        .chars()
        .forEach(digit -> marked.append((char) (ZERO + Character.digit(digit, 16))));
    return marked.append(number).append(CLOSE).toString();
  }

  public static String strip(String text) {
    return MARKS.matcher(text).replaceAll("");
  }

  /** Replaces each marked number by what the function makes of its row and its text. */
  public static String replace(String text, BiFunction<Integer, String, String> replacement) {
    return strip(
        TRACED
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        replacement.apply(row(found.group(1)), found.group(2)))));
  }

  public static IntStream rows(String text) {
    return TRACED.matcher(text).results().mapToInt(found -> row(found.group(1)));
  }

  private static int row(String digits) {
    return digits.chars().reduce(0, (row, digit) -> 16 * row + digit - ZERO);
  }
}
