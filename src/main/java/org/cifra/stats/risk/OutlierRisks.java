package org.cifra.stats.risk;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cifra.stats.Exponential;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/**
 * The risks exp(a_i + z_i g(t)) where a few z lie far beyond the rest. A series could not reach
 * them, so each of those subjects is a product of their own, and only while they are at risk.
 */
public final class OutlierRisks implements RelativeRisks {
  private static final int MOST = 8;

  /** An outlier is so many times as far from 0 as all but the furthest few. */
  private static final double FAR = 20;

  private final int subjects;
  private final int[] outliers;
  private final double[][] atTime;
  private final SeriesRisks rest;

  private OutlierRisks(double[] a, double[] z, double[] g, int[] outliers, RiskSets sets) {
    subjects = a.length;
    this.outliers = outliers;
    atTime = new double[outliers.length][];
    double[] ordinaryA = a.clone();
    double[] ordinaryZ = z.clone();
    for (int o = 0; o < outliers.length; o++) {
      int i = outliers[o];
      double[] weight = sets.sumOverSubjects(alone(i));
      atTime[o] =
          IntStream.range(0, g.length)
              .mapToDouble(k -> weight[k] > 0 ? Exponential.of(a[i] + z[i] * g[k]) : 0)
              .toArray();
      ordinaryA[i] = Double.NEGATIVE_INFINITY;
      ordinaryZ[i] = 0;
    }
    rest = new SeriesRisks(ordinaryA, ordinaryZ, g);
  }

  /**
   * The plain series, unless there are outliers. The time function g is given at each event time.
   */
  public static RelativeRisks of(double[] a, double[] z, double[] g, RiskSets sets) {
    double largest = Vectors.largestSize(z);
    int[] far = Rows.where(z.length, i -> FAR * Math.abs(z[i]) > largest);
    return far.length == 0 || far.length > Math.min(MOST, z.length / 4)
        ? new SeriesRisks(a, z, g)
        : new OutlierRisks(a, z, g, far, sets);
  }

  private double[] alone(int subject) {
    double[] values = new double[subjects];
    values[subject] = 1;
    return values;
  }

  @Override
  public boolean overflow() {
    return rest.overflow();
  }

  @Override
  public double at(int subject, int time) {
    int outlier = Arrays.binarySearch(outliers, subject);
    return outlier < 0 ? rest.at(subject, time) : atTime[outlier][time];
  }

  @Override
  public void forEachProduct(BiConsumer<double[], double[]> action) {
    rest.forEachProduct(action);
    for (int o = 0; o < outliers.length; o++) {
      action.accept(atTime[o], alone(outliers[o]));
    }
  }
}
