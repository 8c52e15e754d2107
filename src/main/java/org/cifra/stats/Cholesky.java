package org.cifra.stats;

import java.util.Arrays;

/**
 * The factorisation A = L D L' of a positive semi-definite matrix, taken in column order.
 *
 * <p>Library decompositions fail on a singular matrix, or reorder it. Here the order has a meaning:
 * of the columns that depend on each other, the last is the one set aside.
 */
public final class Cholesky {
  private static final double DEPENDENT = 1e-9;
  private static final double ROUNDING = 1e-13;

  private final double[][] lower;
  private final double[] pivot;

  private Cholesky(double[][] a, double[] scale, boolean keepAll) {
    int size = a.length;
    lower = new double[size][size];
    pivot = new double[size];
    for (int j = 0; j < size; j++) {
      double remainder = reduced(a, j, j);
      if (keepAll) {
        pivot[j] = Math.max(remainder, ROUNDING * scale[j]);
      } else if (remainder > DEPENDENT * Math.abs(scale[j])) {
        pivot[j] = remainder;
      }
      for (int i = j + 1; i < size && pivot[j] > 0; i++) {
        lower[i][j] = reduced(a, i, j) / pivot[j];
      }
    }
  }

  /** Sets dependent columns aside; solutions are 0 there. */
  public static Cholesky of(double[][] a) {
    double[] diagonal = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      diagonal[j] = a[j][j];
    }
    return of(a, diagonal);
  }

  /** The same, where a column's remainder is judged against its scale. */
  public static Cholesky of(double[][] a, double[] scale) {
    return new Cholesky(a, scale, false);
  }

  /** Keeps every column: one that has all but vanished gets a huge variance instead of none. */
  public static Cholesky keepingAll(double[][] a, double[] scale) {
    return new Cholesky(a, scale, true);
  }

  private double reduced(double[][] a, int i, int j) {
    double value = a[i][j];
    for (int k = 0; k < j; k++) {
      value -= lower[i][k] * lower[j][k] * pivot[k];
    }
    return value;
  }

  public boolean kept(int column) {
    return pivot[column] > 0;
  }

  public int rank() {
    return Rows.where(pivot.length, this::kept).length;
  }

  public double[] solve(double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < i; k++) {
        x[i] -= lower[i][k] * x[k];
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = kept(i) ? x[i] / pivot[i] : 0;
      for (int k = i + 1; k < x.length; k++) {
        x[i] -= lower[k][i] * x[k];
      }
    }
    return x;
  }

  /** Returns b' inverse(A) b. */
  public double quadraticForm(double[] b) {
    return Vectors.dot(b, solve(b));
  }

  public double[][] inverse() {
    double[][] inverse = new double[pivot.length][];
    for (int j = 0; j < pivot.length; j++) {
      double[] unit = new double[pivot.length];
      unit[j] = 1;
      inverse[j] = solve(unit);
    }
    return inverse;
  }

  public double logDeterminant() {
    return Arrays.stream(pivot).map(StrictMath::log).sum();
  }
}
