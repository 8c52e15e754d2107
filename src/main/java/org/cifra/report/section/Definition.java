package org.cifra.report.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.source.Condition;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;
import org.cifra.report.words.Verbatim;

/** Where an endpoint's subjects, times and causes come from, as facts for the methods. */
record Definition(
    List<Event> causes,
    List<Verbatim> censored,
    boolean derived,
    Records records,
    Timing time,
    List<Filter> population) {
  /** A column that must have one of some codes. */
  record Filter(Verbatim column, List<Verbatim> codes) {}

  /** Told by its codes, or else by a time of its own. */
  record Event(Cause cause, List<Verbatim> codes, Optional<Verbatim> at, List<Filter> when) {}

  record Records(Optional<Verbatim> file, List<Filter> where, Optional<Verbatim> status) {}

  record Length(TimeUnit unit, double days) {}

  record Timing(
      Verbatim column,
      Optional<Verbatim> from,
      boolean elapsed,
      TimeUnit unit,
      List<Length> lengths) {}

  static Definition of(Endpoint endpoint) {
    Endpoint.Time time = endpoint.time();
    return new Definition(
        endpoint.causesPrimaryFirst().stream().map(Definition::event).toList(),
        Verbatim.all(endpoint.censored()),
        endpoint.derived(),
        new Records(
            Optional.ofNullable(endpoint.source())
                .map(source -> new Verbatim(String.valueOf(source.file().getFileName()))),
            filters(endpoint.where()),
            Optional.ofNullable(endpoint.status()).map(Definition::name)),
        new Timing(
            name(time.column()),
            Optional.ofNullable(time.from()).map(Definition::name),
            time.elapsed(),
            time.unit(),
            Stream.of(time.unit(), time.report())
                .filter(unit -> unit != TimeUnit.DAYS)
                .map(unit -> new Length(unit, unit.days()))
                .toList()),
        filters(endpoint.population().conditions()));
  }

  private static Event event(Cause cause) {
    Optional<Occurrence> own = Optional.ofNullable(cause.occurrence());
    return new Event(
        cause,
        Verbatim.all(cause.codes()),
        own.map(Occurrence::at).map(Definition::name),
        filters(own.map(Occurrence::when).orElse(List.of())));
  }

  private static List<Filter> filters(List<Condition> conditions) {
    return conditions.stream()
        .map(
            condition ->
                new Filter(
                    name(condition.column()),
                    Verbatim.all(condition.codeTexts().stream().sorted().toList())))
        .toList();
  }

  private static Verbatim name(Name name) {
    return new Verbatim(name.text());
  }
}
