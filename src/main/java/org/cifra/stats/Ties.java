package org.cifra.stats;

/** The variance correction for tied events. */
public final class Ties {
  private Ties() {}

  /** The hypergeometric factor (n - d)/(n - 1) of d events among n at risk. */
  public static double correction(double d, double n) {
    if (d <= 1) {
      return 1;
    }
    return n == 1 ? 0 : (n - d) / (n - 1);
  }
}
