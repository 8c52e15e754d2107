package org.cifra.stats;

/** A log hazard ratio with its Wald interval and two-sided p-value. */
public record Effect(
    Estimate coefficient,
    Estimate standardError,
    Estimate ratio,
    Estimate lower,
    Estimate upper,
    Estimate p) {

  public static Effect wald(double coefficient, double standardError, Confidence confidence) {
    return of(
        coefficient,
        standardError,
        confidence.z(),
        2 * Normal.above(Math.abs(coefficient / standardError)));
  }

  /** With the quantile and the p-value of some distribution. */
  public static Effect of(double coefficient, double standardError, double quantile, double p) {
    double margin = quantile * standardError;
    return new Effect(
        Estimate.of(coefficient),
        Estimate.of(standardError),
        Estimate.of(StrictMath.exp(coefficient)),
        Estimate.of(StrictMath.exp(coefficient - margin)),
        Estimate.of(StrictMath.exp(coefficient + margin)),
        Estimate.of(p));
  }

  /** The ratio and its limits. */
  public Interval interval() {
    return new Interval(ratio, standardError, lower, upper);
  }

  public static Effect none(String reason) {
    Estimate none = Estimate.none(reason);
    return new Effect(none, none, none, none, none, none);
  }
}
