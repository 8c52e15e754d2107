package org.cifra.report.section;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.IntercurrentEvent;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.source.Condition;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;
import org.cifra.report.words.Verbatim;
import org.jspecify.annotations.Nullable;

/** Where an endpoint's subjects, times and causes come from, as facts for the methods. */
record Definition(
    List<Event> causes,
    List<Verbatim> censored,
    boolean derived,
    Records records,
    Timing time,
    List<Filter> population,
    List<Intercurrent> intercurrent,
    Optional<Verbatim> armColumn) {
  /** A column that must have one of some codes. */
  record Filter(Verbatim column, List<Verbatim> codes) {}

  /** A cause, or a component of one: told by its codes, or else by a time of its own. */
  record Source(String label, List<Verbatim> codes, Optional<Verbatim> at, List<Filter> when) {}

  /** It has no sources if it is an intercurrent event. */
  record Event(Cause cause, boolean composite, List<Source> sources) {}

  record Intercurrent(Source source, double plus, IntercurrentEvent.Strategy strategy) {}

  /** A covariate's level that has several codes. */
  record Pool(Variable variable, Level level, List<Verbatim> codes) {}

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
        filters(endpoint.population().conditions()),
        endpoint.estimand().intercurrent().stream()
            .map(
                event ->
                    new Intercurrent(
                        source(event.label(), List.of(), event.occurrence()),
                        event.plus(),
                        event.strategy()))
            .toList(),
        Optional.ofNullable(endpoint.estimand().treatmentColumn()).map(Definition::name));
  }

  private static Event event(Cause cause) {
    return new Event(
        cause,
        cause.composite(),
        cause.components().stream()
            .map(one -> source(one.label(), one.codes(), one.occurrence()))
            .toList());
  }

  private static Source source(String label, List<String> codes, @Nullable Occurrence occurrence) {
    Optional<Occurrence> own = Optional.ofNullable(occurrence);
    return new Source(
        label,
        Verbatim.all(codes),
        own.map(Occurrence::at).map(Definition::name),
        filters(own.map(Occurrence::when).orElse(List.of())));
  }

  /** Whether the two take their causes and times from the data in the same way. */
  boolean readsLike(Definition other) {
    Function<Definition, List<Object>> parts =
        one ->
            List.of(
                one.causes.stream()
                    .map(Event::sources)
                    .filter(sources -> !sources.isEmpty())
                    .toList(),
                one.censored,
                one.records,
                one.time);
    return parts.apply(this).equals(parts.apply(other));
  }

  static List<Pool> pools(Plan plan) {
    return plan.covariates().stream()
        .filter(Variable.Categorical.class::isInstance)
        .map(Variable.Categorical.class::cast)
        .flatMap(
            variable ->
                variable.levels().stream()
                    .filter(Level::pooled)
                    .map(level -> new Pool(variable, level, Verbatim.all(level.inData()))))
        .toList();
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
