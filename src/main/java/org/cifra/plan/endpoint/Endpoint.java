package org.cifra.plan.endpoint;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cifra.plan.source.Condition;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;
import org.jspecify.annotations.Nullable;

/**
 * A time to the first of one or more causes.
 *
 * @param source the endpoint's own file, which is joined to the plan's on the subject
 * @param where selects the records of this endpoint, such as one ADaM parameter
 * @param status null if every cause has a time of its own
 * @param timepoints ascending, in the report unit; empty if the plan names none
 */
public record Endpoint(
    String id,
    String label,
    Population population,
    @Nullable DataSource source,
    List<Condition> where,
    Time time,
    @Nullable Name status,
    List<String> censored,
    List<Cause> causes,
    Cause primary,
    List<Double> timepoints,
    List<Variable> adjust,
    List<Variable.Categorical> strata,
    FurtherMethods further,
    Dependence dependence,
    Estimand estimand,
    CohortDesign design,
    Standing standing) {

  /**
   * The last contact, its unit, and the unit of every time in the results.
   *
   * @param from the date of entry, if the endpoint's times are dates
   */
  public record Time(
      Name column, @Nullable Name from, TimeUnit unit, TimeUnit report, Counting counting) {
    public boolean elapsed() {
      return counting == Counting.ELAPSED;
    }
  }

  /** How dates become a time. */
  public enum Counting {
    /** Whole days, of which that of entry is the first; the plan does not say. */
    DAYS_BY_DEFAULT,
    /** The same, because the plan says so. */
    DAYS,
    /** From one moment to the other, with the times of day. */
    ELAPSED
  }

  /** Whether the first event has to be found among several times. */
  public boolean derived() {
    return components().anyMatch(component -> component.occurrence() != null);
  }

  /** Those of every cause, in the plan's order. */
  public Stream<Component> components() {
    return causes.stream().flatMap(cause -> cause.components().stream());
  }

  /** Everything of this endpoint that has a time of its own. */
  public List<Occurrence> occurrences() {
    return Stream.of(
            components().map(Component::occurrence).filter(Objects::nonNull),
            estimand.intercurrent().stream().map(IntercurrentEvent::occurrence),
            further.onsets().stream().map(Variable.Onset::occurrence))
        .flatMap(all -> all)
        .toList();
  }

  /** Whether a model, a test or a subgroup of this endpoint has the covariate. */
  public boolean uses(Variable covariate) {
    return adjust.contains(covariate)
        || strata.contains(covariate)
        || further.subgroups().contains(covariate);
  }

  /** Whether some of its censoring may not be independent. */
  public boolean hasInformativeCensoring() {
    return !dependence.informative().isEmpty()
        || !estimand.under(IntercurrentEvent.Strategy.HYPOTHETICAL).isEmpty();
  }

  /** Without competing causes the endpoint is ordinary survival. */
  public boolean hasCompetingCauses() {
    return causes.size() > 1;
  }

  /** The order of the report: the primary cause, then the others as the plan lists them. */
  public List<Cause> causesPrimaryFirst() {
    return Stream.concat(Stream.of(primary), causes.stream()).distinct().toList();
  }
}
