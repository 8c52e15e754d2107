package org.cifra.stats.curve;

import java.util.function.Function;
import org.cifra.stats.Confidence;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.Times;

/**
 * An estimated probability over time.
 *
 * @param variance at each step of the estimate
 * @param complete whether the last subjects all failed, so that the curve holds after its end
 */
public record ProbabilityCurve(StepCurve estimate, double[] variance, boolean complete) {

  /**
   * Removes the rounding error of a long product or sum from a probability that is a short decimal.
   * An exact 1 then has no interval, and an exact 6.25% is shown as 6.3.
   */
  static double tidy(double probability) {
    double nearest = Math.rint(probability * 1e6) / 1e6;
    return nearest > 0 && Math.abs(probability - nearest) < 1e-13 ? nearest : probability;
  }

  public boolean knownAt(double t) {
    return complete || !Times.after(t, estimate.end());
  }

  public Interval at(double t, Confidence confidence) {
    if (!knownAt(t)) {
      return Interval.none("the time is after the end of follow-up in this group");
    }
    int steps = Times.countUpTo(estimate.time(), t);
    return Interval.logLog(estimate.at(t), steps == 0 ? 0 : variance[steps - 1], confidence);
  }

  /** One pointwise confidence limit over time; the estimate itself where it has no interval. */
  public StepCurve limit(Function<Interval, Estimate> side, Confidence confidence) {
    double[] limit = estimate.value().clone();
    for (int j = 0; j < limit.length; j++) {
      if (side.apply(Interval.logLog(limit[j], variance[j], confidence))
          instanceof Estimate.Value v) {
        limit[j] = v.number();
      }
    }
    return new StepCurve(estimate.start(), estimate.time(), limit, estimate.end());
  }
}
