package org.cifra.analysis.dependence;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.NetRisk;
import org.cifra.stats.curve.StepCurve;

/** The risk of each cause were the others removed: Peterson's (1976) bounds, and copula curves. */
public final class NetRisks implements Analysis {
  public static final Key BOUNDS = Key.of(AnalysisName.PETERSON);

  /** The lower and the upper bound over time. */
  public record Bounds(StepCurve lower, StepCurve upper) {}

  public static Key key(Dependence.Step tau) {
    return Key.of(AnalysisName.COPULA).variant("tau=" + tau.text());
  }

  /** The plan's values of tau, after independence. */
  public static List<Dependence.Step> taus(AnalysisSet scope) {
    List<Dependence.Step> planned = scope.endpoint().dependence().tau();
    if (!scope.competingRuns(AnalysisName.COPULA)) {
      return List.of();
    }
    return planned.stream().anyMatch(tau -> tau.value() == 0)
        ? planned
        : Stream.concat(Stream.of(new Dependence.Step("0", 0)), planned.stream()).toList();
  }

  public static boolean applies(AnalysisSet scope) {
    return scope.competingRuns(AnalysisName.PETERSON) || scope.competingRuns(AnalysisName.COPULA);
  }

  @Override
  public void run(AnalysisSet scope, Models models, Results results) {
    if (!applies(scope)) {
      return;
    }
    for (Cause cause : scope.causes()) {
      for (Level arm : scope.arms()) {
        Outcomes outcomes = scope.subjects(arm).outcomes();
        // Each is known just where the incidence is.
        BiFunction<StepCurve, Double, Estimate> at =
            (curve, t) ->
                results
                    .number(Curves.INCIDENCE.cause(cause).group(arm).at(t), "estimate")
                    .map(unused -> curve.at(t));
        if (scope.competingRuns(AnalysisName.PETERSON)) {
          Key key = BOUNDS.cause(cause).group(arm);
          Bounds bounds =
              new Bounds(
                  Curves.incidence(scope, outcomes, cause).estimate(),
                  KaplanMeier.eventFree(outcomes).estimate().map(s -> 1 - s));
          results.putForPlot(key, bounds);
          for (double t : scope.times().timepoints()) {
            results.put(key.at(t), "lower", at.apply(bounds.lower, t));
            results.put(key.at(t), "upper", at.apply(bounds.upper, t));
          }
        }
        for (Dependence.Step tau : taus(scope)) {
          StepCurve risk = NetRisk.of(outcomes, cause.number(), tau.value());
          results.putForPlot(key(tau).cause(cause).group(arm), risk);
          scope
              .times()
              .timepoints()
              .forEach(
                  t ->
                      results.put(
                          key(tau).cause(cause).group(arm).at(t), "estimate", at.apply(risk, t)));
        }
      }
    }
  }
}
