package org.cifra.stats.interim;

import org.cifra.stats.Normal;

/** The spending functions of Lan and DeMets (1983). */
public enum Spending {
  OBRIEN_FLEMING,
  POCOCK;

  /**
   * How much of a one-sided alpha is spent by this share of the information; all of it from 1 on.
   */
  public double spent(double alpha, double information) {
    if (information >= 1) {
      return alpha;
    }
    return this == POCOCK
        ? alpha * StrictMath.log1p((Math.E - 1) * information)
        : 2 * Normal.above(Normal.upperQuantile(alpha / 2) / Math.sqrt(information));
  }
}
