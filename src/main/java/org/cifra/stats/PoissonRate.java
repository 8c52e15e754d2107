package org.cifra.stats;

import org.hipparchus.special.Gamma;

/** A count over a time at risk, with Garwood's (1936) exact limits. */
public final class PoissonRate {
  private PoissonRate() {}

  public static Interval of(int events, double exposure, Confidence confidence) {
    double tail = confidence.alpha() / 2;
    return new Interval(
        Estimate.of(events / exposure),
        Estimate.of(Math.sqrt(events) / exposure),
        Estimate.of(events == 0 ? 0 : gammaQuantile(events, tail) / exposure),
        Estimate.of(gammaQuantile(events + 1, 1 - tail) / exposure));
  }

  private static double gammaQuantile(int shape, double probability) {
    return Roots.between(
        0,
        shape + 40 * (1 + Math.sqrt(shape)),
        x -> Gamma.regularizedGammaP(shape, x) - probability);
  }

  /** Weighted events over weighted time, with a robust interval on the log scale. */
  public static Interval robust(
      Outcomes outcomes, int cause, double[] exposure, Confidence confidence) {
    Sampling sampling = outcomes.sampling();
    double events = 0;
    double time = 0;
    for (int i = 0; i < exposure.length; i++) {
      events += outcomes.cause()[i] == cause ? sampling.weightOf(i) : 0;
      time += sampling.weightOf(i) * exposure[i];
    }
    double[] influence = new double[exposure.length];
    for (int i = 0; i < influence.length && events > 0; i++) {
      influence[i] =
          sampling.weightOf(i)
              * ((outcomes.cause()[i] == cause ? 1 / events : 0) - exposure[i] / time);
    }
    double rate = events / time;
    double variance = sampling.variance(influence);
    Interval log = Interval.normal(0, variance > 1e-20 ? variance : 0, confidence);
    return new Interval(
        Estimate.of(rate),
        log.standardError().map(se -> rate * se),
        log.lower().map(x -> rate * StrictMath.exp(x)),
        log.upper().map(x -> rate * StrictMath.exp(x)));
  }
}
