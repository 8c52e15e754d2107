package org.cifra.analysis.interim;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.stats.curve.StepCurve;

/** Enrolment and events on the calendar, and the completeness of follow-up. It needs dates. */
public final class Conduct implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("conduct");
  public static final Key KEY = Key.of(NAME);
  public static final Key ENROLMENT = KEY.variant("enrolment");
  public static final Key WITH_EVENT = KEY.variant("with-event");
  public static final Key FINISHED = KEY.variant("finished");
  public static final Key UP_TO_DATE = KEY.variant("up-to-date");
  public static final Key OVERDUE = KEY.variant("overdue");

  private static final int MOST_PERIODS = 10;

  /** The last day of each period of the calendar that is reported. */
  public record Periods(List<LocalDate> ends) {}

  public static Key upTo(LocalDate end) {
    return KEY.within("to=" + end);
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    CalendarTimes.of(set).ifPresent(calendar -> put(set, calendar, results));
  }

  private static void put(AnalysisSet set, CalendarTimes calendar, Results results) {
    StepCurve entries = calendar.entries();
    int subjects = calendar.entry().length;
    results.put(ENROLMENT, "first-date", calendar.start());
    results.put(ENROLMENT, "last-date", entries.time()[subjects - 1]);
    results.putForPlot(ENROLMENT, entries);
    Periods periods =
        periods(
            LocalDate.ofEpochDay((long) calendar.start()),
            LocalDate.ofEpochDay((long) calendar.asOf()));
    results.putForPlot(ENROLMENT, periods);
    double before = 0;
    for (LocalDate end : periods.ends) {
      double entered = countBy(entries, end);
      results.put(upTo(end), "date", (double) end.toEpochDay());
      results.put(upTo(end), "entered", entered - before);
      results.put(upTo(end), "n", entered);
      before = entered;
    }
    for (Cause cause : set.causes()) {
      StepCurve events = calendar.events(cause.number());
      results.putForPlot(KEY.cause(cause), events);
      periods.ends.forEach(end -> results.put(upTo(end).cause(cause), "n", countBy(events, end)));
    }
    int unfinished = calendar.unfinished().length;
    int followed = calendar.stillFollowed().size();
    Subjects.putShare(results, WITH_EVENT, subjects - unfinished - calendar.finished(), subjects);
    if (set.endpoint().estimand().endsFollowUp()) {
      Subjects.putShare(results, FINISHED, calendar.finished(), subjects);
    }
    Subjects.putShare(results, UP_TO_DATE, followed, subjects);
    Subjects.putShare(results, OVERDUE, unfinished - followed, subjects);
    double potential = calendar.exposure() + calendar.unseen();
    results.put(KEY, "observed-years", calendar.exposure() / TimeUnit.YEARS.days());
    results.put(KEY, "potential-years", potential / TimeUnit.YEARS.days());
    results.put(KEY, "completeness", calendar.exposure() / potential);
  }

  private static double countBy(StepCurve counted, LocalDate end) {
    return counted.before(new double[] {end.toEpochDay() + 1.0})[0];
  }

  /** Months, quarters, half-years or years: the shortest of which there are not too many. */
  private static Periods periods(LocalDate first, LocalDate last) {
    int from = first.getYear() * 12 + first.getMonthValue() - 1;
    int to = last.getYear() * 12 + last.getMonthValue() - 1;
    int months =
        IntStream.of(1, 3, 6, 12, 24, 60, 120)
            .filter(length -> to / length - from / length < MOST_PERIODS)
            .findFirst()
            .orElse(1200);
    return new Periods(
        IntStream.rangeClosed(from / months, to / months)
            .mapToObj(
                period -> LocalDate.of(0, 1, 1).plusMonths((period + 1L) * months).minusDays(1))
            .map(end -> end.isAfter(last) ? last : end)
            .toList());
  }
}
