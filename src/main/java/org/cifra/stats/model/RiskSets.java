package org.cifra.stats.model;

import java.util.Arrays;
import java.util.List;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;

/**
 * Who is at risk, and with what weight, at each event time of one cause in one stratum.
 *
 * <p>Think of a matrix W with a row for each event time and a column for each subject. It is never
 * built: multiplying by it, from either side, is a running sum. Cox and Fine-Gray differ only here.
 */
final class RiskSets {
  private final double[] times;
  private final int[] failing;
  private final int[] timesFollowed;
  private final int[] timesMissed;
  private final List<CensoringGroup> groups;

  private RiskSets(Outcomes outcomes, int cause, double[] entry, List<int[]> censoringGroups) {
    failing = Rows.where(outcomes.size(), i -> outcomes.cause()[i] == cause);
    double[] tied = Rows.pick(outcomes.time(), failing);
    times = Rows.pick(tied, Rows.where(tied.length, e -> e == 0 || tied[e] != tied[e - 1]));
    timesFollowed = new int[outcomes.size()];
    int k = 0;
    for (int i = 0; i < timesFollowed.length; i++) {
      while (k < times.length && times[k] <= outcomes.time()[i]) {
        k++;
      }
      timesFollowed[i] = k;
    }
    timesMissed =
        Arrays.stream(entry).mapToInt(t -> t < 0 ? 0 : Times.countUpTo(times, t)).toArray();
    groups =
        censoringGroups.stream()
            .map(members -> new CensoringGroup(outcomes, cause, members, times, timesFollowed))
            .toList();
  }

  /** A subject is at risk until their own time; and only after their entry, if any are given. */
  static RiskSets causeSpecific(Outcomes outcomes, int cause, double[] entry) {
    return new RiskSets(outcomes, cause, entry, List.of());
  }

  /** Those with a competing event stay at risk, discounted by their group's censoring since. */
  static RiskSets subdistribution(Outcomes outcomes, int cause, int[] censoringGroup) {
    return new RiskSets(outcomes, cause, new double[0], Rows.byGroup(censoringGroup));
  }

  int subjects() {
    return timesFollowed.length;
  }

  /** The distinct event times. */
  double[] times() {
    return times;
  }

  /** The subjects who fail from the cause, in order of time. */
  int[] failing() {
    return failing;
  }

  /** The index in {@link #times} of a failing subject's event. */
  int timeOf(int subject) {
    return timesFollowed[subject] - 1;
  }

  List<CensoringGroup> censoringGroups() {
    return groups;
  }

  /** W v: at each event time, the weighted sum of the values of those at risk. */
  double[] sumOverSubjects(double[] values) {
    double[] leaving = new double[times.length + 1];
    for (int i = 0; i < values.length; i++) {
      leaving[timesFollowed[i]] += values[i];
    }
    for (int i = 0; i < timesMissed.length; i++) {
      leaving[timesMissed[i]] -= values[i];
    }
    double[] sums = Arrays.copyOfRange(leaving, 1, leaving.length);
    Vectors.sumBackward(sums);
    groups.forEach(group -> group.addOverSubjects(values, sums));
    return sums;
  }

  /** W' f: for each subject, the weighted sum of the values at the times when they are at risk. */
  double[] sumOverTimes(double[] values) {
    double[] soFar = new double[times.length + 1];
    System.arraycopy(values, 0, soFar, 1, times.length);
    Vectors.sumForward(soFar);
    double[] sums = Rows.pick(soFar, timesFollowed);
    for (int i = 0; i < timesMissed.length; i++) {
      sums[i] -= soFar[timesMissed[i]];
    }
    groups.forEach(group -> group.addOverTimes(values, sums));
    return sums;
  }
}
