package org.cifra.stats.model;

import java.util.stream.IntStream;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Cholesky;
import org.cifra.stats.Estimate;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/**
 * The score of a model's last terms, with its sandwich variance (Lin and Wei 1989).
 *
 * @param scale the size below which a term's variance is rounding error
 */
public record RobustScore(double[] score, double[][] variance, double[] scale) {
  /** At the coefficients that are fitted when those from the first tested one on are 0. */
  public static RobustScore of(Regression model, double[] coefficients, int first) {
    Derivatives at = model.derivatives(coefficients);
    int[] fitted = Rows.all(first);
    int[] tested = IntStream.range(first, model.terms()).toArray();
    Cholesky information =
        Cholesky.of(Vectors.submatrix(at.information, fitted), Rows.pick(at.scale, fitted));
    // Each tested score, less its regression on the fitted ones.
    double[][] efficient = new double[tested.length][model.terms()];
    for (int j = 0; j < tested.length; j++) {
      double[] slopes = information.solve(Rows.pick(at.information[tested[j]], fitted));
      for (int k : fitted) {
        efficient[j][k] = -slopes[k];
      }
      efficient[j][tested[j]] = 1;
    }
    return new RobustScore(
        Rows.pick(at.score, tested),
        Vectors.sandwich(efficient, model.scoreVariance(coefficients)),
        Rows.pick(at.scale, tested));
  }

  public ChiSquare test() {
    Cholesky factors = Cholesky.of(variance, scale);
    return factors.rank() == 0
        ? ChiSquare.none("too few events to estimate the variance of the test")
        : ChiSquare.of(factors.quadraticForm(score), factors.rank());
  }

  /** The signed root, for one term. */
  public Estimate z() {
    return test().statistic().map(square -> Math.copySign(Math.sqrt(square), score[0]));
  }
}
