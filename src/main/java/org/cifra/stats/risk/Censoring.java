package org.cifra.stats.risk;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.curve.TruncationWeight;

/**
 * The Kaplan-Meier estimate G of censoring among some of a model's subjects, and each one's
 * influence through it. Subjects go by their place in the whole model. With late entry B takes the
 * place of G; and then, or with clusters or weights, the estimate is taken as known.
 */
public final class Censoring {
  private final int[] members;
  private final int[] cause;
  private final UnaryOperator<double[]> before;
  private final double[] times;

  // At each censoring time u: c(u) and pi(u).
  private final double[] censored;
  private final double[] atRisk;

  /** For each member, how many of the censoring times are up to their own. */
  private final int[] passed;

  public Censoring(Outcomes all, int[] members) {
    this.members = members;
    Outcomes own = all.subset(members);
    cause = own.cause();
    // With everyone in from the start, B is G but for the order of tied events and censorings.
    if (Arrays.stream(own.sampling().entry()).anyMatch(t -> t > 0)) {
      before = TruncationWeight.of(own)::at;
      times = new double[0];
    } else {
      StepCurve curve = KaplanMeier.censoring(own);
      before = curve::before;
      times = own.sampling().simple() ? curve.time() : new double[0];
    }
    passed = Times.countsUpTo(times, own.time());
    atRisk =
        Arrays.stream(Times.countsBefore(own.time(), times))
            .mapToDouble(gone -> members.length - gone)
            .toArray();
    censored = new double[atRisk.length];
    for (int m = 0; m < cause.length && !known(); m++) {
      if (cause[m] == Outcomes.CENSORED) {
        censored[passed[m] - 1]++;
      }
    }
  }

  /** G(t-), or B(t), at ascending observed times. */
  double[] before(double[] when) {
    return before.apply(when);
  }

  /** Those through which the subjects have an influence. */
  double[] times() {
    return times;
  }

  boolean known() {
    return times.length == 0;
  }

  /**
   * Subtracts psi of Fine and Gray (1999): the integral of q(u)/pi(u) over each member's censoring
   * martingale.
   */
  void subtractPsi(double[] q, double[] influence) {
    double[] compensator = new double[atRisk.length + 1];
    for (int u = 0; u < atRisk.length; u++) {
      compensator[u + 1] = compensator[u] + q[u] * censored[u] / (atRisk[u] * atRisk[u]);
    }
    for (int m = 0; m < members.length; m++) {
      int u = passed[m];
      influence[members[m]] +=
          compensator[u] - (cause[m] == Outcomes.CENSORED ? q[u - 1] / atRisk[u - 1] : 0);
    }
  }

  /**
   * How the cumulative hazard of censoring moves, to first order, when each member's case weight
   * moves by its multiplier: after none of the censoring times, after one, and so on.
   */
  public double[] hazardShift(double[] multiplier) {
    double[] ofCensored = new double[atRisk.length + 1];
    double[] ofAtRisk = new double[atRisk.length + 1];
    for (int m = 0; m < members.length; m++) {
      ofAtRisk[passed[m]] += multiplier[members[m]];
      ofCensored[passed[m]] += cause[m] == Outcomes.CENSORED ? multiplier[members[m]] : 0;
    }
    Vectors.sumBackward(ofAtRisk);
    double[] hazard = new double[atRisk.length + 1];
    for (int u = 0; u < atRisk.length; u++) {
      hazard[u + 1] =
          hazard[u] + (ofCensored[u + 1] - censored[u] * ofAtRisk[u + 1] / atRisk[u]) / atRisk[u];
    }
    return hazard;
  }
}
