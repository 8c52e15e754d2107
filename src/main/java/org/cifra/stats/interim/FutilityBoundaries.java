package org.cifra.stats.interim;

import org.cifra.stats.Roots;

/**
 * Boundaries below which a trial is unlikely to succeed (Pampallona, Tsiatis and Kim 2001). They
 * spend beta under the drift at which they meet the efficacy boundary at the last look. That
 * boundary ignores them, so they do not bind.
 */
public record FutilityBoundaries(
    double[] information, double[] efficacy, Spending spending, double beta) {
  private static final double LOWEST = -30;
  private static final double HIGHEST = 30;

  /** The value of z at each look; minus infinity where there is nothing to spend. */
  public double[] values() {
    double[] boundaries = new double[information.length];
    missed(
        Roots.between(0, HIGHEST, drift -> beta - missed(drift, new double[information.length])),
        boundaries);
    return boundaries;
  }

  /**
   * The chance of never crossing the efficacy boundary. It fills in the boundaries of this drift.
   */
  private double missed(double drift, double[] boundaries) {
    ContinuationDensity trials = ContinuationDensity.start(drift);
    int last = information.length - 1;
    double stopped = 0;
    for (int look = 0; look < last; look++) {
      ContinuationDensity before = trials;
      double now = information[look];
      double share = spending.spent(beta, now) - stopped;
      double top = Math.min(efficacy[look], HIGHEST);
      if (before.below(now, LOWEST) >= share) {
        boundaries[look] = Double.NEGATIVE_INFINITY;
      } else {
        boundaries[look] =
            before.below(now, top) <= share
                ? top
                : Roots.between(LOWEST, top, z -> before.below(now, z) - share);
      }
      stopped += before.below(now, boundaries[look]);
      trials = before.after(now, boundaries[look], efficacy[look], information[look + 1]);
    }
    boundaries[last] = efficacy[last];
    return stopped + trials.below(information[last], efficacy[last]);
  }
}
