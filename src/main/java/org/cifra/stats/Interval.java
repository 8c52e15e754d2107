package org.cifra.stats;

/** An estimate with its standard error and confidence limits. */
public record Interval(Estimate estimate, Estimate standardError, Estimate lower, Estimate upper) {

  /** The log(-log) interval of a probability, which stays between 0 and 1. */
  public static Interval logLog(double p, double variance, Confidence confidence) {
    if (Double.isNaN(p)) {
      return none("every subject had a competing event by then");
    }
    if (p <= 0 || p >= 1) {
      Estimate none = Estimate.none("an estimate of 0% or 100% has no confidence interval");
      return new Interval(Estimate.of(p), Estimate.of(0), none, none);
    }
    double se = Math.sqrt(Math.max(0, variance));
    double power = StrictMath.exp(confidence.z() * se / (p * -StrictMath.log(p)));
    return new Interval(
        Estimate.of(p),
        Estimate.of(se),
        Estimate.of(StrictMath.pow(p, power)),
        Estimate.of(StrictMath.pow(p, 1 / power)));
  }

  /** The symmetric interval. */
  public static Interval normal(double estimate, double variance, Confidence confidence) {
    if (!(variance > 0)) {
      Estimate none = Estimate.none("the estimate has no variance, for want of events");
      return new Interval(Estimate.of(estimate), Estimate.of(0), none, none);
    }
    double se = Math.sqrt(variance);
    return new Interval(
        Estimate.of(estimate),
        Estimate.of(se),
        Estimate.of(estimate - confidence.z() * se),
        Estimate.of(estimate + confidence.z() * se));
  }

  /** The interval of one minus a probability. */
  public Interval complement() {
    return new Interval(
        estimate.map(p -> 1 - p), standardError, upper.map(p -> 1 - p), lower.map(p -> 1 - p));
  }

  public static Interval none(String reason) {
    Estimate none = Estimate.none(reason);
    return new Interval(none, none, none, none);
  }
}
