package org.cifra.stats.compare;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;

/** Ways to compare two risks, by the delta method; ratios on the log scale. */
public enum RiskContrast {
  DIFFERENCE,
  RATIO,
  ODDS_RATIO;

  /** A contrast with its limits, and its two-sided p-value. */
  public record Result(Interval interval, Estimate p) {
    public static Result none(String reason) {
      return new Result(Interval.none(reason), Estimate.none(reason));
    }

    /**
     * The normal interval of the difference of two estimates, whose errors have this correlation.
     */
    public static Result difference(
        Interval arm, Interval reference, double correlation, Confidence confidence) {
      return Stream.of(arm, reference)
          .map(Interval::estimate)
          .filter(Estimate.NotEstimable.class::isInstance)
          .findFirst()
          .map(none -> none(((Estimate.NotEstimable) none).reason()))
          .orElseGet(
              () ->
                  of(
                      DIFFERENCE.scaled(arm) - DIFFERENCE.scaled(reference),
                      DIFFERENCE.variance(arm)
                          + DIFFERENCE.variance(reference)
                          - 2
                              * correlation
                              * arm.standardError().orNaN()
                              * reference.standardError().orNaN(),
                      confidence));
    }

    private static Result of(double difference, double variance, Confidence confidence) {
      Interval interval = Interval.normal(difference, variance, confidence);
      return new Result(
          interval,
          variance > 0
              ? Effect.wald(difference, Math.sqrt(variance), confidence).p()
              : interval.lower());
    }
  }

  public Result of(Interval arm, Interval reference, Confidence confidence) {
    return of(arm, reference, 0, confidence);
  }

  /** For risks whose errors have this correlation. */
  public Result of(Interval arm, Interval reference, double correlation, Confidence confidence) {
    for (Interval risk : List.of(arm, reference)) {
      if (risk.estimate() instanceof Estimate.NotEstimable none) {
        return Result.none(none.reason());
      }
      if (!Double.isFinite(scaled(risk))) {
        return Result.none(
            "the incidence in one of the two arms is "
                + (risk.estimate().orNaN() == 0 ? "0%" : "100%"));
      }
    }
    Result scaled =
        Result.of(
            scaled(arm) - scaled(reference),
            variance(arm)
                + variance(reference)
                - 2 * correlation * Math.sqrt(variance(arm) * variance(reference)),
            confidence);
    Interval interval = scaled.interval();
    // Two risks cannot differ by more than 1, whatever the normal interval says.
    DoubleUnaryOperator back =
        this == DIFFERENCE ? d -> Math.max(-1, Math.min(1, d)) : StrictMath::exp;
    return new Result(
        new Interval(
            interval.estimate().map(back),
            interval.standardError(),
            interval.lower().map(back),
            interval.upper().map(back)),
        scaled.p());
  }

  private double scaled(Interval risk) {
    double f = risk.estimate().orNaN();
    return switch (this) {
      case DIFFERENCE -> f;
      case RATIO -> StrictMath.log(f);
      case ODDS_RATIO -> StrictMath.log(f / (1 - f));
    };
  }

  private double variance(Interval risk) {
    double f = risk.estimate().orNaN();
    double divisor =
        switch (this) {
          case DIFFERENCE -> 1;
          case RATIO -> f;
          case ODDS_RATIO -> f * (1 - f);
        };
    return StrictMath.pow(risk.standardError().orNaN() / divisor, 2);
  }
}
