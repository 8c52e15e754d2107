package org.cifra.stats.residual;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.cifra.stats.Band;
import org.cifra.stats.Cholesky;
import org.cifra.stats.Confidence;
import org.cifra.stats.Interval;
import org.cifra.stats.Sampling;
import org.cifra.stats.Vectors;
import org.cifra.stats.extension.Basis;

/** A least-squares restricted cubic spline through points. */
final class Smooth {
  private static final int GRID = 41;

  private Smooth() {}

  /** The variance is that of one point; with clusters or weights, the points themselves tell it. */
  static Band of(
      double[] x, double[] y, double variance, Sampling sampling, Confidence confidence) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    Basis spline = Basis.spline(knots(sorted));
    DoubleFunction<double[]> basis =
        at -> {
          double[] row = Vectors.ones(1 + spline.functions().size());
          System.arraycopy(spline.at(at), 0, row, 1, row.length - 1);
          return row;
        };
    int size = 1 + spline.functions().size();
    double[][] xx = new double[size][size];
    double[] xy = new double[size];
    for (int i = 0; i < x.length; i++) {
      double[] row = basis.apply(x[i]);
      Vectors.add(xy, sampling.weightOf(i) * y[i], row);
      for (int j = 0; j < size; j++) {
        Vectors.add(xx[j], sampling.weightOf(i) * row[j], row);
      }
    }
    Cholesky normal = Cholesky.of(xx);
    double[] coefficients = normal.solve(xy);
    double[][] scores = new double[sampling.robust() ? size : 0][x.length];
    for (int i = 0; i < x.length && sampling.robust(); i++) {
      double[] row = basis.apply(x[i]);
      for (int j = 0; j < size; j++) {
        scores[j][i] = sampling.weightOf(i) * row[j] * (y[i] - Vectors.dot(coefficients, row));
      }
    }
    return Band.over(
        sorted[0],
        sorted[x.length - 1],
        GRID,
        at ->
            Interval.normal(
                Vectors.dot(coefficients, basis.apply(at)),
                sampling.robust()
                    ? sampling.variance(Vectors.combination(normal.solve(basis.apply(at)), scores))
                    : variance * normal.quadraticForm(basis.apply(at)),
                confidence));
  }

  /** Harrell's (2015) percentiles. Fewer points get fewer knots, and under ten a straight line. */
  private static List<Double> knots(double[] sorted) {
    List<Double> shares =
        sorted.length >= 30 ? List.of(0.05, 0.35, 0.65, 0.95) : List.of(0.1, 0.5, 0.9);
    return sorted.length < 10
        ? List.of()
        : shares.stream().map(share -> sorted[(int) (share * sorted.length)]).distinct().toList();
  }
}
