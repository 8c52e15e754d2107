package org.cifra.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.data.Trial;
import org.cifra.plan.Plan;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.interim.Monitored;
import org.cifra.stats.Confidence;
import org.cifra.stats.Seeds;
import org.cifra.stats.Times;

/** One endpoint as analyses and the report see it: its plan, its subjects, and its time scale. */
public interface AnalysisSet {
  /** The group of every subject, whose code is empty. */
  Level EVERYONE = new Level("", "All subjects");

  Plan plan();

  Trial.EndpointData data();

  TimeScale times();

  /** What {@link #of} gives. */
  record Loaded(Plan plan, Trial.EndpointData data, TimeScale times) implements AnalysisSet {}

  static AnalysisSet of(Plan plan, Trial.EndpointData data) {
    Cohort cohort = data.cohort();
    Variable.Categorical treatment = plan.treatment();
    double longest = cohort.outcomes().lastTime();
    List<double[]> arms =
        treatment == null
            ? List.of(cohort.outcomes().time())
            : treatment.levels().stream()
                .map(arm -> cohort.at(treatment, arm).outcomes().time())
                .filter(times -> times.length > 0)
                .toList();
    double inEveryArm =
        arms.stream()
            .mapToDouble(times -> times[times.length - 1])
            .filter(t -> t > 0)
            .min()
            .orElse(longest);
    double fewRemain =
        arms.stream()
            .mapToDouble(
                times -> times.length < TimeScale.FEW ? 0 : times[times.length - TimeScale.FEW])
            .min()
            .orElse(longest);
    double firstEntry = Arrays.stream(cohort.outcomes().sampling().entry()).min().orElse(-1);
    List<Double> timepoints = data.endpoint().timepoints();
    OptionalDouble horizon = data.endpoint().estimand().horizon();
    return new Loaded(
        plan,
        data,
        TimeScale.of(
                timepoints,
                data.endpoint().time().report(),
                plan.shells() ? 0 : firstEntry,
                longest,
                inEveryArm)
            .endingAt(
                timepoints.isEmpty()
                    ? horizon.stream().filter(t -> !Times.after(t, inEveryArm)).findAny()
                    : OptionalDouble.empty())
            .after(
                Math.max(
                    data.endpoint().further().landmark().orElse(-1),
                    timepoints.isEmpty() ? firstEntry : -1))
            .withCurves(
                horizon, plan.shells() ? longest : fewRemain, data.endpoint().time().report()));
  }

  default Endpoint endpoint() {
    return data().endpoint();
  }

  default Cohort cohort() {
    return data().cohort();
  }

  default Optional<Trial.Calendar> calendar() {
    return Optional.ofNullable(data().calendar());
  }

  /** Those of its tests that are looked at more than once. */
  default List<Monitored> monitored() {
    return Optional.ofNullable(plan().monitoring())
        .map(look -> look.of(endpoint()))
        .orElse(List.of());
  }

  default Optional<Variable.Categorical> treatment() {
    return Optional.ofNullable(plan().treatment());
  }

  /** The arms; in a study of one cohort, everyone. */
  default List<Level> arms() {
    return treatment().map(Variable.Categorical::levels).orElse(List.of(EVERYONE));
  }

  /** The arms, and then everyone together. */
  default List<Level> armsAndTotal() {
    return Stream.concat(arms().stream(), Stream.of(EVERYONE)).distinct().toList();
  }

  /** Each arm against the reference. */
  default List<Term> comparisons() {
    return Term.of(treatment().stream().toList());
  }

  default Cohort subjects(Level arm) {
    return arm.equals(EVERYONE) ? cohort() : cohort().at(treatment().orElseThrow(), arm);
  }

  /** The primary cause, then the others. */
  default List<Cause> causes() {
    return endpoint().causesPrimaryFirst();
  }

  /** The variables of the main model; none for one cohort without {@code adjust}. */
  default List<Variable> mainVariables() {
    return plan().withTreatment(endpoint().adjust());
  }

  /** The subject's id, or their place in the file. */
  default String name(Cohort subjects, int subject) {
    return data().nameOfRecord().apply(subjects.record(subject));
  }

  /** The random numbers for one purpose, which nothing else draws from. */
  default Seeds seeds(String purpose, Cause cause) {
    return new Seeds(plan().methods().seed()).of(purpose).of(cause.id());
  }

  default Confidence confidence() {
    return new Confidence(plan().methods().confidence());
  }

  /** Whether this is the follow-up for adverse events, and no endpoint. */
  default boolean isSafety() {
    return plan().safety() != null && endpoint().id().equals(Safety.ID);
  }
}
