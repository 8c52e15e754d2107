package org.cifra.report.document;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The one place where numbers are rounded: halves away from zero, whatever the locale. */
public final class Display {
  private Display() {}

  public static String count(double count) {
    return fixed(count, 0);
  }

  public static String fixed(double value, int decimals) {
    return rounded(BigDecimal.valueOf(value), decimals);
  }

  /** A proportion as a percentage, without the sign. */
  public static String percent(double proportion) {
    return rounded(BigDecimal.valueOf(proportion).movePointRight(2), 1);
  }

  /** A ratio is never 0, and five digits say no more than four. */
  public static String ratio(double ratio) {
    if (ratio < 0.005) {
      return "<0.01";
    }
    return ratio > 9999 ? ">9999" : fixed(ratio, 2);
  }

  public static String p(double p) {
    return p < 0.001 ? "<0.001" : fixed(p, 3);
  }

  /** Such as "p = 0.032", never broken across lines. */
  public static String pEquals(double p) {
    return (p < 0.001 ? "p < 0.001" : "p = " + p(p)).replace(' ', '\u00a0');
  }

  /** A level such as 0.95 as "95%". */
  public static String level(double level) {
    return BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  private static String rounded(BigDecimal value, int decimals) {
    return value.setScale(decimals, RoundingMode.HALF_UP).toPlainString().replace('-', '−');
  }
}
