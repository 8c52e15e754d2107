package org.cifra.stats.predict;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/**
 * Weighted points over which a smooth function has the same sum, to rounding, as over a large
 * cloud. They are a grid of Chebyshev nodes, and a node's weight is the sum over the cloud of its
 * interpolating polynomial. A cloud smaller than that grid stands for itself.
 *
 * @param coordinates one array for each dimension
 */
record Representatives(double[][] coordinates, double[] weight) {
  /** The interpolation's error falls by this many factors of e. */
  private static final double PRECISION = 23;

  /**
   * For a function like exp(-H exp(rate x)) in each dimension, which stays bounded up to an
   * imaginary part of pi/2 in rate x. That sets how many nodes are needed.
   */
  static Representatives of(double[][] cloud, double[] rate) {
    int size = cloud[0].length;
    double[][] nodes =
        IntStream.range(0, cloud.length)
            .mapToObj(d -> nodes(cloud[d], rate[d]))
            .toArray(double[][]::new);
    if (Arrays.stream(nodes).mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b) >= size) {
      return distinct(cloud);
    }
    double[] weight =
        new double[Arrays.stream(nodes).mapToInt(axis -> axis.length).reduce(1, (a, b) -> a * b)];
    double[] product = new double[weight.length];
    for (int i = 0; i < size; i++) {
      product[0] = 1;
      for (int d = 0, filled = 1; d < nodes.length; filled *= nodes[d++].length) {
        double[] lagrange = lagrange(nodes[d], cloud[d][i]);
        for (int m = lagrange.length - 1; m >= 0; m--) {
          for (int j = 0; j < filled; j++) {
            product[m * filled + j] = lagrange[m] * product[j];
          }
        }
      }
      Vectors.add(weight, 1, product);
    }
    double[][] grid = new double[nodes.length][weight.length];
    for (int d = 0, stride = 1; d < nodes.length; stride *= nodes[d++].length) {
      for (int j = 0; j < weight.length; j++) {
        grid[d][j] = nodes[d][j / stride % nodes[d].length];
      }
    }
    return new Representatives(grid, weight);
  }

  /** The cloud's own points. With categorical covariates they are few. */
  private static Representatives distinct(double[][] cloud) {
    Map<List<Double>, Integer> first = new HashMap<>();
    double[] count = new double[cloud[0].length];
    for (int i = 0; i < count.length; i++) {
      int point = i;
      count[
          first.computeIfAbsent(
              Arrays.stream(cloud).map(axis -> axis[point]).toList(), unused -> point)]++;
    }
    int[] kept = Rows.where(count.length, i -> count[i] > 0);
    return new Representatives(
        Arrays.stream(cloud).map(axis -> Rows.pick(axis, kept)).toArray(double[][]::new),
        Rows.pick(count, kept));
  }

  private static double[] nodes(double[] values, double rate) {
    double low = Arrays.stream(values).min().orElseThrow();
    double half = (Arrays.stream(values).max().orElseThrow() - low) / 2;
    if (half * rate < 1e-12) {
      return new double[] {low};
    }
    double strip = Math.PI / 2 / (half * rate);
    int degree =
        (int)
            Math.min(values.length, Math.ceil(PRECISION / Math.log(strip + Math.hypot(strip, 1))));
    return IntStream.rangeClosed(0, degree)
        .mapToDouble(m -> low + half * (1 + Math.cos(Math.PI * m / degree)))
        .toArray();
  }

  /** Each node's interpolating polynomial at x, by the barycentric formula. */
  private static double[] lagrange(double[] nodes, double x) {
    double[] values = new double[nodes.length];
    double total = 0;
    for (int m = 0; m < nodes.length; m++) {
      if (x == nodes[m]) {
        Arrays.fill(values, 0);
        values[m] = 1;
        return values;
      }
      values[m] =
          (m % 2 == 0 ? 1 : -1) * (m == 0 || m == nodes.length - 1 ? 0.5 : 1) / (x - nodes[m]);
      total += values[m];
    }
    for (int m = 0; m < nodes.length; m++) {
      values[m] /= total;
    }
    return values;
  }
}
