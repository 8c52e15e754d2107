package org.cifra.stats.predict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/**
 * Subjects who share the values of the columns whose effect changes with time. Among them that
 * effect is part of the baseline hazard, and their relative risks are constant.
 *
 * @param timed the shared values
 */
record TimedCovariateGroup(double[] timed, WeightedPoints scores) {
  /**
   * A categorical variable has a layer for each level. A number has one for each Chebyshev node, in
   * which every subject has their share of the interpolation.
   *
   * @param drift the most that time adds to a coefficient
   */
  static Stream<TimedCovariateGroup> of(double[][] scores, double[][] timed, double drift) {
    List<int[]> levels = WeightedPoints.alike(timed, scores[0].length);
    if (timed.length == 1) {
      Chebyshev axis = Chebyshev.over(timed[0], drift);
      if (axis.size() < levels.size()) {
        return IntStream.range(0, axis.size())
            .mapToObj(
                m ->
                    new TimedCovariateGroup(
                        new double[] {axis.nodes()[m]},
                        new WeightedPoints(
                            scores,
                            Arrays.stream(timed[0]).map(x -> axis.sharesOf(x)[m]).toArray())));
      }
    }
    return levels.stream()
        .map(
            rows ->
                new TimedCovariateGroup(
                    Arrays.stream(timed).mapToDouble(column -> column[rows[0]]).toArray(),
                    new WeightedPoints(Rows.pick(scores, rows), Vectors.ones(rows.length))));
  }
}
