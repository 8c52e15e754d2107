package org.cifra.analysis.hazards;

import java.util.List;
import java.util.function.DoubleFunction;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Band;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;
import org.cifra.stats.extension.TimeVaryingFit;

/** Effects that change with time. Each of the plan's is its own extension of the main model. */
public final class TimeVaryingEffects implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("time-varying");
  private static final int PLOTTED_TIMES = 160;

  public static Key key(Hazard hazard, Cause cause) {
    return Key.of(NAME).variant(hazard.model().keyword()).cause(cause);
  }

  /** The plan's effects; none if they were skipped. */
  public static List<FurtherMethods.TimeVarying> fitted(AnalysisSet set, Results results) {
    Key any = key(Hazard.CAUSE_SPECIFIC, set.endpoint().primary());
    return set.endpoint().further().timeVarying().stream()
        .filter(entry -> results.has(any.term(entry.variable()), "p"))
        .toList();
  }

  public static List<Variable> variables(AnalysisSet set, Results results) {
    return fitted(set, results).stream().map(FurtherMethods.TimeVarying::variable).toList();
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !set.endpoint().further().timeVarying().isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (FurtherMethods.TimeVarying entry : set.endpoint().further().timeVarying()) {
      ModelSpec main = ModelSpec.main(set).orElseThrow();
      Outcomes outcomes = models.design(main).subjects().outcomes();
      for (Hazard hazard : Hazard.of(set)) {
        for (Cause cause : set.causes()) {
          Models.Extension extension = models.extend(hazard, entry, cause);
          FittedModel constant = models.fit(hazard, main, cause);
          Key key = key(hazard, cause);
          results.put(
              key.term(entry.variable()),
              extension
                  .fit()
                  .map(TimeVaryingFit::test)
                  .orElseGet(() -> ChiSquare.none(extension.obstacle())));
          double[] events = outcomes.timesOf(cause.number());
          for (Term term : Term.of(List.of(entry.variable()))) {
            DoubleFunction<Effect> at =
                t -> effect(extension, constant, term, t, outcomes.lastTime(), set.confidence());
            set.times().timepoints().forEach(t -> results.put(key.term(term).at(t), at.apply(t)));
            if (events.length > 0) {
              results.putForPlot(
                  key.term(term),
                  Band.over(
                      events[0],
                      events[events.length - 1],
                      PLOTTED_TIMES,
                      t -> at.apply(t).interval()));
            }
          }
        }
      }
    }
  }

  private static Effect effect(
      Models.Extension extension,
      FittedModel constant,
      Term term,
      double t,
      double end,
      Confidence confidence) {
    if (!constant.effect(term).coefficient().exists()) {
      return constant.effect(term);
    }
    if (Times.after(t, end)) {
      return Effect.none(Reasons.PAST_FOLLOW_UP);
    }
    return extension
        .fit()
        .map(fit -> fit.at(constant.terms().indexOf(term), t, confidence))
        .orElseGet(() -> Effect.none(extension.obstacle()));
  }
}
