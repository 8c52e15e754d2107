package org.cifra.stats;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Each subject's follow-up: how it ended, and how they came to be observed.
 *
 * @param time ascending, with ties merged by {@link Times#mergeTies}
 * @param cause 1, 2, ... or {@link #CENSORED}
 */
public record Outcomes(double[] time, int[] cause, Sampling sampling) {
  public static final int CENSORED = 0;

  public Outcomes(double[] time, int[] cause) {
    this(time, cause, Sampling.SIMPLE);
  }

  public int size() {
    return time.length;
  }

  public int count(int wanted) {
    return Rows.count(cause, wanted);
  }

  /** The time of each event of the cause, in order. */
  public double[] timesOf(int wanted) {
    return Rows.pick(time, Rows.equalTo(cause, wanted));
  }

  /** The largest observed time; 0 without subjects. */
  public double lastTime() {
    return time.length == 0 ? 0 : time[time.length - 1];
  }

  /** How many subjects have entry < t <= T. At 0, those who enter then count. */
  public int atRisk(double t) {
    int notYetIn = 0;
    for (double entry : sampling.entry()) {
      notYetIn += entry > 0 && !Times.after(t, entry) ? 1 : 0;
    }
    return time.length - Times.countBefore(time, t) - notYetIn;
  }

  /** The weight of those with entry < t <= T, at each of some ascending observed times. */
  public double[] weightAtRisk(double[] times) {
    double[] change = new double[times.length + 1];
    int[] followed = Times.countsUpTo(times, time);
    for (int i = 0; i < followed.length; i++) {
      change[followed[i]] += sampling.weightOf(i);
    }
    int[] missed = missedOf(times);
    for (int i = 0; i < missed.length; i++) {
      change[missed[i]] -= sampling.weightOf(i);
    }
    Vectors.sumBackward(change);
    return Arrays.copyOfRange(change, 1, change.length);
  }

  /**
   * For each subject, how many of some ascending times are up to their entry. Empty without late
   * entry.
   */
  public int[] missedOf(double[] times) {
    int[] missed = new int[sampling.entry().length];
    Arrays.setAll(
        missed, i -> sampling.entry()[i] < 0 ? 0 : Times.countUpTo(times, sampling.entry()[i]));
    return missed;
  }

  public Outcomes select(int[] rows) {
    return new Outcomes(Rows.pick(time, rows), Rows.pick(cause, rows), sampling.select(rows));
  }

  /** The same for rows in ascending order, which need no copy if they are all. */
  public Outcomes subset(int[] rows) {
    return rows.length == size() ? this : select(rows);
  }

  public Outcomes recode(IntUnaryOperator newCause) {
    int[] recoded = new int[cause.length];
    Arrays.setAll(recoded, i -> newCause.applyAsInt(cause[i]));
    return endedAs(time, recoded);
  }

  /**
   * The same subjects, had their follow-up ended otherwise. If that leaves them out of order,
   * {@link #select} sorts them.
   */
  public Outcomes endedAs(double[] otherTime, int[] otherCause) {
    return new Outcomes(otherTime, otherCause, sampling);
  }

  /** Whether the subject had an event of a cause other than the given one. */
  public boolean competed(int subject, int ofInterest) {
    return cause[subject] != CENSORED && cause[subject] != ofInterest;
  }

  /** Each subject's time at risk after a start that they all reached. */
  public double[] timesAtRiskAfter(double start) {
    double[] spans = new double[size()];
    Arrays.setAll(
        spans,
        i -> time[i] - (sampling.lateEntry() ? Math.max(start, sampling.entry()[i]) : start));
    return spans;
  }

  /** For how long each subject was under observation, as a plain sample. */
  public Outcomes sinceEntry() {
    if (!sampling.lateEntry()) {
      return new Outcomes(time, cause);
    }
    double[] spans = timesAtRiskAfter(0);
    Outcomes sorted = new Outcomes(spans, cause).select(Times.order(spans));
    Times.mergeTies(sorted.time);
    return sorted;
  }

  /** For counting subjects. */
  public Outcomes unweighted() {
    return new Outcomes(
        time,
        cause,
        new Sampling(sampling.entry(), new double[0], sampling.cluster(), sampling.clusters()));
  }

  /** With a row for each stretch of a subject's follow-up. */
  public Outcomes inStretches(int[] subject, double[] start, double[] stop, int[] endedBy) {
    return new Outcomes(stop, endedBy, sampling.inStretches(subject, start));
  }
}
