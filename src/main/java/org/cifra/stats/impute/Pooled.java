package org.cifra.stats.impute;

import java.util.List;
import java.util.stream.IntStream;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.model.Fit;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * An effect pooled over imputations by Rubin's (1987) rules, with his degrees of freedom.
 *
 * @param monteCarloError the standard error of the coefficient that is due to the random draws
 */
public record Pooled(Effect effect, Estimate monteCarloError) {
  /** Beyond this the t distribution is the normal. */
  private static final double MANY_DEGREES = 1e7;

  /** One imputation's coefficients and their variances; NaN where there is no estimate. */
  record Draw(double[] coefficient, double[] variance) {
    static Draw of(Fit fit) {
      int terms = fit.coefficients().length;
      return new Draw(
          IntStream.range(0, terms)
              .mapToDouble(j -> fit.estimated(j) ? fit.coefficients()[j] : Double.NaN)
              .toArray(),
          IntStream.range(0, terms).mapToDouble(j -> fit.covariance()[j][j]).toArray());
    }
  }

  public static Pooled none(String reason) {
    return new Pooled(Effect.none(reason), Estimate.none(reason));
  }

  static Pooled of(List<Draw> draws, int term, Confidence confidence) {
    int m = draws.size();
    double mean = draws.stream().mapToDouble(draw -> draw.coefficient[term]).sum() / m;
    if (Double.isNaN(mean)) {
      return none("the ratio has no estimate in some of the imputations");
    }
    double within = draws.stream().mapToDouble(draw -> draw.variance[term]).sum() / m;
    double between =
        draws.stream().mapToDouble(draw -> Math.pow(draw.coefficient[term] - mean, 2)).sum()
            / (m - 1);
    double added = (1 + 1.0 / m) * between;
    double se = Math.sqrt(within + added);
    double degrees = (m - 1) * Math.pow(1 + within / added, 2);
    Estimate error = Estimate.of(Math.sqrt(between / m));
    if (degrees > MANY_DEGREES) {
      return new Pooled(Effect.wald(mean, se, confidence), error);
    }
    TDistribution t = new TDistribution(degrees, 1e-12);
    return new Pooled(
        Effect.of(
            mean,
            se,
            t.inverseCumulativeProbability(1 - confidence.alpha() / 2),
            2 * t.cumulativeProbability(-Math.abs(mean / se))),
        error);
  }
}
