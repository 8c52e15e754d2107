package org.cifra.stats.impute;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Vectors;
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

  private static final Pooled UNFITTED =
      none("the ratio has no estimate in some of the imputations");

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
    return Moments.of(draws, term)
        .map(own -> own.effect(own.mean, own.variance(), own.error(own.deviations), confidence))
        .orElse(UNFITTED);
  }

  /**
   * The same, less the error that these draws share with those of an anchor, whose true effect is
   * known. The share is the slope of the draws on the anchor's: 1 for the anchor itself, and 0 for
   * draws that do not vary.
   */
  static Pooled anchored(
      List<Draw> draws, List<Draw> anchor, Fit known, int term, Confidence confidence) {

    return Moments.of(draws, term)
        .flatMap(
            own ->
                Moments.of(anchor, term)
                    .map(
                        at -> {
                          double spread = Vectors.dot(at.deviations, at.deviations);
                          double share =
                              spread > 0
                                  ? Math.max(
                                      0,
                                      Math.min(
                                          1, Vectors.dot(own.deviations, at.deviations) / spread))
                                  : 0;
                          double[] left = own.deviations.clone();
                          Vectors.add(left, -share, at.deviations);
                          return own.effect(
                              own.mean - share * (at.mean - known.coefficients()[term]),
                              own.variance()
                                  * StrictMath.pow(
                                      known.covariance()[term][term] / at.variance(), share),
                              own.error(left),
                              confidence);
                        }))
        .orElse(UNFITTED);
  }

  /**
   * One coefficient's mean over the imputations, each one's deviation from it, and its mean
   * variance.
   */
  private record Moments(double mean, double[] deviations, double within) {
    static Optional<Moments> of(List<Draw> draws, int term) {
      double[] coefficients = draws.stream().mapToDouble(draw -> draw.coefficient[term]).toArray();
      double mean = Vectors.sum(coefficients) / draws.size();
      double within = draws.stream().mapToDouble(draw -> draw.variance[term]).sum() / draws.size();
      return Double.isNaN(mean)
          ? Optional.empty()
          : Optional.of(new Moments(mean, Vectors.less(coefficients, mean), within));
    }

    double error(double[] of) {
      return Math.sqrt(Vectors.dot(of, of) / (of.length - 1) / of.length);
    }

    /** What imputing adds to the variance. */
    double added() {
      return (deviations.length + 1) * StrictMath.pow(error(deviations), 2);
    }

    double variance() {
      return within + added();
    }

    Pooled effect(double coefficient, double variance, double error, Confidence confidence) {
      double se = Math.sqrt(variance);
      double degrees = (deviations.length - 1) * StrictMath.pow(1 + within / added(), 2);
      if (degrees > MANY_DEGREES) {
        return new Pooled(Effect.wald(coefficient, se, confidence), Estimate.of(error));
      }
      TDistribution t = new TDistribution(degrees, 1e-12);
      return new Pooled(
          Effect.of(
              coefficient,
              se,
              t.inverseCumulativeProbability(1 - confidence.alpha() / 2),
              2 * t.cumulativeProbability(-Math.abs(coefficient / se))),
          Estimate.of(error));
    }
  }
}
