package org.cifra.stats.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cifra.stats.Columns;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Who is at risk, and with what weight, at each event time of one cause in one stratum.
 *
 * <p>Think of a matrix W with a row for each event time and a column for each subject. It is never
 * built: multiplying by it, from either side, is a running sum. Cox and Fine-Gray differ only here.
 */
public final class RiskSets {
  private final Sampling sampling;
  private final double[] logWeights;
  private final double[] times;
  private final double[] events;
  private final int[] failing;
  private final Efron.Tied tied;

  /**
   * For each subject, how many of the event times are up to their own time; and up to their entry.
   */
  private final int[] timesFollowed;

  private final int[] timesMissed;
  private final List<CensoringGroup> groups = new ArrayList<>();

  private RiskSets(Outcomes outcomes, int cause) {
    sampling = outcomes.sampling();
    double[] time = outcomes.time();
    failing = Rows.equalTo(outcomes.cause(), cause);
    double[] distinct = new double[failing.length];
    double[] counts = new double[failing.length];
    int count = 0;
    for (int subject : failing) {
      count += count == 0 || time[subject] != distinct[count - 1] ? 1 : 0;
      distinct[count - 1] = time[subject];
      counts[count - 1]++;
    }
    times = Arrays.copyOf(distinct, count);
    tied = Efron.Tied.of(failing, Arrays.copyOf(counts, count));
    timesFollowed = Times.countsUpTo(times, time);
    timesMissed = outcomes.missedOf(times);
    events =
        sampling.weighted()
            ? sumOverEvents(Rows.pick(sampling.weight(), failing))
            : Arrays.copyOf(counts, count);
    logWeights = Arrays.stream(sampling.weight()).map(StrictMath::log).toArray();
  }

  /** A subject is at risk from their entry until their own time. */
  public static RiskSets causeSpecific(Outcomes outcomes, int cause) {
    return new RiskSets(outcomes, cause);
  }

  /**
   * Those with a competing event stay at risk, discounted by their group's censoring since.
   *
   * @param censoringOf the estimate for the group that has these members
   */
  public static RiskSets subdistribution(
      Outcomes outcomes, int cause, int[] censoringGroup, Function<int[], Censoring> censoringOf) {
    RiskSets sets = new RiskSets(outcomes, cause);
    for (int[] members : Rows.byGroup(censoringGroup)) {
      sets.groups.add(
          new CensoringGroup(
              censoringOf.apply(members),
              outcomes,
              cause,
              members,
              sets.times,
              sets.timesFollowed));
    }
    return sets;
  }

  public int subjects() {
    return timesFollowed.length;
  }

  /** The distinct event times. */
  public double[] times() {
    return times;
  }

  /** The weight of those who fail at each. */
  public double[] events() {
    return events;
  }

  public Sampling sampling() {
    return sampling;
  }

  /**
   * A subject's own weight is not in W. It is a factor of their risk, and so this is added to their
   * predictor. Empty without weights.
   */
  public double[] logWeights() {
    return logWeights;
  }

  public Efron.Tied tied() {
    return tied;
  }

  /** The subjects who fail from the cause, in order of time. */
  public int[] failing() {
    return failing;
  }

  /** The index in {@link #times} of a failing subject's event. */
  public int timeOf(int subject) {
    return timesFollowed[subject] - 1;
  }

  public List<CensoringGroup> censoringGroups() {
    return groups;
  }

  /** At each event time, the sum of values that are given for each of {@link #failing}. */
  public double[] sumOverEvents(double[] values) {
    double[] sums = new double[times.length];
    for (int e = 0; e < failing.length; e++) {
      sums[timeOf(failing[e])] += values[e];
    }
    return sums;
  }

  /** W v: at each event time, the weighted sum of the values of those at risk. */
  public double[] sumOverSubjects(double[] values) {
    return sumOverSubjects(values, new double[0][])[0];
  }

  /** The same for the products of the values and x. */
  public double[] sumOverSubjects(double[] values, double[] x) {
    return sumOverSubjects(values, new double[][] {x})[0];
  }

  /** The same for each of some columns, and last for the values alone. */
  public double[][] sumOverSubjects(double[] values, double[][] columns) {
    double[][] sums = sumOverFollowed(values, columns);
    groups.forEach(group -> group.addOverSubjects(values, columns, sums));
    return sums;
  }

  /** Their part that is from those still followed, which for Cox is all. */
  double[][] sumOverFollowed(double[] values, double[][] columns) {
    double[][] sums = new double[columns.length + 1][times.length];
    Columns.sumFromEachPlace(columns, values, timesFollowed, sums);
    if (timesMissed.length > 0) {
      double[][] notYetIn = new double[columns.length + 1][times.length + 1];
      Columns.addByGroup(columns, values, timesMissed, Arrays.copyOf(notYetIn, columns.length));
      for (int i = 0; i < values.length; i++) {
        notYetIn[columns.length][timesMissed[i]] += values[i];
      }
      for (int c = 0; c < sums.length; c++) {
        Vectors.sumBackward(notYetIn[c]);
        Vectors.add(sums[c], -1, Arrays.copyOfRange(notYetIn[c], 1, times.length + 1));
      }
    }
    return sums;
  }

  /** W' f: for each subject, the weighted sum of the values at the times when they are at risk. */
  public double[] sumOverTimes(double[] values) {
    double[] sums = new double[subjects()];
    addOverTimes(values, null, sums);
    return sums;
  }

  /** Adds that sum to each subject's, times their risk if that is given. */
  public void addOverTimes(double[] values, double @Nullable [] risk, double[] sums) {
    double[] soFar = new double[times.length + 1];
    System.arraycopy(values, 0, soFar, 1, times.length);
    Vectors.sumForward(soFar);
    for (int i = 0; i < sums.length; i++) {
      double sum = soFar[timesFollowed[i]] - (timesMissed.length == 0 ? 0 : soFar[timesMissed[i]]);
      sums[i] += risk == null ? sum : risk[i] * sum;
    }
    for (CensoringGroup group : groups) {
      group.addOverTimes(values, risk, sums);
    }
  }

  /**
   * Subtracts each subject's influence on the sum over subjects and times of W r_i(t) (x_i
   * byColumn(t) - byMean(t)): their own part of it now, and their part in estimating W once every
   * stratum has been seen.
   */
  public void subtractExpected(
      RelativeRisks risks,
      double[] x,
      double[] byColumn,
      double[] byMean,
      double[] influence,
      WeightInfluence throughWeights) {
    double[] ofColumn = new double[subjects()];
    double[] opposite = new double[byMean.length];
    Vectors.add(opposite, -1, byColumn);

    risks.forEachProduct(
        (atTime, r) -> {
          double[] column = Vectors.times(atTime, opposite);
          double[] mean = Vectors.times(atTime, byMean);
          addOverTimes(column, r, ofColumn);
          addOverTimes(mean, r, influence);
          groups.forEach(group -> group.addInfluence(r, x, column, mean, throughWeights));
        });
    Vectors.addProduct(influence, x, ofColumn);
  }
}
