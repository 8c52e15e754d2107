package org.cifra.stats;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * How follow-up ended for each subject.
 *
 * @param time ascending, with ties merged by {@link Times#mergeTies}
 * @param cause 1, 2, ... or {@link #CENSORED}
 */
public record Outcomes(double[] time, int[] cause) {
  public static final int CENSORED = 0;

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

  /** How many subjects have T >= t. */
  public int atRisk(double t) {
    return time.length - Times.countBefore(time, t);
  }

  public Outcomes select(int[] rows) {
    return new Outcomes(Rows.pick(time, rows), Rows.pick(cause, rows));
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
    return new Outcomes(otherTime, otherCause);
  }

  /** Whether the subject had an event of a cause other than the given one. */
  public boolean competed(int subject, int ofInterest) {
    return cause[subject] != CENSORED && cause[subject] != ofInterest;
  }

  /** The subjects' time at risk after a start that they all reached. */
  public double timeAtRiskAfter(double start) {
    return Arrays.stream(time).map(t -> t - start).sum();
  }
}
