package org.cifra.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.data.Trial;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.interim.Interim;
import org.cifra.stats.Confidence;
import org.cifra.stats.Seeds;

/** One endpoint as analyses and the report see it: its plan, its subjects, and its time scale. */
public record AnalysisSet(Plan plan, Trial.EndpointData data, TimeScale times) {
  /** The group of every subject, whose code is empty. */
  public static final Level EVERYONE = new Level("", "All subjects");

  public static AnalysisSet of(Plan plan, Trial.EndpointData data) {
    Cohort cohort = data.cohort();
    Variable.Categorical treatment = plan.treatment();
    double longest = cohort.outcomes().lastTime();
    double inEveryArm =
        treatment == null
            ? longest
            : treatment.levels().stream()
                .mapToDouble(arm -> cohort.at(treatment, arm).outcomes().lastTime())
                .filter(t -> t > 0)
                .min()
                .orElse(longest);
    return new AnalysisSet(
        plan,
        data,
        TimeScale.of(
                data.endpoint().timepoints(), data.endpoint().time().report(), longest, inEveryArm)
            .after(data.endpoint().further().landmark().orElse(-1)));
  }

  public Endpoint endpoint() {
    return data.endpoint();
  }

  public Cohort cohort() {
    return data.cohort();
  }

  public Optional<Trial.Calendar> calendar() {
    return Optional.ofNullable(data.calendar());
  }

  /** The interim look, if this is the endpoint that it monitors. */
  public Optional<Interim> monitored() {
    return Optional.ofNullable(plan.interim()).filter(interim -> interim.monitors(endpoint()));
  }

  public Optional<Variable.Categorical> treatment() {
    return Optional.ofNullable(plan.treatment());
  }

  /** The arms; in a study of one cohort, everyone. */
  public List<Level> arms() {
    return treatment().map(Variable.Categorical::levels).orElse(List.of(EVERYONE));
  }

  /** The arms, and then everyone together. */
  public List<Level> armsAndTotal() {
    return Stream.concat(arms().stream(), Stream.of(EVERYONE)).distinct().toList();
  }

  /** Each arm against the reference. */
  public List<Term> comparisons() {
    return Term.of(treatment().stream().toList());
  }

  public Cohort subjects(Level arm) {
    return arm.equals(EVERYONE) ? cohort() : cohort().at(treatment().orElseThrow(), arm);
  }

  /** The primary cause, then the others. */
  public List<Cause> causes() {
    return endpoint().causesPrimaryFirst();
  }

  /** The variables of the main model; none for one cohort without {@code adjust}. */
  public List<Variable> mainVariables() {
    return plan.withTreatment(endpoint().adjust());
  }

  /** Whether an analysis that means something only with competing causes is to be run. */
  public boolean competingRuns(AnalysisName analysis) {
    return endpoint().hasCompetingCauses() && plan.runs(analysis);
  }

  /** The subject's id, or their place in the file. */
  public String name(Cohort subjects, int subject) {
    return data.nameOfRecord().apply(subjects.record(subject));
  }

  /** The random numbers for one purpose, which nothing else draws from. */
  public Seeds seeds(String purpose, Cause cause) {
    return new Seeds(plan.methods().seed()).of(purpose).of(cause.id());
  }

  public Confidence confidence() {
    return new Confidence(plan.methods().confidence());
  }
}
