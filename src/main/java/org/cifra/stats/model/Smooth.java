package org.cifra.stats.model;

import java.util.Arrays;
import org.cifra.stats.Cholesky;
import org.cifra.stats.Vectors;

/** A least-squares restricted cubic spline through points, with its pointwise band, on a grid. */
public record Smooth(double[] x, double[] fitted, double[] lower, double[] upper) {
  private static final int GRID = 41;

  /** The margin is the half-width of the interval for one point. */
  static Smooth of(double[] x, double[] y, double margin) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    double[] knots = knots(sorted);
    int size = basis(sorted[0], knots).length;
    double[][] xx = new double[size][size];
    double[] xy = new double[size];
    for (int i = 0; i < x.length; i++) {
      double[] row = basis(x[i], knots);
      Vectors.add(xy, y[i], row);
      for (int j = 0; j < size; j++) {
        Vectors.add(xx[j], row[j], row);
      }
    }
    Cholesky normal = Cholesky.of(xx);
    double[] coefficients = normal.solve(xy);
    Smooth smooth =
        new Smooth(new double[GRID], new double[GRID], new double[GRID], new double[GRID]);
    for (int i = 0; i < GRID; i++) {
      smooth.x[i] = sorted[0] + (sorted[x.length - 1] - sorted[0]) * i / (GRID - 1);
      double[] row = basis(smooth.x[i], knots);
      double half = margin * Math.sqrt(normal.quadraticForm(row));
      smooth.fitted[i] = Vectors.dot(coefficients, row);
      smooth.lower[i] = smooth.fitted[i] - half;
      smooth.upper[i] = smooth.fitted[i] + half;
    }
    return smooth;
  }

  /** Harrell's (2015) percentiles. Fewer points get fewer knots, and under ten a straight line. */
  private static double[] knots(double[] sorted) {
    double[] shares =
        sorted.length >= 30 ? new double[] {0.05, 0.35, 0.65, 0.95} : new double[] {0.1, 0.5, 0.9};
    return Arrays.stream(shares)
        .filter(share -> sorted.length >= 10)
        .map(share -> sorted[(int) (share * sorted.length)])
        .distinct()
        .toArray();
  }

  private static double[] basis(double x, double[] knots) {
    double[] row = new double[Math.max(2, knots.length)];
    row[0] = 1;
    row[1] = x;
    for (int j = 2; j < knots.length; j++) {
      double last = knots[knots.length - 1];
      double nextToLast = knots[knots.length - 2];
      double knot = knots[j - 2];
      row[j] =
          cube(x - knot)
              - (cube(x - nextToLast) * (last - knot) - cube(x - last) * (nextToLast - knot))
                  / (last - nextToLast);
    }
    return row;
  }

  private static double cube(double x) {
    return x > 0 ? x * x * x : 0;
  }
}
