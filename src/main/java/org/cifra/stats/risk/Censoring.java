package org.cifra.stats.risk;

import java.util.Arrays;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;

/**
 * The Kaplan-Meier estimate G of censoring among some of a model's subjects, and each one's
 * influence through it. Subjects go by their place in the whole model.
 */
public final class Censoring {
  private final int[] members;
  private final int[] cause;
  private final StepCurve curve;

  // At each censoring time u: c(u) and pi(u).
  private final double[] censored;
  private final double[] atRisk;

  /** For each member, how many of the censoring times are up to their own. */
  private final int[] passed;

  public Censoring(Outcomes all, int[] members) {
    this.members = members;
    Outcomes own = all.subset(members);
    cause = own.cause();
    curve = KaplanMeier.censoring(own).estimate();
    passed = Times.countsUpTo(curve.time(), own.time());
    atRisk =
        Arrays.stream(Times.countsBefore(own.time(), curve.time()))
            .mapToDouble(gone -> members.length - gone)
            .toArray();
    censored = new double[atRisk.length];
    for (int m : Rows.equalTo(cause, Outcomes.CENSORED)) {
      censored[passed[m] - 1]++;
    }
  }

  StepCurve curve() {
    return curve;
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
