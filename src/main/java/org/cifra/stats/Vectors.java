package org.cifra.stats;

import java.util.Arrays;

/** Arithmetic on plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The product, element by element. */
  public static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** Adds factor x values to the target. */
  public static void add(double[] target, double factor, double[] values) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * values[i];
    }
  }

  /** Adds a x b, element by element, to the target. */
  public static void addProduct(double[] target, double[] a, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] += a[i] * b[i];
    }
  }

  /** Replaces each element by the sum of itself and those before it. */
  public static void sumForward(double[] values) {
    for (int i = 1; i < values.length; i++) {
      values[i] += values[i - 1];
    }
  }

  /** Replaces each element by the sum of itself and those after it. */
  public static void sumBackward(double[] values) {
    for (int i = values.length - 2; i >= 0; i--) {
      values[i] += values[i + 1];
    }
  }

  /** The square part of a matrix that has the given rows and columns. */
  public static double[][] submatrix(double[][] matrix, int[] indices) {
    return Arrays.stream(indices)
        .mapToObj(i -> Rows.pick(matrix[i], indices))
        .toArray(double[][]::new);
  }

  /** The sum of the vectors, each times its weight. There must be at least one. */
  public static double[] combination(double[] weights, double[][] vectors) {
    double[] sum = new double[vectors[0].length];
    for (int v = 0; v < vectors.length; v++) {
      add(sum, weights[v], vectors[v]);
    }
    return sum;
  }
}
