package org.cifra.analysis.interim;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.interim.Monitored;
import org.cifra.stats.Band;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.interim.EventForecast;

/** The pooled events against the number planned, and when the last of them may come. */
public final class Projection implements Analysis.OfEndpoint {
  private static final Key KEY = Key.of(Conduct.NAME).variant("projection");

  /** Enrolment goes on at its rate over so many days before the cut-off. */
  public static final int RECENT_DAYS = 180;

  private static final int PLOTTED_DATES = 60;

  @Override
  public AnalysisName name() {
    return Conduct.NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !set.monitored().isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    set.monitored().forEach(test -> put(set, test, results));
  }

  public static Key key(AnalysisSet set, Monitored test) {
    return KEY.within(test.subset()).cause(test.causeIn(set.endpoint()));
  }

  private static void put(AnalysisSet set, Monitored test, Results results) {
    Interim interim = requireNonNull(set.plan().interim());
    Cause cause = test.causeIn(set.endpoint());
    int events = set.cohort().outcomes().count(cause.number());
    // Shells show the usual case, in which events are still to come.
    int target = set.plan().shells() ? events + 1 : interim.plannedInAllArms(test);
    Key key = key(set, test);
    results.put(key, "events", events);
    results.put(key, "planned", target);
    results.put(key, "proportion", (double) events / target);
    CalendarTimes calendar = CalendarTimes.of(set).orElse(null);
    if (calendar == null || events == 0) {
      Estimate none =
          Estimate.none(
              calendar == null
                  ? "the endpoint’s times are not dates"
                  : "there are no events yet to project from");
      Stream.of("date", "earliest-date", "latest-date")
          .forEach(statistic -> results.put(key, statistic, none));
    } else if (events >= target) {
      Stream.of("date", "earliest-date", "latest-date")
          .forEach(
              statistic ->
                  results.put(key, statistic, calendar.events(cause.number()).time()[target - 1]));
    } else {
      put(
          forecast(calendar, events, interim, set.endpoint()),
          calendar,
          target,
          set.confidence().z(),
          key,
          results);
    }
  }

  private static EventForecast forecast(
      CalendarTimes calendar, int events, Interim interim, Endpoint endpoint) {
    int subjects = calendar.entry().length;
    List<EventForecast.Followed> followed = calendar.stillFollowed();
    double days = Math.min(RECENT_DAYS, calendar.asOf() - calendar.start() + 1);
    double rate =
        Arrays.stream(calendar.entry()).filter(date -> date > calendar.asOf() - days).count()
            / days;
    double horizon = endpoint.estimand().end() * endpoint.time().report().days();
    int toEnrol = rate == 0 ? 0 : Math.max(0, interim.plannedSubjects().orElse(0) - subjects);
    return new EventForecast(
        events,
        subjects - events - followed.size() - calendar.reachedHorizon(horizon),
        calendar.exposure(),
        followed,
        toEnrol,
        rate,
        horizon);
  }

  private static void put(
      EventForecast forecast,
      CalendarTimes calendar,
      int target,
      double z,
      Key key,
      Results results) {
    int needed = target - forecast.events();
    double[] days =
        DoubleStream.of(0, z, -z)
            .map(deviations -> Math.ceil(forecast.timeUntil(needed, deviations)))
            .toArray();
    List<String> statistics = List.of("date", "earliest-date", "latest-date");
    for (int i = 0; i < days.length; i++) {
      results.put(
          key,
          statistics.get(i),
          Double.isFinite(days[i])
              ? Estimate.of(calendar.asOf() + days[i])
              : Estimate.none(
                  (i == 2
                          ? "the planned events may never"
                          : "the planned events are not expected to")
                      + " be reached with these subjects"));
    }
    results.put(key, "to-enrol", forecast.toEnrol());

    double past = calendar.asOf() - calendar.start() + 1;
    double shown =
        Math.max(
            past / 4, 1.1 * Arrays.stream(days).filter(Double::isFinite).max().orElse(2 * past));
    results.putForPlot(
        key,
        Band.over(
            calendar.asOf(),
            calendar.asOf() + shown,
            PLOTTED_DATES,
            date -> {
              DoubleFunction<Estimate> count =
                  deviations ->
                      Estimate.of(
                          forecast.events()
                              + Math.max(0, forecast.further(date - calendar.asOf(), deviations)));
              return new Interval(count.apply(0), Estimate.of(0), count.apply(-z), count.apply(z));
            }));
  }
}
