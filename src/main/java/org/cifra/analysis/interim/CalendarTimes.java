package org.cifra.analysis.interim;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.data.Cohort;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.interim.EventForecast;

/**
 * An endpoint's subjects on the calendar. Dates are counts of days from 1970-01-01.
 *
 * @param exit the date of the event, or of the last contact
 * @param due the last date on which the plan follows each subject
 * @param asOf the cut-off, or else the latest contact
 */
record CalendarTimes(
    double[] entry, double[] exit, double[] due, int[] cause, double asOf, int overdueDays) {
  static Optional<CalendarTimes> of(AnalysisSet set) {
    Cohort cohort = set.cohort();
    return set.calendar()
        .map(
            calendar -> {
              int[] records = IntStream.range(0, cohort.size()).map(cohort::record).toArray();
              return new CalendarTimes(
                  Rows.pick(calendar.entry(), records),
                  Rows.pick(calendar.exit(), records),
                  Rows.pick(calendar.due(), records),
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

  /** Those without an event whose follow-up has not yet reached its planned end. */
  int[] unfinished() {
    return Rows.where(entry.length, i -> cause[i] == Outcomes.CENSORED && exit[i] < due[i]);
  }

  /** Those without an event whose follow-up has. */
  int finished() {
    return Rows.count(cause, Outcomes.CENSORED) - unfinished().length;
  }

  /** The days on which subjects should have been followed, and were not. */
  double unseen() {
    return Arrays.stream(unfinished()).mapToDouble(i -> Math.min(asOf, due[i]) - exit[i]).sum();
  }

  /** Those of the unfinished who are not overdue, in an order that the file's does not decide. */
  List<EventForecast.Followed> stillFollowed() {
    return Arrays.stream(unfinished())
        .filter(i -> asOf - exit[i] <= overdueDays)
        .mapToObj(i -> new EventForecast.Followed(asOf - exit[i], due[i] - exit[i]))
        .sorted(
            Comparator.comparingDouble(EventForecast.Followed::unseen)
                .thenComparingDouble(EventForecast.Followed::remaining))
        .toList();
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

  /** Those who were followed without an event for the whole of a horizon of so many days. */
  int reachedHorizon(double days) {
    return Rows.where(
            entry.length,
            i ->
                cause[i] == Outcomes.CENSORED && exit[i] >= due[i] && exit[i] - entry[i] + 2 > days)
        .length;
  }
}
