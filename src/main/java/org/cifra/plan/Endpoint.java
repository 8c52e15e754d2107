package org.cifra.plan;

import java.util.List;
import java.util.stream.Stream;

/**
 * A time to the first of one or more causes.
 *
 * @param timepoints ascending, in the report unit; empty if the plan names none
 */
public record Endpoint(
    String id,
    String label,
    Population population,
    Time time,
    Name status,
    List<String> censored,
    List<Cause> causes,
    Cause primary,
    List<Double> timepoints,
    List<Variable> adjust,
    List<Variable.Categorical> strata) {

  /** The column of times, their unit there, and the unit of every time in the results. */
  public record Time(Name column, TimeUnit unit, TimeUnit report) {}

  /** Without competing causes the endpoint is ordinary survival. */
  public boolean hasCompetingCauses() {
    return causes.size() > 1;
  }

  /** The order of the report: the primary cause, then the others as the plan lists them. */
  public List<Cause> causesPrimaryFirst() {
    return Stream.concat(Stream.of(primary), causes.stream()).distinct().toList();
  }
}
