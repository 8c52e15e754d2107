package org.cifra.stats;

import org.hipparchus.special.Erf;

/** A two-sided confidence level, such as 0.95. */
public record Confidence(double level) {
  public double alpha() {
    return 1 - level;
  }

  /** The normal quantile: 1.96 at 0.95. */
  public double z() {
    return Math.sqrt(2) * Erf.erfInv(level);
  }
}
