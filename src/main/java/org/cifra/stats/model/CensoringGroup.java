package org.cifra.stats.model;

import java.util.Arrays;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;

/**
 * The Fine-Gray weights of subjects who share a censoring distribution G.
 *
 * <p>After a competing event at T_j the weight is w_j(t) = G(t-)/G(T_j-): one factor of the time
 * and one of the subject, which is why every sum over both is a pair of running sums.
 */
final class CensoringGroup {
  private final Outcomes outcomes;
  private final int[] members;
  private final double[] eventTimes;
  private final int[] timesFollowed;
  private final int[] competed;
  private final double[] censoringBeforeTime;
  private final double[] censoringBeforeCompeting;

  CensoringGroup(
      Outcomes outcomes, int cause, int[] members, double[] eventTimes, int[] timesFollowed) {
    this.outcomes = outcomes;
    this.members = members;
    this.eventTimes = eventTimes;
    this.timesFollowed = timesFollowed;
    competed = Arrays.stream(members).filter(i -> outcomes.competed(i, cause)).toArray();
    StepCurve g = KaplanMeier.censoring(outcomes.select(members)).estimate();
    censoringBeforeTime = g.before(eventTimes);
    censoringBeforeCompeting = g.before(Rows.pick(outcomes.time(), competed));
  }

  /** Adds, at each event time, the weighted values of those who competed earlier. */
  void addOverSubjects(double[] values, double[] sums) {
    double[] competedEarlier = new double[eventTimes.length + 1];
    for (int j = 0; j < competed.length; j++) {
      competedEarlier[timesFollowed[competed[j]]] +=
          values[competed[j]] / censoringBeforeCompeting[j];
    }
    Vectors.sumForward(competedEarlier);
    Vectors.addProduct(sums, censoringBeforeTime, competedEarlier);
  }

  /** Adds, for each subject who competed, the weighted values at later event times. */
  void addOverTimes(double[] values, double[] sums) {
    double[] later = sumsFrom(values);
    for (int j = 0; j < competed.length; j++) {
      sums[competed[j]] += later[timesFollowed[competed[j]]] / censoringBeforeCompeting[j];
    }
  }

  /**
   * Adds each member's influence, through G, on the sum of w_j(t) ofSubject[j] atTime[t] over those
   * who competed and the later event times. This is psi of Fine and Gray (1999): the integral of
   * q(u)/pi(u) over the member's censoring martingale, where q(u) is the part of that sum with T_j
   * before u and t from u on.
   */
  void addInfluence(double[] ofSubject, double[] atTime, double[] influence) {
    double[] later = sumsFrom(atTime);
    double[] time = outcomes.time();
    double earlier = 0;
    double compensator = 0;
    int j = 0;
    int k = 0;
    int end = 0;
    while (end < members.length) {
      int start = end;
      double u = time[members[start]];
      int censored = 0;
      for (; end < members.length && time[members[end]] == u; end++) {
        censored += isCensored(members[end]) ? 1 : 0;
      }
      for (; j < competed.length && time[competed[j]] < u; j++) {
        earlier += ofSubject[competed[j]] / censoringBeforeCompeting[j];
      }
      while (k < eventTimes.length && eventTimes[k] < u) {
        k++;
      }
      double pi = members.length - start;
      double q = earlier * later[k];
      compensator += q * censored / (pi * pi);
      for (int m = start; m < end; m++) {
        influence[members[m]] += (isCensored(members[m]) ? q / pi : 0) - compensator;
      }
    }
  }

  /** How the cumulative hazard of censoring moves when each member's case weight moves so much. */
  Multiplied.Shift shift(double[] multiplier) {
    double[] time = outcomes.time();
    double[] atTime = new double[eventTimes.length + 1];
    double[] atSubject = new double[multiplier.length];
    double atRisk = Arrays.stream(members).mapToDouble(i -> multiplier[i]).sum();
    double cumulative = 0;
    int end = 0;
    while (end < members.length) {
      int start = end;
      double pi = members.length - start;
      double expected = atRisk / pi;
      double step = 0;
      for (; end < members.length && time[members[end]] == time[members[start]]; end++) {
        step += isCensored(members[end]) ? (multiplier[members[end]] - expected) / pi : 0;
        atRisk -= multiplier[members[end]];
      }
      cumulative += step;
      int followed = timesFollowed[members[start]];
      atTime[
              followed > 0 && eventTimes[followed - 1] == time[members[start]]
                  ? followed - 1
                  : followed] +=
          step;
      for (int m = start; m < end; m++) {
        atSubject[members[m]] = cumulative;
      }
    }
    Vectors.sumForward(atTime);
    return new Multiplied.Shift(this, atTime, atSubject);
  }

  private boolean isCensored(int subject) {
    return outcomes.cause()[subject] == Outcomes.CENSORED;
  }

  /** The sums of G(t-) x value from each event time on, and a closing 0. */
  private double[] sumsFrom(double[] values) {
    double[] sums = Arrays.copyOf(Vectors.times(values, censoringBeforeTime), values.length + 1);
    Vectors.sumBackward(sums);
    return sums;
  }
}
