package org.cifra.stats.design;

/**
 * Schoenfeld's (1983) formula, which holds for the subdistribution hazard too (Latouche, Porcher
 * and Chevret 2004).
 *
 * @param allocation the experimental arm's share
 * @param correlation of the arm with a covariate that is adjusted for
 */
public record SampleSize(
    NullRatio ruledOut, GroupSequential looks, double allocation, double correlation) {
  /** The events that give this power, not rounded. */
  public double events(double ratio, double power) {
    return StrictMath.pow(looks.fixedDrift(power) / effectOfOneEvent(ratio), 2)
        * looks.inflation(power);
  }

  /** The chance of a significant result in the direction that counts, at any look. */
  public double power(double ratio, double events) {
    return looks.power(drift(ratio, events));
  }

  /** The mean of z after so many events. */
  public double drift(double ratio, double events) {
    return effectOfOneEvent(ratio) * Math.sqrt(events);
  }

  /** By how much the covariate multiplies the events needed. */
  public double inflation() {
    return 1 / (1 - correlation * correlation);
  }

  /** Rounds up, but not for the error of the arithmetic. */
  public static double roundUp(double count) {
    return Math.ceil(count - 1e-9);
  }

  private double effectOfOneEvent(double ratio) {
    return ruledOut.distance(ratio) * Math.sqrt(allocation * (1 - allocation) / inflation());
  }
}
