package org.cifra.stats.curve;

import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;

/**
 * The restricted mean time lost to a cause: the area under its cumulative incidence up to a horizon
 * (Andersen 2013). The variance is the delta method's.
 *
 * @param influence of each subject, if the variance is robust
 */
public record TimeLost(double mean, double variance, double[] influence) {

  public static TimeLost of(Outcomes outcomes, int cause, double horizon) {
    RiskTable table = RiskTable.of(outcomes, cause);
    int steps = Times.countUpTo(table.time(), horizon);
    double[] before = table.eventFreeBefore(steps);
    double[] byEvents = new double[steps];
    double[] byCompeting = new double[steps];
    double lostAfter = 0; // by a subject who is event-free just after the time at hand
    double variance = 0; // of that
    for (int j = steps - 1; j >= 0; j--) {
      double rest = Math.max(0, horizon - table.time()[j]);
      byEvents[j] = before[j] * (rest - lostAfter);
      byCompeting[j] = -before[j] * lostAfter;
      variance =
          table.deltaVariance(j, rest - lostAfter, -lostAfter)
              + table.surviving(j) * table.surviving(j) * variance;
      lostAfter = rest * table.events()[j] / table.atRisk()[j] + table.surviving(j) * lostAfter;
    }
    if (!outcomes.sampling().robust()) {
      return new TimeLost(lostAfter, variance, new double[0]);
    }
    double[] influence = table.influence(outcomes, cause, byEvents, byCompeting);
    return new TimeLost(lostAfter, outcomes.sampling().variance(influence), influence);
  }
}
