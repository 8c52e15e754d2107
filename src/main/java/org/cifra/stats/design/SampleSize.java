package org.cifra.stats.design;

import org.cifra.stats.Normal;

/**
 * Schoenfeld's (1983) formula, which holds for the subdistribution hazard too (Latouche, Porcher
 * and Chevret 2004).
 *
 * @param alpha two-sided
 * @param allocation the experimental arm's share
 * @param correlation of the arm with a covariate that is adjusted for
 */
public record SampleSize(double alpha, double allocation, double correlation) {
  /** The events that give this power, not rounded. */
  public double events(double ratio, double power) {
    return StrictMath.pow(
        (criticalValue() + Normal.upperQuantile(1 - power)) / effectOfOneEvent(ratio), 2);
  }

  /** The chance of a significant result in the ratio's own direction. */
  public double power(double ratio, double events) {
    return Normal.below(effectOfOneEvent(ratio) * Math.sqrt(events) - criticalValue());
  }

  public double criticalValue() {
    return Normal.upperQuantile(alpha / 2);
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
    return Math.abs(StrictMath.log(ratio)) * Math.sqrt(allocation * (1 - allocation) / inflation());
  }
}
