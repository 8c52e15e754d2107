package org.cifra.stats.interim;

import java.util.List;
import org.cifra.stats.Roots;

/**
 * The further events of one cause after a cut-off, if the hazards stay at their means so far. Times
 * are in days.
 *
 * @param events of the cause so far
 * @param exits for any other reason so far: competing events and losses
 * @param exposure the time at risk so far
 * @param followed the subjects who are still at risk
 * @param toEnrol subjects who are yet to enter
 * @param entryRate how many of them enter a day
 * @param horizon for how long each of them is followed
 */
public record EventForecast(
    int events,
    int exits,
    double exposure,
    List<Followed> followed,
    int toEnrol,
    double entryRate,
    double horizon) {
  /** The times from a subject's last contact to the cut-off, and to the end of their follow-up. */
  public record Followed(double unseen, double remaining) {}

  private static final double CENTURY = 36_525;
  private static final double NUDGE = 1e-5;

  /** A count that is a sum of independent yes-or-no outcomes. */
  private record Count(double mean, double variance) {}

  /**
   * The expected count by this time after the cut-off, plus so many standard deviations of its
   * prediction.
   */
  public double further(double time, double deviations) {
    double own = events / exposure;
    double other = exits / exposure;
    Count count = count(own, other, time);
    // The logarithm of a rate that rests on d events has the variance 1/d.
    double byOwn = (count(own * (1 + NUDGE), other, time).mean - count.mean) / NUDGE;
    double byOther = (count(own, other * (1 + NUDGE), time).mean - count.mean) / NUDGE;
    return count.mean
        + deviations
            * Math.sqrt(
                count.variance + byOwn * byOwn / events + byOther * byOther / Math.max(1, exits));
  }

  /** When {@link #further} reaches the number; infinite if it does not. */
  public double timeUntil(double needed, double deviations) {
    return further(CENTURY, deviations) < needed
        ? Double.POSITIVE_INFINITY
        : Roots.between(0, CENTURY, time -> further(time, deviations) - needed);
  }

  private Count count(double own, double other, double time) {
    double mean = 0;
    double variance = 0;
    for (int i = 0; i < followed.size() + toEnrol; i++) {
      double atRisk =
          i < followed.size()
              ? Math.min(time + followed.get(i).unseen, followed.get(i).remaining)
              : Math.min(horizon, Math.max(0, time - (i - followed.size() + 0.5) / entryRate));
      double p = own / (own + other) * -StrictMath.expm1(-(own + other) * atRisk);
      mean += p;
      variance += p * (1 - p);
    }
    return new Count(mean, variance);
  }
}
