package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cifra.plan.text.Decimals;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/** Finds the values of a covariate or a time that stand for "unknown", such as -99 or 999. */
final class PlaceholderValues {
  /** With fewer different values a column holds doses or scores, which may lie far apart. */
  private static final int LEAST_OTHERS = 6;

  /** Such codes come in families, as 997, 998 and 999 do. */
  private static final int FAMILY = 3;

  /** These are suspect even once. */
  private static final Pattern CODE =
      Pattern.compile("-?(9[9.]*9|99+[5-8]|888+|777+)|-[1789]|-88|-77");

  /** These are suspect if they recur. */
  private static final Set<Double> SHORT_CODES = Set.of(77.0, 88.0, 97.0, 98.0);

  /** The names of what is as often below 0 as above. */
  private static final Pattern SIGNED =
      Pattern.compile("(?i).*(excess|change|diff|delta|balance).*|[as]?be|p?chg");

  private final Records records;
  private final Field field;
  private final double[] values;
  private final double[] known;
  private final boolean times;

  private PlaceholderValues(Records records, Field field, double[] values, boolean times) {
    this.records = records;
    this.field = field;
    this.values = values;
    known = without(Double.NaN, values);
    this.times = times;
  }

  /** For a covariate. NaN is missing. */
  static void warn(Records records, Field field, double[] values) {
    PlaceholderValues column = new PlaceholderValues(records, field, values, false);
    column.warnAt(-1, "If it stands for unknown, leave the cell empty");
    column.warnAt(1, "If it stands for unknown, leave the cell empty");
  }

  /** Many may share the longest time, so only a value that looks like a code counts. */
  static void warnOfTimes(Records records, Field field, double[] values) {
    new PlaceholderValues(records, field, values, true)
        .warnAt(
            1,
            "If it stands for unknown or never, give the true time; for an event that never"
                + " happened, leave the cell empty");
  }

  private void warnAt(int side, String advice) {
    for (double value : atEnd(side)) {
      records.warn(
          field,
          Rows.where(values.length, i -> values[i] == value),
          count ->
              "column "
                  + quote(field.name())
                  + " has "
                  + Decimals.plain(value)
                  + " for "
                  + count
                  + ", far from all its other values, and it is analysed as a true value.",
          advice);
    }
  }

  /** Those at the upper end for a side of 1, and at the lower for -1. */
  private List<Double> atEnd(int side) {

    List<Double> outermost = new ArrayList<>();
    double[] rest = known;
    while (outermost.size() < FAMILY && rest.length > 0) {
      double value = furthest(side, rest);
      double[] others = without(value, rest);
      int count = rest.length - others.length;
      boolean code = looksLikeACode(value, count);
      if (!code && (times || count < 2 || count > 0.3 * known.length)) {
        break;
      }
      outermost.add(value);
      rest = others;
      if (far(value, code, rest)) {
        return outermost;
      }
    }
    return List.of();
  }

  private static double furthest(int side, double[] numbers) {
    double furthest = numbers[0];
    for (double x : numbers) {
      if (side * x > side * furthest) {
        furthest = x;
      }
    }
    return furthest + 0.0;
  }

  /** Missing ones go too. */
  private static double[] without(double value, double[] numbers) {
    double[] kept = new double[numbers.length];
    int count = 0;
    for (double x : numbers) {
      if (x != value && !Double.isNaN(x)) {
        kept[count++] = x;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private boolean looksLikeACode(double value, int count) {
    if (value == 9) {
      return !times && Arrays.stream(known).allMatch(x -> x == 9 || x == 0 || x == 1 || x == 2);
    }
    return CODE.matcher(Decimals.plain(value)).matches()
        || (count > 1 && !times && SHORT_CODES.contains(value));
  }

  private boolean far(double value, boolean code, double[] others) {
    // A -1 is also a score's lowest, beside 0 and 1.
    if (Arrays.stream(others).distinct().limit(LEAST_OTHERS).count()
        < (code && value != -1 ? 2 : LEAST_OTHERS)) {
      return false;
    }
    DoubleSummaryStatistics range = Arrays.stream(others).summaryStatistics();
    double[] deviations = Vectors.less(others, range.getAverage());
    double spread = Math.sqrt(Vectors.dot(deviations, deviations) / others.length);
    return value < range.getMin()
        ? farBelow(value, code, range, spread)
        : farAbove(value, code, range, spread);
  }

  private boolean farBelow(
      double value, boolean code, DoubleSummaryStatistics range, double spread) {
    double gap = range.getMin() - value;
    if (range.getMin() < 0 || SIGNED.matcher(field.name()).matches()) {
      return gap > 1.5 * (range.getMax() - range.getMin());
    }
    if (value >= 0) {
      return gap > 3 * spread;
    }
    return gap > spread
        || (code && (value <= -9 || field.name().matches("(?i)(.*[^a-z])?age([^a-z].*)?")));
  }

  /** Laboratory values and counts have long upper tails, and scores have caps. */
  private boolean farAbove(
      double value, boolean code, DoubleSummaryStatistics range, double spread) {
    double gap = value - range.getMax();
    double span = range.getMax() - range.getMin();
    if (!code) {
      return gap > span && value > 5 * range.getMax();
    }
    if (value < 100 && range.getMin() <= range.getMax() / 5) {
      return value > 3 * range.getMax();
    }
    return gap > span || (gap > 3 * spread && !times) || (gap > span / 2 && value > 1000);
  }
}
