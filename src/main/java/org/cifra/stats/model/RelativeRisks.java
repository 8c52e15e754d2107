package org.cifra.stats.model;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.cifra.stats.Vectors;

/**
 * The risks r_i(t) = exp(a_i + z_i g(t)) of one stratum, as a short sum of products of a function
 * of time and a function of the subject. Running sums work on each product, so an effect that
 * changes with time never costs subjects x event times.
 *
 * <p>With proportional hazards z is 0 and there is one product. Otherwise the event times are cut
 * into stretches over which z g moves little, and in each exp(z g) is replaced by its Taylor series
 * about the middle, taken until the next term is below rounding error.
 */
final class RelativeRisks {
  private static final double MAX_REACH = 2;
  private static final double NEGLIGIBLE = 1e-17;
  private static final double MAX_EXPONENT = 700;

  private final double[] a;
  private final double[] z;
  private final double[] g;
  private final double largestZ;

  /** The time function g is given at each event time, and must not decrease. */
  RelativeRisks(double[] a, double[] z, double[] g) {
    this.a = a;
    this.z = z;
    this.g = g;
    largestZ = Arrays.stream(z).map(Math::abs).max().orElse(0);
  }

  /** Whether the risks change by more than a double can hold. It also bounds the stretches. */
  boolean overflow() {
    return !(largestZ * (g[g.length - 1] - g[0]) < 2 * MAX_EXPONENT);
  }

  double log(int subject, int time) {
    return a[subject] + z[subject] * g[time];
  }

  /** Passes each product to the action, as (values at the event times, values of the subjects). */
  void forEachProduct(BiConsumer<double[], double[]> action) {
    int start = 0;
    while (start < g.length) {
      int end = start + 1;
      while (end < g.length && reach(start, end + 1) <= MAX_REACH) {
        end++;
      }
      if (end - start < seriesLength(reach(start, end))) {
        end = start + 1; // So few times are cheaper one by one.
      }
      expand(start, end, action);
      start = end;
    }
  }

  private void expand(int start, int end, BiConsumer<double[], double[]> action) {
    double middle = (g[start] + g[end - 1]) / 2;
    double[] ofSubject = new double[a.length];
    Arrays.setAll(ofSubject, i -> Math.exp(a[i] + z[i] * middle));
    double[] atTime = new double[g.length];
    Arrays.fill(atTime, start, end, 1);
    action.accept(atTime, ofSubject);
    int length = seriesLength(reach(start, end));
    for (int power = 1; power < length; power++) {
      ofSubject = Vectors.times(ofSubject, z);
      for (int k = start; k < end; k++) {
        atTime[k] *= (g[k] - middle) / power;
      }
      action.accept(atTime, ofSubject);
    }
  }

  /** The largest argument of the series in a stretch. */
  private double reach(int start, int end) {
    return largestZ * (g[end - 1] - g[start]) / 2;
  }

  private static int seriesLength(double reach) {
    int length = 1;
    for (double next = reach; next > NEGLIGIBLE; next *= reach / length) {
      length++;
    }
    return length;
  }
}
