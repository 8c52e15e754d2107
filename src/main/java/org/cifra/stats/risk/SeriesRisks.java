package org.cifra.stats.risk;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.cifra.stats.Exponential;
import org.cifra.stats.Vectors;

/**
 * The risks exp(a_i + z_i g(t)), for a number z that differs from subject to subject. The event
 * times are cut into stretches over which z g moves little, and in each exp(z g) is replaced by its
 * Taylor series about the middle, taken until the next term is below rounding error.
 */
public final class SeriesRisks implements RelativeRisks {
  private static final double MAX_REACH = 2;
  private static final double NEGLIGIBLE = 1e-15;
  private static final double MAX_EXPONENT = 700;

  private final double[] a;
  private final double[] z;
  private final double[] g;
  private final double largestZ;

  /** The time function g is given at each event time. */
  public SeriesRisks(double[] a, double[] z, double[] g) {
    this.a = a;
    this.z = z;
    this.g = g;
    largestZ = Vectors.largestSize(z);
  }

  /** This also bounds the number of stretches. */
  @Override
  public boolean overflow() {
    return !(largestZ * Vectors.largestSize(g) < 2 * MAX_EXPONENT);
  }

  @Override
  public double at(int subject, int time) {
    return Exponential.of(a[subject] + z[subject] * g[time]);
  }

  @Override
  public void forEachProduct(BiConsumer<double[], double[]> action) {
    int start = 0;
    while (start < g.length) {
      int end = start + 1;
      double low = g[start];
      double high = low;
      for (;
          end < g.length && reach(Math.min(low, g[end]), Math.max(high, g[end])) <= MAX_REACH;
          end++) {
        low = Math.min(low, g[end]);
        high = Math.max(high, g[end]);
      }
      int length = seriesLength(reach(low, high));
      if (end - start < length) { // So few times are cheaper one by one.
        expand(start, start + 1, g[start], 1, action);
        start++;
      } else {
        expand(start, end, (low + high) / 2, length, action);
        start = end;
      }
    }
  }

  private void expand(
      int start, int end, double middle, int length, BiConsumer<double[], double[]> action) {
    double[] ofSubject = new double[a.length];
    Arrays.setAll(ofSubject, i -> Exponential.of(a[i] + z[i] * middle));
    double[] atTime = new double[g.length];
    Arrays.fill(atTime, start, end, 1);
    action.accept(atTime, ofSubject);
    for (int power = 1; power < length; power++) {
      Vectors.multiply(ofSubject, z);
      for (int k = start; k < end; k++) {
        atTime[k] *= (g[k] - middle) / power;
      }
      action.accept(atTime, ofSubject);
    }
  }

  /** The largest argument of the series in a stretch. */
  private double reach(double low, double high) {
    return largestZ * (high - low) / 2;
  }

  private static int seriesLength(double reach) {
    int length = 1;
    for (double next = reach; next > NEGLIGIBLE; next *= reach / length) {
      length++;
    }
    return length;
  }
}
