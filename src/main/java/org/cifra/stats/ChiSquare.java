package org.cifra.stats;

import org.hipparchus.special.Gamma;

/** The outcome of a chi-square test. */
public record ChiSquare(Estimate statistic, Estimate degreesOfFreedom, Estimate p) {
  public static ChiSquare of(double statistic, int degreesOfFreedom) {
    if (!Double.isFinite(statistic)) {
      return none("the test statistic has no variance");
    }
    // The upper tail directly: 1 - cdf would round a small p-value to 0.
    double p = Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, statistic / 2);
    return new ChiSquare(Estimate.of(statistic), Estimate.of(degreesOfFreedom), Estimate.of(p));
  }

  public static ChiSquare none(String reason) {
    Estimate none = Estimate.none(reason);
    return new ChiSquare(none, none, none);
  }
}
