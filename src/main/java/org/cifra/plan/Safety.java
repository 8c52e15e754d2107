package org.cifra.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.source.Condition;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.text.Name;
import org.jspecify.annotations.Nullable;

/**
 * How the adverse events are read and shown.
 *
 * @param followUp the subjects' time at risk, whose causes are the competing events
 * @param source a row for each event
 * @param system null if the terms are not grouped
 * @param at the time of the incidences, if the plan gives one
 * @param atLeast the incidence that a term must reach in some arm to be printed
 */
public record Safety(
    Endpoint followUp,
    DataSource source,
    List<Condition> where,
    Name onset,
    @Nullable Name system,
    Name term,
    List<EventSet> sets,
    OptionalDouble at,
    double atLeast) {
  /** Stands for an endpoint's id in results.csv. */
  public static final String ID = "safety";

  /** The records that meet some conditions. */
  public record EventSet(String id, String label, List<Condition> where) {}

  public Stream<Condition> conditions() {
    return Stream.concat(where.stream(), sets.stream().flatMap(set -> set.where.stream()));
  }

  /** Those by which records are selected or grouped. */
  public Stream<Name> columns() {
    return Stream.of(
            Stream.ofNullable(system), Stream.of(term), conditions().map(Condition::column))
        .flatMap(names -> names);
  }
}
