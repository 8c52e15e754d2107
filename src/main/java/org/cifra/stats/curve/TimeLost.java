package org.cifra.stats.curve;

import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;

/**
 * The restricted mean time lost to a cause: the area under its cumulative incidence up to a horizon
 * (Andersen 2013). The variance is the delta method's.
 */
public record TimeLost(double mean, double variance) {

  public static TimeLost of(Outcomes outcomes, int cause, double horizon) {
    RiskTable table = RiskTable.of(outcomes, cause);
    double lostAfter = 0; // by a subject who is event-free just after the time at hand
    double variance = 0; // of that
    for (int j = Times.countUpTo(table.time(), horizon) - 1; j >= 0; j--) {
      double rest = Math.max(0, horizon - table.time()[j]);
      variance =
          table.deltaVariance(j, rest - lostAfter, -lostAfter)
              + table.surviving(j) * table.surviving(j) * variance;
      lostAfter = rest * table.events()[j] / table.atRisk()[j] + table.surviving(j) * lostAfter;
    }
    return new TimeLost(lostAfter, variance);
  }
}
