package org.cifra.stats.predict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Columns;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/**
 * The products of some variables up to a degree, lowest first. Each but the first, which is 1, is
 * an earlier one times a variable.
 *
 * @param factors each one's variables, in ascending order
 */
record Monomials(
    int[] earlier,
    int[] variable,
    List<List<Integer>> factors,
    Map<List<Integer>, Integer> places) {
  /** So many points stay in the processor's nearest cache. */
  private static final int BLOCK = 256;

  static Monomials upTo(int variables, int degree) {
    List<List<Integer>> factors = new ArrayList<>(List.of(List.of()));
    Map<List<Integer>, Integer> places = new HashMap<>();
    for (int m = 0; m < factors.size(); m++) {
      List<Integer> own = factors.get(m);
      places.put(own, m);
      for (int v = last(own); v < variables && own.size() < degree; v++) {
        factors.add(times(own, v));
      }
    }
    return new Monomials(
        factors.stream()
            .mapToInt(
                own -> requireNonNull(places.get(own.subList(0, Math.max(0, own.size() - 1)))))
            .toArray(),
        factors.stream().mapToInt(Monomials::last).toArray(),
        factors,
        places);
  }

  private static int last(List<Integer> factors) {
    return factors.isEmpty() ? 0 : factors.get(factors.size() - 1);
  }

  private static List<Integer> times(List<Integer> factors, int variable) {
    return Stream.concat(factors.stream(), Stream.of(variable)).sorted().toList();
  }

  int size() {
    return earlier.length;
  }

  /** Fills in the value at x of as many of the first as there is room for. */
  void powers(double[] x, double[] values) {
    values[0] = 1;
    for (int m = 1; m < values.length; m++) {
      values[m] = values[earlier[m]] * x[variable[m]];
    }
  }

  /** Each one's weighted sum over some points, whose coordinates are a column for each variable. */
  double[] sums(double[][] points, double[] weight) {
    int[] firstChild = new int[size()];
    for (int m = size() - 1; m > 0; m--) {
      firstChild[earlier[m]] = m;
    }
    double[] sums = new double[size()];
    sums[0] = Vectors.sum(weight);
    for (int from = 0; from < weight.length; from += BLOCK) {
      int[] rows = IntStream.range(from, Math.min(from + BLOCK, weight.length)).toArray();
      addMultiples(0, Rows.pick(weight, rows), Rows.pick(points, rows), firstChild, sums);
    }
    return sums;
  }

  /** From one's weighted values, to the sums of all that follow from it. */
  private void addMultiples(
      int m, double[] values, double[][] points, int[] firstChild, double[] sums) {
    double[][] further = Arrays.copyOfRange(points, variable[m], points.length);
    double[] dots = Columns.dots(further, values);
    for (int v = 0; v < further.length; v++) {
      int child = firstChild[m] + v;
      sums[child] += dots[v];
      if (firstChild[child] > 0) {
        addMultiples(child, Vectors.times(values, further[v]), points, firstChild, sums);
      }
    }
  }

  /**
   * From the sums of each monomial of r over some points, to the series in x of their sum of (r_k +
   * shift) exp(r x). It is one degree short.
   */
  double[] taylorCoefficients(double[] moments, int k, double shift) {
    double[] factorial = Vectors.ones(size());
    DoubleStream.Builder coefficients = DoubleStream.builder();
    for (int m = 0; places.containsKey(times(factors.get(m), k)); m++) {
      factorial[m] =
          m == 0 ? 1 : factorial[earlier[m]] * Collections.frequency(factors.get(m), variable[m]);
      coefficients.add(
          (moments[requireNonNull(places.get(times(factors.get(m), k)))] + shift * moments[m])
              / factorial[m]);
    }
    return coefficients.build().toArray();
  }
}
