package org.cifra.stats.curve;

import java.util.function.DoubleFunction;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Ties;
import org.cifra.stats.Times;

/**
 * The Aalen-Johansen estimate F(t) = sum of S(t-) d1/n.
 *
 * <p>Either variance is a sum over earlier times t_j of a quadratic in D = F(t) - F(t_j). The sum
 * is carried forward as one quadratic in the next rise of F, so the whole curve takes one pass.
 */
public final class CumulativeIncidence {
  /** The estimator of the variance, unless there are clusters or weights. */
  public enum Variance {
    /** The counting-process form (Aalen 1978), corrected for ties. */
    AALEN,
    /** The delta method on the multinomial counts (Marubini and Valsecchi 1995). */
    DELTA
  }

  private record Quadratic(double constant, double linear, double square) {
    Quadratic movedBy(double rise) {
      return new Quadratic(
          constant + (linear + square * rise) * rise, linear + 2 * square * rise, square);
    }

    Quadratic plus(Quadratic other) {
      return new Quadratic(constant + other.constant, linear + other.linear, square + other.square);
    }
  }

  private CumulativeIncidence() {}

  public static ProbabilityCurve of(Outcomes outcomes, int cause, Variance method) {
    RiskTable table = RiskTable.of(outcomes, cause);
    double[] value = new double[table.size()];
    double[] variance = new double[table.size()];
    double s = 1;
    double f = 0;
    Quadratic sum = new Quadratic(0, 0, 0);
    for (int j = 0; j < table.size(); j++) {
      double n = table.atRisk()[j];
      double d1 = table.events()[j];
      double d2 = table.competing()[j];
      double rise = s * d1 / n;
      Quadratic term = method == Variance.AALEN ? aalen(s, n, d1, d2) : delta(s, n, d1, d2);
      sum = sum.movedBy(rise).plus(term);
      f += rise;
      s *= table.surviving(j);
      value[j] = ProbabilityCurve.tidy(f);
      variance[j] = sum.constant();
    }
    StepCurve curve = new StepCurve(0, table.time(), value, outcomes.lastTime());
    return new ProbabilityCurve(
        curve,
        outcomes.sampling().robust() ? RobustVariance.of(outcomes, cause, table) : variance,
        table.exhausted());
  }

  /** From a time to each subject's influence on the incidence then. */
  public static DoubleFunction<double[]> influence(Outcomes outcomes, int cause) {
    RiskTable table = RiskTable.of(outcomes, cause);
    return t -> {
      int steps = Times.countUpTo(table.time(), t);
      double[] before = table.eventFreeBefore(steps);
      double[] byEvents = new double[steps];
      double[] byCompeting = new double[steps];
      double toCome = 0; // for a subject who is event-free just after the time at hand
      for (int j = steps - 1; j >= 0; j--) {
        byEvents[j] = before[j] * (1 - toCome);
        byCompeting[j] = -before[j] * toCome;
        toCome = table.events()[j] / table.atRisk()[j] + table.surviving(j) * toCome;
      }
      return table.influence(outcomes, cause, byEvents, byCompeting);
    };
  }

  /** own (1 - r)^2 + other r^2, with r = D/S(t_j). */
  private static Quadratic aalen(double before, double n, double d1, double d2) {
    double own = before * before / (n * n) * Ties.correction(d1, n) * d1;
    double other = before * before / (n * n) * Ties.correction(d2, n) * d2;
    double perAfter = d1 + d2 < n ? n / (before * (n - d1 - d2)) : 0;
    return new Quadratic(own, -2 * own * perAfter, (own + other) * perAfter * perAfter);
  }

  private static Quadratic delta(double before, double n, double d1, double d2) {
    double d = d1 + d2;
    return new Quadratic(
        before * before * d1 * (n - d1) / (n * n * n),
        -2 * before * d1 / (n * n),
        d < n ? d / (n * (n - d)) : 0);
  }
}
