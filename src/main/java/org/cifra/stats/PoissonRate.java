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
}
