package org.cifra.analysis.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Results;
import org.cifra.data.AdverseEvents;
import org.cifra.data.Trial;
import org.cifra.stats.Workers;

/**
 * Runs analyses on a trial: first those of each endpoint, and then those of the trial as a whole.
 */
public final class Schedule {
  private final List<Step> steps = new ArrayList<>();

  /** The steps keep their order, except that each waits for those whose results it reads. */
  public Schedule(List<Step> listed) {
    List<Step> waiting = new ArrayList<>(listed);
    while (!waiting.isEmpty()) {
      Step next =
          waiting.stream()
              .filter(step -> waiting.stream().noneMatch(step::follows))
              .findFirst()
              .orElseThrow(
                  () -> new IllegalStateException("analyses wait for each other: " + waiting));
      waiting.remove(next);
      steps.add(next);
    }
  }

  /**
   * Those that are run on the endpoint, in order. Nothing else looks at the plan's {@code skip}.
   */
  public List<Analysis> of(AnalysisSet set) {
    return chosen(set, steps.stream().filter(step -> step.ignoredOn(set).isEmpty()).toList());
  }

  private List<Findings.NotRun> notRun(AnalysisSet set) {
    List<Analysis> otherwise = chosen(set, steps);
    return steps.stream()
        .filter(step -> otherwise.contains(step.analysis()) && !step.ignoredOn(set).isEmpty())
        .map(step -> new Findings.NotRun(step.analysis(), step.ignoredOn(set)))
        .toList();
  }

  private static List<Analysis> chosen(AnalysisSet set, List<Step> steps) {
    List<Analysis> chosen = new ArrayList<>();
    for (Step step : steps) {
      Analysis analysis = step.analysis();
      boolean skipped = set.plan().skipped().contains(analysis.name());
      boolean unblinds = analysis.namesSubjects() && set.plan().masked();
      boolean supplied =
          step.needs().stream().allMatch(need -> chosen.stream().anyMatch(need::isInstance));
      boolean wanted = step.targets().contains(Step.Target.of(set));
      if (wanted && !skipped && !unblinds && supplied && analysis.applies(set)) {
        chosen.add(analysis);
      }
    }
    return chosen;
  }

  List<Findings> run(Trial trial, Consumer<String> progress, DoubleConsumer share) {
    List<Findings> all = new ArrayList<>();
    for (Trial.EndpointData data :
        Stream.concat(
                trial.endpoints().stream(),
                Stream.ofNullable(trial.safety()).map(AdverseEvents::followed))
            .toList()) {
      AnalysisSet set = AnalysisSet.of(trial.plan(), data);
      Findings findings = new Findings(set, of(set), notRun(set), new Results());
      Models models = new Models(set, new Workers(share));
      for (Analysis analysis : findings.analyses()) {
        if (analysis instanceof Analysis.OfEndpoint ofEndpoint) {
          progress.accept(data.endpoint().label() + ": " + analysis.name().keyword());
          ofEndpoint.run(set, models, findings.results());
        } else if (analysis instanceof Analysis.OfAdverseEvents ofEvents) {
          progress.accept(data.endpoint().label());
          ofEvents.run(set, requireNonNull(trial.safety()), new Workers(share), findings.results());
        }
      }
      all.add(findings);
    }
    for (Step step : steps) {
      if (step.analysis() instanceof Analysis.OfTrial ofTrial) {
        ofTrial.run(all.stream().filter(one -> one.analyses().contains(ofTrial)).toList());
      }
    }
    return all;
  }
}
