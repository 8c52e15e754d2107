package org.cifra.report.topic;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.TimeScale;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.data.Trial;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Plan;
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
}
