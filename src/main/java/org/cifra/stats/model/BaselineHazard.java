package org.cifra.stats.model;

import java.util.Arrays;
import org.cifra.stats.Times;

/**
 * Breslow's estimate of a fitted model's hazard in one stratum.
 *
 * @param step the hazard at each event time, of a subject whose score is 0
 * @param origin the linear predictor, about the centre, whose score is 0
 * @param drift for each column, what time adds to its coefficient at each event time
 */
public record BaselineHazard(
    int stratum,
    double[] time,
    double[] step,
    double[] centre,
    double origin,
    double[] coefficients,
    double[][] drift) {
  /**
   * A subject with a score beyond this fails at once, or never, and its exponential stays finite.
   */
  static final double FURTHEST = 300;

  /** A subject's linear predictor, apart from what changes with time. */
  public double score(double[][] columns, int subject) {
    double score = 0;
    for (int c = 0; c < centre.length; c++) {
      score += coefficients[c] * (columns[c][subject] - centre[c]);
    }
    return Math.max(-FURTHEST, Math.min(FURTHEST, score - origin));
  }

  /** The cumulative hazard at a score of 0. */
  public double cumulativeAt(double t) {
    return Arrays.stream(step, 0, Times.countUpTo(time, t)).sum();
  }
}
