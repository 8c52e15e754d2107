package org.cifra.stats.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cifra.stats.Times;

/** Functions of time, or of a covariate, by which an effect may change. */
public record Basis(List<DoubleUnaryOperator> functions) {
  public static final Basis LINEAR = new Basis(List.of(t -> t));
  public static final Basis LOG = new Basis(List.of(StrictMath::log));

  /** An indicator of each period but the first. A period starts just after its cut. */
  public static Basis steps(List<Double> cuts) {
    return new Basis(
        IntStream.rangeClosed(1, cuts.size())
            .<DoubleUnaryOperator>mapToObj(
                period ->
                    t -> cuts.stream().filter(cut -> Times.after(t, cut)).count() == period ? 1 : 0)
            .toList());
  }

  /** The restricted cubic spline, linear beyond its outer knots; with under three, a line. */
  public static Basis spline(List<Double> knots) {
    List<DoubleUnaryOperator> functions = new ArrayList<>(LINEAR.functions);
    for (int j = 0; j < knots.size() - 2; j++) {
      double knot = knots.get(j);
      double nextToLast = knots.get(knots.size() - 2);
      double last = knots.get(knots.size() - 1);
      double scale =
          StrictMath.pow(
              last - knots.get(0), 2); // It keeps each function in the unit of its argument.
      functions.add(
          t ->
              (cube(t - knot)
                      - (cube(t - nextToLast) * (last - knot)
                              - cube(t - last) * (nextToLast - knot))
                          / (last - nextToLast))
                  / scale);
    }
    return new Basis(functions);
  }

  public double[] at(double t) {
    double[] values = new double[functions.size()];
    Arrays.setAll(values, f -> functions.get(f).applyAsDouble(t));
    return values;
  }

  /** Each function's values at the times. */
  public double[][] at(double[] times) {
    return functions.stream()
        .map(function -> Arrays.stream(times).map(function).toArray())
        .toArray(double[][]::new);
  }

  private static double cube(double x) {
    return x > 0 ? x * x * x : 0;
  }
}
