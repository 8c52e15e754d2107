package org.cifra.stats;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Solves equations in one unknown. */
public final class Roots {
  private Roots() {}

  /** Where a rising function passes 0; an end of the range if it does not do so within it. */
  public static double between(double low, double high, DoubleUnaryOperator rising) {
    if (rising.applyAsDouble(low) >= 0) {
      return low;
    }
    return rising.applyAsDouble(high) <= 0
        ? high
        : new BrentSolver(1e-14, 1e-13, 0).solve(10_000, rising::applyAsDouble, low, high);
  }
}
