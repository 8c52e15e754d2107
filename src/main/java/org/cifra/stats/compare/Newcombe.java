package org.cifra.stats.compare;

import java.util.List;
import org.cifra.stats.Confidence;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;

/**
 * The difference of two independent risks, from each one's Wilson limits (Newcombe 1998). It holds
 * where one has no events.
 */
public final class Newcombe {
  /** An estimated risk, and the subjects whom it is of. */
  public record Risk(Interval interval, int subjects) {
    private double value() {
      return interval.estimate().orNaN();
    }

    /** With censoring, the size of the uncensored sample that would give this variance. */
    private double size() {
      double se = interval.standardError().orNaN();
      return se > 0 ? value() * (1 - value()) / (se * se) : subjects;
    }

    /** How far Wilson's limit on one side lies from the estimate. */
    private double reach(int side, double z) {
      double n = size();
      return (value()
                  + z * z / (2 * n)
                  + side * z * Math.sqrt(value() * (1 - value()) / n + z * z / (4 * n * n)))
              / (1 + z * z / n)
          - value();
    }
  }

  private Newcombe() {}

  public static Interval difference(Risk arm, Risk reference, Confidence confidence) {
    for (Risk risk : List.of(arm, reference)) {
      if (risk.interval.estimate() instanceof Estimate.NotEstimable none) {
        return Interval.none(none.reason());
      }
    }
    double z = confidence.z();
    double difference = arm.value() - reference.value();
    return new Interval(
        Estimate.of(difference),
        Estimate.none(""),
        Estimate.of(difference - StrictMath.hypot(arm.reach(-1, z), reference.reach(1, z))),
        Estimate.of(difference + StrictMath.hypot(arm.reach(1, z), reference.reach(-1, z))));
  }
}
