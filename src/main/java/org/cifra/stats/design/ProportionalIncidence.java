package org.cifra.stats.design;

import java.util.SplittableRandom;
import org.cifra.stats.Roots;

/**
 * Proportional subdistribution hazards, as in the simulations of Fine and Gray (1999). In the
 * reference arm the cause has the incidence p (1 - exp(-t)). Whoever never has it has a competing
 * event, at a unit exponential time. All enter together, and censoring is exponential.
 */
public record ProportionalIncidence(
    double ratio, double p, double censoringRate, double eventProbability) implements AssumedTrial {
  private static final int QUANTILES = 4000;

  /**
   * The trial in which the arms together have this final incidence, of which censoring hides this
   * share.
   */
  public static ProportionalIncidence of(
      double ratio, double allocation, double incidence, double censored) {
    double p =
        Roots.between(
            0,
            1,
            own ->
                (1 - allocation) * own
                    + allocation * (1 - StrictMath.pow(1 - own, ratio))
                    - incidence);
    double psi = incidence * (1 - censored);
    ProportionalIncidence uncensored = new ProportionalIncidence(ratio, p, 0, psi);
    double rate =
        censored == 0
            ? 0
            : StrictMath.exp(
                Roots.between(
                    -30,
                    30,
                    log ->
                        psi
                            - (1 - allocation) * uncensored.seen(0, StrictMath.exp(log))
                            - allocation * uncensored.seen(1, StrictMath.exp(log))));
    return new ProportionalIncidence(ratio, p, rate, psi);
  }

  /** The mean incidence at the time of censoring. */
  private double seen(int arm, double rate) {
    double sum = 0;
    for (int i = 0; i < QUANTILES; i++) {
      sum += incidence(arm, 1, -StrictMath.log((i + 0.5) / QUANTILES) / rate);
    }
    return sum / QUANTILES;
  }

  @Override
  public double incidence(int arm, int cause, double t) {
    double power = arm == 0 ? 1 : ratio;
    return cause == 1
        ? 1 - StrictMath.pow(1 + p * StrictMath.expm1(-t), power)
        : StrictMath.pow(1 - p, power) * -StrictMath.expm1(-t);
  }

  @Override
  public double horizon() {
    return 4;
  }

  @Override
  public Event drawEvent(int arm, SplittableRandom random) {
    double inReference = 1 - StrictMath.pow(1 - random.nextDouble(), arm == 0 ? 1 : 1 / ratio);
    return inReference < p
        ? new Event(-StrictMath.log1p(-inReference / p), 1)
        : new Event(-StrictMath.log(1 - random.nextDouble()), 2);
  }

  @Override
  public Stay drawStay(SplittableRandom random) {
    return new Stay(
        0,
        censoringRate == 0
            ? Double.POSITIVE_INFINITY
            : -StrictMath.log(1 - random.nextDouble()) / censoringRate);
  }
}
