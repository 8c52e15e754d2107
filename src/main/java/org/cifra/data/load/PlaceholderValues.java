package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.cifra.plan.text.Decimals;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/** Finds a covariate's values that stand for "unknown", such as -99 or 999. */
final class PlaceholderValues {
  /** With fewer different values a column holds doses or scores, which may lie far apart. */
  private static final int LEAST_OTHERS = 6;

  /** Such codes come in families, as 997, 998 and 999 do. */
  private static final int FAMILY = 3;

  private static final Pattern NINES = Pattern.compile("-?9[9.]*9|-?99+[78]|-9");

  private PlaceholderValues() {}

  /** NaN is missing. */
  static void warn(Records records, Field field, double[] values) {
    double[] known = Arrays.stream(values).filter(x -> !Double.isNaN(x)).toArray();
    for (int side : new int[] {-1, 1}) {
      for (double value : atEnd(known, side)) {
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
            "If it stands for unknown, leave the cell empty");
      }
    }
  }

  /** Those at the upper end for a side of 1, and at the lower for -1. */
  private static List<Double> atEnd(double[] values, int side) {
    List<Double> outermost = new ArrayList<>();
    double limit = Double.POSITIVE_INFINITY;
    while (outermost.size() < FAMILY) {
      double below = limit;
      limit =
          Arrays.stream(values).map(x -> side * x).filter(x -> x < below).max().orElse(Double.NaN);
      double value = side * limit + 0.0;
      long count = Arrays.stream(values).filter(x -> x == value).count();
      if (count == 0) {
        break;
      }
      // A single 9 is a code only among 0, 1 and 2.
      boolean nines =
          NINES.matcher(Decimals.plain(value)).matches()
              || (value == 9
                  && Arrays.stream(values).allMatch(x -> x == 9 || x == 0 || x == 1 || x == 2));
      if (!nines && (count < 2 || count > 0.3 * values.length)) {
        break;
      }
      outermost.add(value);
      if (far(value, nines, Arrays.stream(values).filter(x -> side * x < side * value).toArray())) {
        return outermost;
      }
    }
    return List.of();
  }

  private static boolean far(double value, boolean nines, double[] others) {
    if (Arrays.stream(others).distinct().limit(LEAST_OTHERS).count() < (nines ? 2 : LEAST_OTHERS)) {
      return false;
    }
    DoubleSummaryStatistics range = Arrays.stream(others).summaryStatistics();
    double[] deviations = Vectors.less(others, range.getAverage());
    double spread = Math.sqrt(Vectors.dot(deviations, deviations) / others.length);
    if (value < range.getMin()) {
      double gap = range.getMin() - value;
      boolean onlyNegative = value < 0 && range.getMin() >= 0;
      return onlyNegative ? nines || gap > spread : gap > 3 * spread;
    }
    // Laboratory values have long upper tails.
    double gap = value - range.getMax();
    return gap > range.getMax() - range.getMin() || (nines && gap > 3 * spread);
  }
}
