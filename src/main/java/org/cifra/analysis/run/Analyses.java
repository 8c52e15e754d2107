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
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.checks.Influence;
import org.cifra.analysis.checks.ModelChecks;
import org.cifra.analysis.checks.ResidualTests;
import org.cifra.analysis.dependence.Fractions;
import org.cifra.analysis.dependence.NetRisks;
import org.cifra.analysis.dependence.TippingPoints;
import org.cifra.analysis.dependence.WorstCases;
import org.cifra.analysis.design.DesignAgainstData;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.hazards.CensoringComplete;
import org.cifra.analysis.hazards.HazardRatios;
import org.cifra.analysis.hazards.LunnMcNeil;
import org.cifra.analysis.hazards.ObservedExpected;
import org.cifra.analysis.hazards.TimeDependent;
import org.cifra.analysis.hazards.TimeVaryingEffects;
import org.cifra.analysis.incidence.AbsoluteEffects;
import org.cifra.analysis.incidence.ArmTests;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.Predictions;
import org.cifra.analysis.incidence.RiskMeasures;
import org.cifra.analysis.incidence.RiskSetSizes;
import org.cifra.analysis.interim.Conduct;
import org.cifra.analysis.interim.Monitoring;
import org.cifra.analysis.interim.Projection;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subgroups.Subgroups;
import org.cifra.analysis.subjects.Baseline;
import org.cifra.analysis.subjects.FollowUp;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.data.Trial;
import org.cifra.stats.Workers;

/** Runs every analysis on every endpoint. */
public final class Analyses {
  private record Step(String description, Analysis analysis) {}

  private static final List<Step> DESCRIPTION =
      List.of(
          new Step("subjects", new Subjects()),
          new Step("baseline", new Baseline()),
          new Step("follow-up", new FollowUp()));
  private static final List<Step> STEPS =
      Stream.concat(
              DESCRIPTION.stream(),
              Stream.of(
                  new Step("curves", new Curves()),
                  new Step("tests", new ArmTests()),
                  new Step("models", new HazardRatios()),
                  new Step("model checks", new ModelChecks()),
                  new Step("worst cases", new WorstCases()),
                  new Step("absolute effects", new AbsoluteEffects()),
                  new Step("observed and expected events", new ObservedExpected()),
                  new Step("other measures of risk", new RiskMeasures()),
                  new Step("risk sets", new RiskSetSizes()),
                  new Step("Lunn-McNeil models", new LunnMcNeil()),
                  new Step("effects that change with time", new TimeVaryingEffects()),
                  new Step("time-dependent covariates", new TimeDependent()),
                  new Step("censoring-complete models", new CensoringComplete()),
                  new Step("subgroups", new Subgroups()),
                  new Step("predictions", new Predictions()),
                  new Step("net risk", new NetRisks()),
                  new Step("random fractions", new Fractions()),
                  new Step("tipping points", TippingPoints.COMPETING),
                  new Step("informative censoring", TippingPoints.CENSORING),
                  new Step("cumulative residuals", new ResidualTests()),
                  new Step("influential subjects", new Influence()),
                  new Step("monitoring", new Monitoring()),
                  new Step("design", new DesignAgainstData())))
          .toList();

  private Analyses() {}

  /**
   * One trialResults; or at an interim look the open one, and then the closed one. Tells {@code
   * progress} of each step as it starts, and {@code share} how much of it is done.
   */
  public static List<TrialResults> run(
      Trial trial, Consumer<String> progress, DoubleConsumer share) {
    Results design = Sizing.of(trial.plan(), progress, new Workers(share));
    if (trial.plan().interim() == null) {
      return List.of(
          new TrialResults(
              TrialResults.Audience.EVERYONE,
              trial,
              design,
              run(trial, STEPS, progress, share),
              List.of()));
    }
    // How long a step takes can depend on the arms, so none is named.
    progress.accept("Analysing the interim look");
    Consumer<String> quiet = step -> {};
    DoubleConsumer still = done -> {};
    Trial pooled = trial.pooled();
    TrialResults open =
        new TrialResults(
            TrialResults.Audience.OPEN,
            pooled,
            new Results(),
            run(
                pooled,
                openSteps(requireNonNull(trial.plan().treatment()).levels().size()),
                quiet,
                still),
            List.of());
    List<Findings> real = run(trial, STEPS, quiet, still);
    Trial masked = trial.masked();
    return List.of(
        open,
        masked == null
            ? new TrialResults(TrialResults.Audience.CLOSED, trial, design, real, List.of())
            : new TrialResults(
                TrialResults.Audience.CLOSED,
                masked,
                design,
                run(masked, STEPS, quiet, still),
                real));
  }

  private static List<Step> openSteps(int arms) {
    return Stream.concat(
            DESCRIPTION.stream(),
            Stream.of(
                new Step("conduct", new Conduct()), new Step("projection", new Projection(arms))))
        .toList();
  }

  private static List<Findings> run(
      Trial trial, List<Step> steps, Consumer<String> progress, DoubleConsumer share) {
    List<Findings> all = new ArrayList<>();
    for (Trial.EndpointData data : trial.endpoints()) {
      AnalysisSet scope = AnalysisSet.of(trial.plan(), data);
      Models models = new Models(scope, new Workers(share));
      Results results = new Results();
      for (Step step : steps) {
        progress.accept(data.endpoint().label() + ": " + step.description());
        step.analysis().run(scope, models, results);
      }
      all.add(new Findings(scope, results));
    }
    return all;
  }
}
