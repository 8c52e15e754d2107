package org.cifra.stats.compare;

import java.util.List;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;

/** Ways to compare two independent risks, by the delta method; ratios on the log scale. */
public enum RiskContrast {
  DIFFERENCE,
  RATIO,
  ODDS_RATIO;

  /** A contrast with its limits, and its two-sided p-value. */
  public record Result(Interval interval, Estimate p) {
    static Result none(String reason) {
      return new Result(Interval.none(reason), Estimate.none(reason));
    }

    /** The normal interval of a difference. */
    public static Result of(double difference, double variance, Confidence confidence) {
      Interval interval = Interval.normal(difference, variance, confidence);
      return new Result(
          interval,
          variance > 0
              ? Effect.wald(difference, Math.sqrt(variance), confidence).p()
              : interval.lower());
    }
  }

  public Result of(Interval arm, Interval reference, Confidence confidence) {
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
        Result.of(scaled(arm) - scaled(reference), variance(arm) + variance(reference), confidence);
    Interval log = scaled.interval();
    return this == DIFFERENCE
        ? scaled
        : new Result(
            new Interval(
                log.estimate().map(Math::exp),
                log.standardError(),
                log.lower().map(Math::exp),
                log.upper().map(Math::exp)),
            scaled.p());
  }

  private double scaled(Interval risk) {
    double f = risk.estimate().orNaN();
    return switch (this) {
      case DIFFERENCE -> f;
      case RATIO -> Math.log(f);
      case ODDS_RATIO -> Math.log(f / (1 - f));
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
    return Math.pow(risk.standardError().orNaN() / divisor, 2);
  }
}
