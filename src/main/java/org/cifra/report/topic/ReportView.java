package org.cifra.report.topic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.result.Results;
import org.cifra.data.Trial;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.words.PageWords;
import org.cifra.report.words.Setting;
import org.cifra.report.words.Wording;

/** What one report is written from: its results, and its words. */
public final class ReportView {
  private final TrialResults results;
  private final Wording wording;
  private final Setting setting;
  private final List<EndpointView> endpoints;
  private final Optional<EndpointView> safety;

  public ReportView(TrialResults results, Wording wording) {
    this.results = results;
    this.wording = wording;
    setting = Setting.of(results.plan());
    List<EndpointView> all =
        results.findings().stream()
            .map(
                findings ->
                    new EndpointView(
                        this, findings, wording, setting.within(findings.set().endpoint())))
            .toList();
    endpoints = all.stream().filter(view -> !view.isSafety()).toList();
    safety = all.stream().filter(AnalysisSet::isSafety).findFirst();
  }

  public <W> W words(Class<W> type) {
    return wording.of(type, setting);
  }

  public TrialResults.Audience audience() {
    return results.audience();
  }

  public Trial trial() {
    return results.trial();
  }

  public Plan plan() {
    return results.plan();
  }

  /** The results of the plan's scenarios. */
  public Results design() {
    return results.design();
  }

  public List<EndpointView> endpoints() {
    return endpoints;
  }

  /** The endpoints that have a monitored test. */
  public List<EndpointView> monitored() {
    return endpoints.stream().filter(view -> !view.monitored().isEmpty()).toList();
  }

  /** The adverse events' subjects and results, if the plan has any. */
  public Optional<EndpointView> safety() {
    return safety;
  }

  /** A list of the cautions that were raised, or a line that none was. */
  public Block cautions(List<Text> raised) {
    PageWords words = words(PageWords.class);
    return new Block.Bullets(
        words.cautions(), raised.isEmpty() ? List.of(words.noCautions()) : raised);
  }

  public EndpointView of(Endpoint endpoint) {
    return endpoints.stream()
        .filter(view -> view.endpoint().equals(endpoint))
        .findFirst()
        .orElseThrow();
  }

  /** Those that are not a sensitivity analysis of another. */
  public List<EndpointView> mainEndpoints() {
    return endpoints.stream().filter(view -> !view.endpoint().standing().variant()).toList();
  }

  public List<EndpointView> variantsOf(EndpointView parent) {
    return endpoints.stream()
        .filter(view -> parent.endpoint().id().equals(view.endpoint().standing().parent()))
        .toList();
  }

  /** The endpoints, and then the adverse events. */
  public List<EndpointView> followed() {
    return Stream.concat(endpoints.stream(), safety.stream()).toList();
  }
}
