package org.cifra.report.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.cifra.plan.text.Decimals;
import org.cifra.report.draw.Trace;
import org.cifra.stats.Estimate;

/** The one place where numbers are rounded: halves away from zero, whatever the locale. */
public final class Display {
  /** The digits beyond these are the error of the arithmetic, which must not decide a half. */
  private static final MathContext SURE_DIGITS = new MathContext(15);

  private static final int MOST_DECIMALS = 8;

  private Display() {}

  /**
   * A result in a format, or NE, with the trace to its row. In shells it is a pattern such as x.xx.
   */
  public static String of(Estimate value, DoubleFunction<String> format) {
    if (value.isPlaceholder()) {
      return format.apply(0.5).replaceAll("\\d", "x").replaceFirst("^x$", "xx");
    }
    String shown = value instanceof Estimate.Value known ? format.apply(known.number()) : "NE";
    return value.row() == Estimate.UNRECORDED ? shown : Trace.mark(value.row(), shown);
  }

  public static String count(double count) {
    return fixed(count, 0);
  }

  public static String fixed(double value, int decimals) {
    return rounded(Decimals.decimal(value), decimals);
  }

  /** A proportion as a percentage, without the sign. Only none is 0, and only all is 100. */
  public static String percent(double proportion) {
    if (proportion > 0 && proportion < 0.0005) {
      return "<0.1";
    }
    return proportion >= 0.9995 && proportion < 1 ? ">99.9" : points(proportion, 1);
  }

  /** A difference of proportions, in percentage points. */
  public static String points(double difference, int decimals) {
    return rounded(Decimals.decimal(difference).movePointRight(2), decimals);
  }

  /**
   * The fewest decimals, from the usual ones, at which two limits differ, and neither reads as a
   * mark that it is not.
   */
  public static int decimals(int usual, double lower, double upper, List<Double> marks) {
    return IntStream.range(usual, MOST_DECIMALS)
        .filter(
            decimals ->
                !misleads(lower, upper, decimals)
                    && marks.stream()
                        .noneMatch(
                            mark ->
                                misleads(lower, mark, decimals) || misleads(upper, mark, decimals)))
        .findFirst()
        .orElse(MOST_DECIMALS);
  }

  private static boolean misleads(double one, double other, int decimals) {
    return Double.isFinite(one)
        && Double.isFinite(other)
        && !fixed(one, MOST_DECIMALS + 4).equals(fixed(other, MOST_DECIMALS + 4))
        && fixed(one, decimals).equals(fixed(other, decimals));
  }

  /** The same, for a chance that is never quite 0 or 1. */
  public static String chance(double probability) {
    if (probability < 0.0005) {
      return "<0.1";
    }
    return probability >= 0.9995 ? ">99.9" : percent(probability);
  }

  /** Three significant digits. */
  public static String significant(double value) {
    return fixed(
        value,
        value == 0 ? 0 : Math.max(0, 2 - (int) Math.floor(StrictMath.log10(Math.abs(value)))));
  }

  /** A count of days from 1970-01-01, as a date. */
  public static String date(double day) {
    return LocalDate.ofEpochDay((long) day).toString();
  }

  public static String ratio(double ratio) {
    return ratio(ratio, 2);
  }

  /** A ratio is never 0, and five digits say no more than four. */
  public static String ratio(double ratio, int decimals) {
    if (ratio < 0.005) {
      return "<0.01";
    }
    return ratio > 9999 ? ">9999" : fixed(ratio, decimals);
  }

  /** Never printed as a level that it is not. */
  public static String pAgainst(double p, double level) {
    return p < 0.001 && level >= 0.001
        ? p(p)
        : fixed(p, decimals(3, p, Double.NaN, List.of(level)));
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
    return Decimals.decimal(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  private static String rounded(BigDecimal value, int decimals) {
    return value
        .round(SURE_DIGITS)
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString()
        .replace('-', '−');
  }
}
