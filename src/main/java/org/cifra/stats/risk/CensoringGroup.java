package org.cifra.stats.risk;

import java.util.Arrays;
import java.util.function.Function;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The Fine-Gray weights of subjects who share a censoring distribution G.
 *
 * <p>After a competing event at T_j the weight is w_j(t) = G(t-)/G(T_j-): one factor of the time
 * and one of the subject, which is why every sum over both is a pair of running sums.
 */
public final class CensoringGroup {
  private final Censoring censoring;

  // At each event time: G(t-), and how many of the censoring times are up to it.
  private final double[] censoringBefore;
  private final int[] censoringsByEvent;

  // For each member who competed: who, 1/G(T-), and how many of the event times and of the
  // censoring times are up to their own.
  private final int[] competed;
  private final double[] weight;
  private final int[] eventsByCompeting;

  private final int[] censoringsByCompeting;

  /** The members go by their place in the stratum, whose outcomes these are. */
  CensoringGroup(
      Censoring censoring,
      Outcomes outcomes,
      int ofInterest,
      int[] members,
      double[] eventTimes,
      int[] timesFollowed) {
    this.censoring = censoring;
    competed =
        Rows.pick(
            members, Rows.where(members.length, m -> outcomes.competed(members[m], ofInterest)));
    eventsByCompeting = Rows.pick(timesFollowed, competed);
    double[] competingTimes = Rows.pick(outcomes.time(), competed);

    censoringBefore = censoring.before(eventTimes);
    weight = Arrays.stream(censoring.before(competingTimes)).map(share -> 1 / share).toArray();
    censoringsByEvent = Times.countsUpTo(censoring.times(), eventTimes);
    censoringsByCompeting = Times.countsUpTo(censoring.times(), competingTimes);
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

  /**
   * Adds to q(u) the sums of w_j(t) v_j f(t), for v = r x with one function of time and for v = r
   * with another. A competing event enters q at the next censoring time, and an event time leaves
   * it there.
   */
  void addInfluence(
      double[] r, double[] x, double[] withColumn, double[] without, WeightInfluence influence) {
    if (censoring.known()) {
      return;
    }
    double[] changes = influence.changesOf(censoring);
    double[] laterWith = sumsFrom(withColumn);
    double[] laterWithout = sumsFrom(without);
    double earlierWith = 0;
    double earlierWithout = 0;
    double last = 0;
    int j = 0;
    int k = 0;
    while (k < censoringsByEvent.length) {
      int u =
          j < competed.length
              ? Math.min(censoringsByCompeting[j], censoringsByEvent[k])
              : censoringsByEvent[k];
      for (; j < competed.length && censoringsByCompeting[j] == u; j++) {
        earlierWith += weight[j] * r[competed[j]] * x[competed[j]];
        earlierWithout += weight[j] * r[competed[j]];
      }
      while (k < censoringsByEvent.length && censoringsByEvent[k] == u) {
        k++;
      }
      double q = earlierWith * laterWith[k] + earlierWithout * laterWithout[k];
      changes[u] += q - last;
      last = q;
    }
  }

  /** How the weights move with each estimate's {@link Censoring#hazardShift}. */
  public Shift shift(Function<Censoring, double[]> hazardShift) {
    return new Shift(hazardShift.apply(censoring));
  }

  /**
   * A weight moves by itself times the fall, from T_j to t, in the change of the cumulative hazard
   * of censoring.
   */
  public final class Shift {
    private final double[] atTime;
    private final double[] atCompeting;

    private Shift(double[] hazard) {
      atTime = Rows.pick(hazard, censoringsByEvent);
      atCompeting = Rows.pick(hazard, censoringsByCompeting);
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
