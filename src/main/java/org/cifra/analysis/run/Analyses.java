package org.cifra.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Models;
import org.cifra.analysis.Scope;
import org.cifra.analysis.describe.ArmTests;
import org.cifra.analysis.describe.Baseline;
import org.cifra.analysis.describe.Curves;
import org.cifra.analysis.describe.FollowUp;
import org.cifra.analysis.describe.Subjects;
import org.cifra.analysis.model.CensoringComplete;
import org.cifra.analysis.model.HazardRatios;
import org.cifra.analysis.model.LunnMcNeil;
import org.cifra.analysis.model.ModelChecks;
import org.cifra.analysis.model.Predictions;
import org.cifra.analysis.model.Subgroups;
import org.cifra.analysis.model.TimeDependent;
import org.cifra.analysis.model.TimeVaryingEffects;
import org.cifra.analysis.model.WorstCases;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.risk.AbsoluteEffects;
import org.cifra.analysis.risk.ObservedExpected;
import org.cifra.analysis.risk.RiskMeasures;
import org.cifra.analysis.risk.RiskSetSizes;
import org.cifra.analysis.trust.Fractions;
import org.cifra.analysis.trust.Influence;
import org.cifra.analysis.trust.NetRisks;
import org.cifra.analysis.trust.ResidualTests;
import org.cifra.analysis.trust.TippingPoints;
import org.cifra.data.Trial;
import org.cifra.stats.Workers;

/** Runs every analysis on every endpoint. */
public final class Analyses {
  private record Step(String description, Analysis analysis) {}

  private static final List<Step> STEPS =
      List.of(
          new Step("subjects", new Subjects()),
          new Step("baseline", new Baseline()),
          new Step("follow-up", new FollowUp()),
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
          new Step("influential subjects", new Influence()));

  private Analyses() {}

  /** Tells {@code progress} of each step as it starts, and {@code share} how much of it is done. */
  public static List<Findings> run(Trial trial, Consumer<String> progress, DoubleConsumer share) {
    List<Findings> all = new ArrayList<>();
    for (Trial.EndpointData data : trial.endpoints()) {
      Scope scope = Scope.of(trial.plan(), data);
      Models models = new Models(scope, new Workers(share));
      Results results = new Results();
      for (Step step : STEPS) {
        progress.accept(data.endpoint().label() + ": " + step.description());
        step.analysis().run(scope, models, results);
      }
      all.add(new Findings(scope, results));
    }
    return all;
  }
}
