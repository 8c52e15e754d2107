package org.cifra.stats;

import org.hipparchus.special.Erf;

/** The standard normal distribution, exact far into its tails. */
public final class Normal {
  private static final double FURTHEST = 40;

  private Normal() {}

  public static double density(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  public static double below(double z) {
    return above(-z);
  }

  public static double above(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  /** The value that is exceeded with this probability. */
  public static double upperQuantile(double probability) {
    return Roots.between(-FURTHEST, FURTHEST, z -> probability - above(z));
  }
}
