package org.cifra.stats.predict;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/**
 * Weighted points, over which some smooth function is to be summed.
 *
 * @param coordinates one array for each dimension
 */
record WeightedPoints(double[][] coordinates, double[] weight) {
  /**
   * Fewer points that give the same sum, to rounding, for a function like exp(-H exp(x)) in each
   * dimension. They are a grid of Chebyshev nodes, unless the cloud is smaller than that.
   */
  WeightedPoints condensed() {
    List<Chebyshev> axes = Arrays.stream(coordinates).map(x -> Chebyshev.over(x, 1)).toList();
    double nodes = axes.stream().mapToDouble(Chebyshev::size).reduce(1, (a, b) -> a * b);
    return nodes < weight.length ? onGrid(axes, (int) nodes) : distinct();
  }

  /** A node's weight is the sum over the cloud of its interpolating polynomial. */
  private WeightedPoints onGrid(List<Chebyshev> axes, int nodes) {
    int last = axes.size() - 1;
    double[] product = new double[nodes / axes.get(last).size()];
    double[][] total = new double[axes.get(last).size()][product.length];
    for (int i = 0; i < weight.length; i++) {
      product[0] = weight[i];
      int filled = 1;
      for (int d = 0; d < last; filled *= axes.get(d++).size()) {
        double[] share = axes.get(d).sharesOf(coordinates[d][i]);
        for (int m = share.length - 1; m >= 0; m--) {
          for (int j = 0; j < filled; j++) {
            product[m * filled + j] = share[m] * product[j];
          }
        }
      }
      double[] share = axes.get(last).sharesOf(coordinates[last][i]);
      for (int m = 0; m < share.length; m++) {
        Vectors.add(total[m], share[m], product);
      }
    }
    double[][] grid = new double[axes.size()][nodes];
    for (int d = 0, stride = 1; d < axes.size(); stride *= axes.get(d++).size()) {
      for (int j = 0; j < nodes; j++) {
        grid[d][j] = axes.get(d).nodes()[j / stride % axes.get(d).size()];
      }
    }
    return new WeightedPoints(grid, Arrays.stream(total).flatMapToDouble(Arrays::stream).toArray());
  }

  /** With categorical covariates the distinct points are few. */
  private WeightedPoints distinct() {
    List<int[]> alike = alike(coordinates, weight.length);
    return new WeightedPoints(
        Rows.pick(coordinates, alike.stream().mapToInt(rows -> rows[0]).toArray()),
        alike.stream().mapToDouble(rows -> Vectors.sum(Rows.pick(weight, rows))).toArray());
  }

  /** The rows that have the same value in every column, group by group. */
  static List<int[]> alike(double[][] columns, int size) {
    if (columns.length == 0) {
      return List.of(Rows.all(size));
    }
    Map<List<Double>, Integer> groups = new HashMap<>();
    return Rows.byGroup(
        IntStream.range(0, size)
            .mapToObj(i -> Arrays.stream(columns).map(column -> column[i]).toList())
            .mapToInt(point -> groups.computeIfAbsent(point, unused -> groups.size()))
            .toArray());
  }
}
