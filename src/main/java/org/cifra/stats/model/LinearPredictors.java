package org.cifra.stats.model;

import java.util.function.DoubleSupplier;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;

/**
 * Linear predictors, drawn together where their exponentials would overflow.
 *
 * <p>An outlying covariate can give one subject a predictor of thousands at the very maximum.
 * Across a gap of 50 the lower subjects count for nothing in any sum with the higher, so narrowing
 * a wider gap to that changes no share of a risk set. Only the likelihood needs back what was taken
 * off.
 *
 * @param lowered what was taken off each; empty if nothing was
 * @param typical what was taken off the median
 */
record LinearPredictors(double[] values, double[] lowered, double typical) {
  private static final double SAFE = 300;
  private static final double WIDEST_GAP = 50;

  /** The drift is the most that time terms add to any predictor, or take from it. */
  static LinearPredictors of(double[] predictors, DoubleSupplier drift) {
    if (!(Vectors.largestSize(predictors) > SAFE)) {
      return new LinearPredictors(predictors, new double[0], 0);
    }
    int[] order = Times.order(predictors);
    double widest = WIDEST_GAP + 2 * drift.getAsDouble();
    double[] values = new double[order.length];
    int middle = order.length / 2;
    for (int side : new int[] {-1, 1}) {
      for (int k = middle + side; k >= 0 && k < order.length; k += side) {
        double gap = Math.abs(predictors[order[k]] - predictors[order[k - side]]);
        values[order[k]] = values[order[k - side]] + side * Math.min(widest, gap);
      }
    }
    double[] lowered = predictors.clone();
    Vectors.add(lowered, -1, values);
    return new LinearPredictors(values, lowered, predictors[order[middle]]);
  }
}
