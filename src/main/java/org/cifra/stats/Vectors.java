package org.cifra.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on plain arrays. */
public final class Vectors {

  private Vectors() {}

  public static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Four partial sums keep the processor from waiting for one. */
  public static double dot(double[] a, double[] b) {
    int count = a.length;
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < count; i++) {
      first += a[i] * b[i];
    }
    return first + second + (third + fourth);
  }

  /** Multiplies the target by the values, element by element. */
  public static void multiply(double[] target, double[] values) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= values[i];
    }
  }

  /** Replaces each of the values by its exponential, and gives them back. */
  public static double[] exponentiate(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Exponential.of(values[i]);
    }
    return values;
  }

  public static void subtractProduct(double[] target, double[] a, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= a[i] * b[i];
    }
  }

  public static double sum(double[] values) {
    double even = 0;
    double odd = values.length % 2 == 0 ? 0 : values[values.length - 1];
    for (int i = 1; i < values.length; i += 2) {
      even += values[i - 1];
      odd += values[i];
    }
    return even + odd;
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
    return Columns.combine(vectors, weights, new double[vectors[0].length]);
  }

  /** Each of the values less a number. */
  public static double[] less(double[] values, double number) {
    double[] rest = new double[values.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = values[i] - number;
    }
    return rest;
  }

  /** The largest absolute value; 0 of none. */
  public static double largestSize(double[] values) {
    double largest = 0;
    for (double value : values) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    return largest;
  }

  /** The sum of the values in each group; groups are numbered from 0. */
  public static double[] sumByGroup(double[] values, int[] group) {
    double[] sums = new double[IntStream.of(group).max().orElse(-1) + 1];
    for (int i = 0; i < values.length; i++) {
      sums[group[i]] += values[i];
    }
    return sums;
  }

  /** B F B', for the rows of B and a symmetric F. */
  public static double[][] sandwich(double[][] bread, double[][] filling) {
    return Arrays.stream(bread)
        .map(row -> combination(row, filling))
        .map(left -> Arrays.stream(bread).mapToDouble(right -> dot(left, right)).toArray())
        .toArray(double[][]::new);
  }
}
