package org.cifra.stats.risk;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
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

  /**
   * 1 for each member who was censored, and otherwise 0: a branch on that would be guessed wrong
   * half the time.
   */
  private final byte[] wasCensored;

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
    wasCensored = new byte[members.length];
    for (int m : Rows.equalTo(own.cause(), Outcomes.CENSORED)) {
      wasCensored[m] = 1;
    }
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
    for (int m = 0; m < members.length && !known(); m++) {
      if (wasCensored[m] == 1) {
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
    // After each number of censoring times: for a member who had an event, and for one censored
    // then.
    double[] steps = new double[2 * atRisk.length + 2];
    for (int u = 0; u < atRisk.length; u++) {
      steps[2 * u + 2] = steps[2 * u] + q[u] * censored[u] / (atRisk[u] * atRisk[u]);
      steps[2 * u + 3] = steps[2 * u + 2] - q[u] / atRisk[u];
    }
    for (int m = 0; m < members.length; m++) {
      int u = passed[m];
      influence[members[m]] += steps[2 * u + wasCensored[m]];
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
      ofCensored[passed[m]] += wasCensored[m] * multiplier[members[m]];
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
