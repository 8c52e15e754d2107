package org.cifra.stats.interim;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cifra.stats.Normal;
import org.cifra.stats.Roots;

/**
 * One-sided group sequential boundaries, from spending functions (Lan and DeMets 1983). The
 * information rises from look to look.
 */
public final class Boundaries {
  /**
   * No boundary is further out than this; beyond it a tail's probability is below the range of
   * numbers.
   */
  private static final double FURTHEST = 38;

  private static final double LOWEST = -8;

  private Boundaries() {}

  /** The critical value of z at each look. It is infinite where there is nothing to spend. */
  public static double[] of(double[] information, Spending spending, double alpha) {
    return of(information, spent(information, spending, alpha, false));
  }

  /** The same, from how much has been spent by each look. */
  public static double[] of(double[] information, double[] spent) {
    double[] boundaries = new double[information.length];
    ContinuationDensity trials = ContinuationDensity.start(0);
    for (int look = 0; look < information.length; look++) {
      ContinuationDensity before = trials;
      double now = information[look];
      double share = spent[look] - (look == 0 ? 0 : spent[look - 1]);
      boundaries[look] =
          share > 0
              ? Roots.between(LOWEST, FURTHEST, b -> share - before.above(now, b))
              : Double.POSITIVE_INFINITY;
      if (look + 1 < information.length) {
        trials = before.after(now, LOWEST, boundaries[look], information[look + 1]);
      }
    }
    return boundaries;
  }

  /** If the last look ends the trial, it spends all that is left. */
  public static double[] spent(
      double[] information, Spending spending, double alpha, boolean ends) {
    return IntStream.range(0, information.length)
        .mapToDouble(
            look ->
                ends && look == information.length - 1
                    ? alpha
                    : spending.spent(alpha, information[look]))
        .toArray();
  }

  /**
   * The smallest level at which z crosses the boundary of the last look, which ends the trial
   * (Maurer and Bretz 2013).
   */
  public static double smallestLevel(double[] information, Spending spending, double z) {
    DoubleUnaryOperator beyond =
        quantile ->
            of(information, spent(information, spending, Normal.above(quantile), true))[
                    information.length - 1]
                - z;
    // No boundary lies below that of a single look.
    double least = -2.5;
    double most = Math.min(z, 30) + 0.01;
    if (most <= least || beyond.applyAsDouble(least) >= 0) {
      return 1;
    }
    return Normal.above(
        beyond.applyAsDouble(most) <= 0
            ? most
            : Roots.between(
                least, most, quantile -> Math.min(FURTHEST, beyond.applyAsDouble(quantile))));
  }

  /**
   * The chance of crossing the boundary of a next and final look, if the present trend is the true
   * effect.
   */
  public static double conditionalPower(double z, double information, double finalBoundary) {
    return Normal.below((z / Math.sqrt(information) - finalBoundary) / Math.sqrt(1 - information));
  }
}
