package org.cifra.stats.compare;

import org.cifra.stats.ChiSquare;
import org.cifra.stats.Cholesky;

/** Each group's score, and their covariance, summed over strata. */
record Scores(double[] u, double[][] v) {
  Scores(int groups) {
    this(new double[groups], new double[groups][groups]);
  }

  /**
   * U' inverse(V) U on the groups that add information. The scores sum to 0, so the last never
   * does; nor does a group with nobody at risk at an event.
   */
  ChiSquare test() {
    for (int k = 0; k < u.length; k++) {
      if (v[k][k] < 0) {
        return ChiSquare.none("the estimated variance is negative, as many of few events are tied");
      }
    }
    Cholesky factors = Cholesky.of(v);
    return factors.rank() == 0
        ? ChiSquare.none("at no event time can the arms be told apart among those at risk")
        : ChiSquare.of(factors.quadraticForm(u), factors.rank());
  }
}
