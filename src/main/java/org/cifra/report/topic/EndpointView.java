package org.cifra.report.topic;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.TimeScale;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.data.Trial;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Standing;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.report.words.Setting;
import org.cifra.report.words.Wording;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Effect;

/** An endpoint as a topic sees it: its subjects, what was run and found, and the words for it. */
public final class EndpointView implements AnalysisSet {
  private final ReportView report;
  private final Findings findings;
  private final Wording wording;
  private final Setting setting;

  EndpointView(ReportView report, Findings findings, Wording wording, Setting setting) {
    this.report = report;
    this.findings = findings;
    this.wording = wording;
    this.setting = setting;
  }

  @Override
  public Plan plan() {
    return findings.set().plan();
  }

  @Override
  public Trial.EndpointData data() {
    return findings.set().data();
  }

  @Override
  public TimeScale times() {
    return findings.set().times();
  }

  public ReportView report() {
    return report;
  }

  public Results results() {
    return findings.results();
  }

  public <W> W words(Class<W> type) {
    return wording.of(type, setting);
  }

  public Terms terms() {
    return words(Terms.class);
  }

  public List<Findings.NotRun> notRun() {
    return findings.notRun();
  }

  public boolean ran(AnalysisName name) {
    return findings.analyses().stream().anyMatch(analysis -> analysis.name().equals(name));
  }

  public boolean ran(Analysis analysis) {
    return findings.analyses().contains(analysis);
  }

  /** The hazards whose test of the arms was run. */
  public List<Hazard> tested() {
    return Hazard.of(this).stream().filter(hazard -> ran(hazard.armTest())).toList();
  }

  /** The hazards whose proportionality was checked. */
  public List<Hazard> checked() {
    return Hazard.of(this).stream().filter(hazard -> ran(hazard.check())).toList();
  }

  /** The effect in each of the endpoint's models. */
  public Stream<Effect> effects(Function<Hazard, Key> key) {
    return Hazard.of(this).stream().map(key).map(results()::effect);
  }

  /** The test in each of the endpoint's models. */
  public Stream<ChiSquare> tests(Function<Hazard, Key> key) {
    return Hazard.of(this).stream().map(key).map(results()::test);
  }

  public boolean ran(Class<? extends Analysis> kind) {
    return findings.analyses().stream().anyMatch(kind::isInstance);
  }

  /** The margins that the plan sets on these measures of a comparison. */
  public List<Double> margins(Cause cause, Term term, Measure... measures) {
    return plan().testing().of(endpoint()).stream()
        .filter(
            one ->
                one.cause().equals(cause)
                    && one.arm().equals(term.level())
                    && List.of(measures).contains(one.measure())
                    && one.claim() != Hypothesis.Claim.SUPERIORITY)
        .flatMap(one -> one.margins().stream())
        .distinct()
        .toList();
  }

  /** The plan's last timepoint may lie beyond an arm's follow-up, as at an early look. */
  public double lastKnownTimepoint() {
    Key key = Curves.INCIDENCE.cause(endpoint().primary());
    List<Level> followed =
        arms().stream()
            .filter(arm -> results().count(Subjects.ANALYSED.group(arm), "n") > 0)
            .toList();
    return times().timepoints().stream()
        .filter(
            t ->
                followed.stream()
                    .allMatch(arm -> results().number(key.group(arm).at(t), "estimate").exists()))
        .max(Double::compare)
        .orElse(times().timepoints().get(0));
  }

  /**
   * How deeply it is printed. Where no endpoint is called primary, the first without a role is
   * printed as one.
   */
  public Standing.Role role() {
    List<Standing> all =
        report.mainEndpoints().stream().map(view -> view.endpoint().standing()).toList();
    boolean first =
        all.stream().noneMatch(one -> one.role() == Standing.Role.PRIMARY)
            && report.mainEndpoints().stream()
                .filter(view -> view.endpoint().standing().role() == null)
                .findFirst()
                .equals(Optional.of(this));
    return Objects.requireNonNullElse(
        endpoint().standing().role(), first ? Standing.Role.PRIMARY : Standing.Role.SECONDARY);
  }
}
