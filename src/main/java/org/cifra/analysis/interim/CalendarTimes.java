package org.cifra.analysis.interim;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.data.Cohort;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.curve.StepCurve;

/**
 * An endpoint's subjects on the calendar. Dates are counts of days from 1970-01-01.
 *
 * @param exit the date of the event, or of the last contact
 * @param asOf the cut-off, or else the latest contact
 */
record CalendarTimes(double[] entry, double[] exit, int[] cause, double asOf, int overdueDays) {
  static Optional<CalendarTimes> of(AnalysisSet set) {
    Cohort cohort = set.cohort();
    return set.calendar()
        .map(
            calendar -> {
              int[] records = IntStream.range(0, cohort.size()).map(cohort::record).toArray();
              return new CalendarTimes(
                  Rows.pick(calendar.entry(), records),
                  Rows.pick(calendar.exit(), records),
                  cohort.outcomes().cause(),
                  calendar.asOf(),
                  requireNonNull(set.plan().interim()).overdueDays());
            });
  }

  double start() {
    return Arrays.stream(entry).min().orElseThrow();
  }

  /** The days on which the subjects were followed. */
  double exposure() {
    return IntStream.range(0, entry.length).mapToDouble(i -> exit[i] - entry[i] + 1).sum();
  }

  /**
   * For each subject without an event, the days from their last contact to the cut-off; ascending.
   */
  double[] unseen() {
    return IntStream.range(0, entry.length)
        .filter(i -> cause[i] == Outcomes.CENSORED)
        .mapToDouble(i -> asOf - exit[i])
        .sorted()
        .toArray();
  }

  /** The same, for those who are not overdue. */
  double[] stillFollowed() {
    return Arrays.stream(unseen()).filter(days -> days <= overdueDays).toArray();
  }

  /** How many had entered by each date. */
  StepCurve entries() {
    return counted(entry);
  }

  StepCurve events(int wanted) {
    return counted(Rows.pick(exit, Rows.equalTo(cause, wanted)));
  }

  private StepCurve counted(double[] dates) {
    return new StepCurve(
        0,
        Arrays.stream(dates).sorted().toArray(),
        IntStream.rangeClosed(1, dates.length).asDoubleStream().toArray(),
        asOf);
  }
}
