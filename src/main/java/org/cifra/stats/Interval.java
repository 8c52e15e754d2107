package org.cifra.stats;

/** An estimate with its standard error and confidence limits. */
public record Interval(Estimate estimate, Estimate standardError, Estimate lower, Estimate upper) {

  /** The log(-log) interval of a probability, which stays between 0 and 1. */
  public static Interval logLog(double p, double variance, Confidence confidence) {
    if (p <= 0 || p >= 1) {
      Estimate none = Estimate.none("an estimate of 0% or 100% has no confidence interval");
      return new Interval(Estimate.of(p), Estimate.of(0), none, none);
    }
    double se = Math.sqrt(Math.max(0, variance));
    double power = Math.exp(confidence.z() * se / (p * -Math.log(p)));
    return new Interval(
        Estimate.of(p),
        Estimate.of(se),
        Estimate.of(Math.pow(p, power)),
        Estimate.of(Math.pow(p, 1 / power)));
  }

  public static Interval none(String reason) {
    Estimate none = Estimate.none(reason);
    return new Interval(none, none, none, none);
  }
}
