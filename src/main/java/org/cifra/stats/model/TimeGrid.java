package org.cifra.stats.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;

/**
 * The times at which a cause could strike some subjects in any imputed version of their data,
 * stratum by stratum. To a Cox model, the way in which a subject's follow-up ends is then one whole
 * number, so that no version needs sorting.
 *
 * <p>Each stratum has a slot for each of its times, after one for those who leave before the first.
 * An <em>end</em> is twice the last slot at which the subject is at risk, plus one unless they fail
 * there. Of two ends, the smaller happens first.
 */
public final class TimeGrid {
  private final RegressionData data;
  private final int cause;

  /** By stratum, and one more: its first slot. */
  private final int[] firstSlot;

  private final double[][] times;
  private final int[] observed;
  private final double[] largest;

  /** The grid has the times of the cause's events. */
  public TimeGrid(RegressionData data, int cause) {
    this.data = data;
    this.cause = cause;
    Outcomes seen = data.outcomes();
    times = new double[IntStream.of(data.stratum()).max().orElse(-1) + 1][0];
    for (int[] rows : Rows.byGroup(data.stratum())) {
      times[data.stratum()[rows[0]]] =
          IntStream.of(rows)
              .filter(i -> seen.cause()[i] == cause)
              .mapToDouble(i -> seen.time()[i])
              .distinct()
              .toArray();
    }
    firstSlot = new int[times.length + 1];
    for (int s = 0; s < times.length; s++) {
      firstSlot[s + 1] = firstSlot[s] + 1 + times[s].length;
    }
    largest = Arrays.stream(data.columns()).mapToDouble(Vectors::largestSize).toArray();
    observed = new int[seen.size()];
    Arrays.setAll(observed, i -> end(data.stratum()[i], seen.time()[i], seen.cause()[i]));
  }

  /** The end of follow-up in a stratum at this time, by this cause or by censoring. */
  public int end(int stratum, double time, int endedBy) {
    return 2 * (firstSlot[stratum] + Times.countUpTo(times[stratum], time))
        + (endedBy == cause ? 0 : 1);
  }

  /** The end of one who outlasts the stratum's grid. */
  public int lastEnd(int stratum) {
    return 2 * firstSlot[stratum + 1] - 1;
  }

  /** Each subject's end in the data as they are. The caller may change it. */
  public int[] observed() {
    return observed.clone();
  }

  /** Data with these ends, none of which is before the subject's own. */
  public RegressionData endedAs(int[] ends) {
    double[] time = data.outcomes().time().clone();
    int[] endedBy = new int[ends.length];
    for (int i = 0; i < ends.length; i++) {
      int s = data.stratum()[i];
      int passed = ends[i] / 2 - firstSlot[s];
      time[i] = passed == 0 ? time[i] : Math.max(time[i], times[s][passed - 1]);
      endedBy[i] = ends[i] % 2 == 0 ? cause : Outcomes.CENSORED;
    }
    return data.endedAs(time, endedBy);
  }

  public RegressionData data() {
    return data;
  }

  int cause() {
    return cause;
  }

  /** A column's largest absolute value. */
  double largest(int column) {
    return largest[column];
  }

  int[] firstSlot() {
    return firstSlot;
  }

  int slots() {
    return firstSlot[times.length];
  }
}
