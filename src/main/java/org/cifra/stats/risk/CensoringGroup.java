package org.cifra.stats.risk;

import java.util.Arrays;
import java.util.function.Function;
import org.cifra.stats.Columns;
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

  /** Adds the part of {@link RiskSets#sumOverSubjects} that is from those who competed earlier. */
  void addOverSubjects(double[] values, double[][] columns, double[][] sums) {
    double[][] joining = new double[columns.length + 1][censoringBefore.length + 1];
    double[] alone = joining[columns.length];
    for (int j = 0; j < competed.length; j++) {
      int subject = competed[j];
      int k = eventsByCompeting[j];
      double value = weight[j] * values[subject];
      alone[k] += value;
      for (int c = 0; c < columns.length; c++) {
        joining[c][k] += value * columns[c][subject];
      }
    }
    for (int c = 0; c < joining.length; c++) {
      addEarlier(joining[c], sums[c]);
    }
  }

  /** From what joins the sum at each event time, to the sum times G(t-). */
  private void addEarlier(double[] joining, double[] sums) {
    double running = 0;
    for (int k = 0; k < sums.length; k++) {
      running += joining[k];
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

  /** The group's part of the sums of some columns, ready to be moved many times. */
  final class Sums {
    private final double[][] ofCompeted;
    private final double[][] unmoved;

    Sums(double[][] columns) {
      ofCompeted = Rows.pick(columns, competed);
      unmoved = new double[columns.length][censoringBefore.length];
      add(Vectors.ones(competed.length), unmoved);
    }

    /**
     * Adds the change when each subject's case weight moves by their multiplier, and so G by the
     * shift.
     */
    void addChange(double[] multiplier, Shift shift, double[][] sums) {
      double[] moved = Rows.pick(multiplier, competed);
      Vectors.add(moved, 1, shift.atCompeting);
      add(moved, sums);
      for (int c = 0; c < sums.length; c++) {
        Vectors.subtractProduct(sums[c], shift.atTime, unmoved[c]);
      }
    }

    private void add(double[] values, double[][] sums) {
      double[][] joining = new double[sums.length][censoringBefore.length + 1];
      Columns.addByGroup(ofCompeted, Vectors.times(values, weight), eventsByCompeting, joining);
      for (int c = 0; c < sums.length; c++) {
        addEarlier(joining[c], sums[c]);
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
