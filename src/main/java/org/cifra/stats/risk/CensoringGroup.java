package org.cifra.stats.risk;

import java.util.Arrays;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;
import org.jspecify.annotations.Nullable;

/**
 * The Fine-Gray weights of subjects who share a censoring distribution G.
 *
 * <p>After a competing event at T_j the weight is w_j(t) = G(t-)/G(T_j-): one factor of the time
 * and one of the subject, which is why every sum over both is a pair of running sums.
 */
public final class CensoringGroup {
  private final int[] members;
  private final int[] cause;

  // At each event time: G(t-), and how many of the censoring times are up to it.
  private final double[] censoringBefore;
  private final int[] censoringsByEvent;

  // For each member who competed: who, 1/G(T-), and how many of the event times are up to their
  // own.
  private final int[] competed;
  private final double[] weight;
  private final int[] eventsByCompeting;

  // At each censoring time u: c(u), pi(u), and how many competed and how many event times are
  // before it.
  private final double[] censored;
  private final double[] atRisk;
  private final int[] competedBefore;
  private final int[] eventsBefore;

  /** For each member, how many of the censoring times are up to their own. */
  private final int[] censoringsByMember;

  CensoringGroup(
      Outcomes outcomes, int ofInterest, int[] members, double[] eventTimes, int[] timesFollowed) {
    this.members = members;
    cause = outcomes.cause();
    Outcomes own = outcomes.subset(members);
    competed = Rows.pick(members, Rows.where(members.length, m -> own.competed(m, ofInterest)));
    eventsByCompeting = Rows.pick(timesFollowed, competed);
    double[] competingTimes = Rows.pick(outcomes.time(), competed);
    StepCurve g = KaplanMeier.censoring(own).estimate();
    censoringBefore = g.before(eventTimes);
    weight = Arrays.stream(g.before(competingTimes)).map(share -> 1 / share).toArray();
    censoringsByEvent = Times.countsUpTo(g.time(), eventTimes);
    censoringsByMember = Times.countsUpTo(g.time(), own.time());
    competedBefore = Times.countsBefore(competingTimes, g.time());
    eventsBefore = Times.countsBefore(eventTimes, g.time());
    atRisk =
        Arrays.stream(Times.countsBefore(own.time(), g.time()))
            .mapToDouble(gone -> members.length - gone)
            .toArray();
    censored = new double[atRisk.length];
    for (int m : Rows.equalTo(own.cause(), Outcomes.CENSORED)) {
      censored[censoringsByMember[m] - 1]++;
    }
  }

  /**
   * Adds, at each event time, the weighted values of those who competed earlier, times their x if
   * that is given.
   */
  void addOverSubjects(double[] values, double @Nullable [] x, double[] sums) {
    double[] earlier = new double[sums.length + 1];
    for (int j = 0; j < competed.length; j++) {
      earlier[eventsByCompeting[j]] +=
          weight[j] * values[competed[j]] * (x == null ? 1 : x[competed[j]]);
    }
    double running = 0;
    for (int k = 0; k < sums.length; k++) {
      running += earlier[k];
      sums[k] += censoringBefore[k] * running;
    }
  }

  /**
   * Adds, for each subject who competed, the weighted values at later event times, times their risk
   * if that is given.
   */
  void addOverTimes(double[] values, double @Nullable [] risk, double[] sums) {
    double[] later = sumsFrom(values);
    for (int j = 0; j < competed.length; j++) {
      sums[competed[j]] +=
          weight[j] * later[eventsByCompeting[j]] * (risk == null ? 1 : risk[competed[j]]);
    }
  }

  Influence influence() {
    return new Influence();
  }

  /**
   * Each member's influence, through G, on sums of w_j(t) v_j f(t) over those who competed and the
   * later event times. This is psi of Fine and Gray (1999): the integral of q(u)/pi(u) over the
   * member's censoring martingale, where q(u) is the part of the sums with T_j before u and t from
   * u on.
   */
  final class Influence {
    private final double[] q = new double[atRisk.length];

    /** Takes in the sums for v = r x with one function of time, and for v = r with another. */
    void add(double[] r, double[] x, double[] withColumn, double[] without) {
      double[] laterWith = sumsFrom(withColumn);
      double[] laterWithout = sumsFrom(without);
      double earlierWith = 0;
      double earlierWithout = 0;
      int j = 0;
      for (int u = 0; u < q.length; u++) {
        for (; j < competedBefore[u]; j++) {
          earlierWith += weight[j] * r[competed[j]] * x[competed[j]];
          earlierWithout += weight[j] * r[competed[j]];
        }
        q[u] +=
            earlierWith * laterWith[eventsBefore[u]]
                + earlierWithout * laterWithout[eventsBefore[u]];
      }
    }

    void subtractFrom(double[] influence) {
      double[] compensator = new double[q.length + 1];
      for (int u = 0; u < q.length; u++) {
        compensator[u + 1] = compensator[u] + q[u] * censored[u] / (atRisk[u] * atRisk[u]);
      }
      for (int m = 0; m < members.length; m++) {
        int passed = censoringsByMember[m];
        influence[members[m]] +=
            compensator[passed]
                - (cause[members[m]] == Outcomes.CENSORED ? q[passed - 1] / atRisk[passed - 1] : 0);
      }
    }
  }

  /**
   * How the weights move, to first order, when each member's case weight moves by its multiplier.
   */
  public Shift shift(double[] multiplier) {
    double[] ofCensored = new double[atRisk.length + 1];
    double[] ofAtRisk = new double[atRisk.length + 1];
    for (int m = 0; m < members.length; m++) {
      ofAtRisk[censoringsByMember[m]] += multiplier[members[m]];
      ofCensored[censoringsByMember[m]] +=
          cause[members[m]] == Outcomes.CENSORED ? multiplier[members[m]] : 0;
    }
    Vectors.sumBackward(ofAtRisk);
    double[] hazard = new double[atRisk.length + 1];
    for (int u = 0; u < atRisk.length; u++) {
      hazard[u + 1] =
          hazard[u] + (ofCensored[u + 1] - censored[u] * ofAtRisk[u + 1] / atRisk[u]) / atRisk[u];
    }
    return new Shift(hazard);
  }

  /**
   * A weight moves by itself times the fall, from T_j to t, in the change of the cumulative hazard
   * of censoring.
   */
  public final class Shift {
    private final double[] atTime;
    private final double[] atCompeting = new double[competed.length];

    private Shift(double[] hazard) {
      atTime = Rows.pick(hazard, censoringsByEvent);
      int u = 0;
      for (int j = 0; j < competed.length; j++) {
        while (u < atRisk.length && competedBefore[u] <= j) {
          u++;
        }
        atCompeting[j] = hazard[u];
      }
    }

    /** Adds the change in {@link CensoringGroup#addOverSubjects}. */
    public void addOverSubjects(double[] values, double[] sums) {
      double[] earlier = new double[sums.length + 1];
      double[] shifted = new double[sums.length + 1];
      for (int j = 0; j < competed.length; j++) {
        double value = weight[j] * values[competed[j]];
        earlier[eventsByCompeting[j]] += value;
        shifted[eventsByCompeting[j]] += value * atCompeting[j];
      }
      double plain = 0;
      double moved = 0;
      for (int k = 0; k < sums.length; k++) {
        plain += earlier[k];
        moved += shifted[k];
        sums[k] += censoringBefore[k] * (moved - atTime[k] * plain);
      }
    }

    /** Adds the change in {@link CensoringGroup#addOverTimes}. */
    public void addOverTimes(double[] values, double[] sums) {
      double[] later = sumsFrom(values);
      double[] shifted = sumsFrom(Vectors.times(values, atTime));
      for (int j = 0; j < competed.length; j++) {
        sums[competed[j]] +=
            weight[j]
                * (later[eventsByCompeting[j]] * atCompeting[j] - shifted[eventsByCompeting[j]]);
      }
    }
  }

  /** The sums of G(t-) x value from each event time on, and a closing 0. */
  private double[] sumsFrom(double[] values) {
    double[] sums = new double[values.length + 1];
    double running = 0;
    for (int k = values.length - 1; k >= 0; k--) {
      running += values[k] * censoringBefore[k];
      sums[k] = running;
    }
    return sums;
  }
}
