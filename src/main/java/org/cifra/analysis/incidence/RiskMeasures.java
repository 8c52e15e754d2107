package org.cifra.analysis.incidence;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.compare.GroupTest;
import org.cifra.stats.curve.ConditionalProbability;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.ProbabilityCurve;

/** The two other measures of a cause's risk, and the Pepe-Mori test of the second. */
public final class RiskMeasures implements Analysis {
  public static final Key ONE_MINUS_KM = Key.of(AnalysisName.ONE_MINUS_KM);
  public static final Key CONDITIONAL = Key.of(AnalysisName.CONDITIONAL_PROBABILITY);
  public static final Key PEPE_MORI = Key.of(AnalysisName.PEPE_MORI);
  public static final Key PEPE_MORI_STRATIFIED = PEPE_MORI.variant("stratified");

  /** The keys of the tests that are run. */
  public static List<Key> tests(AnalysisSet scope) {
    if (!scope.competingRuns(AnalysisName.PEPE_MORI) || scope.treatment().isEmpty()) {
      return List.of();
    }
    return scope.endpoint().strata().isEmpty()
        ? List.of(PEPE_MORI)
        : List.of(PEPE_MORI, PEPE_MORI_STRATIFIED);
  }

  @Override
  public void run(AnalysisSet scope, Models models, Results results) {
    boolean curves =
        scope.competingRuns(AnalysisName.ONE_MINUS_KM)
            || scope.competingRuns(AnalysisName.CONDITIONAL_PROBABILITY);
    for (Cause cause : scope.causes()) {
      for (Level arm : curves ? scope.arms() : List.<Level>of()) {
        Outcomes outcomes = scope.subjects(arm).outcomes();
        if (scope.competingRuns(AnalysisName.ONE_MINUS_KM)) {
          ProbabilityCurve own = KaplanMeier.of(outcomes, k -> k == cause.number());
          ProbabilityCurve spared =
              new ProbabilityCurve(
                  own.estimate(), own.variance(), KaplanMeier.eventFree(outcomes).complete());
          Curves.put(
              scope,
              results,
              ONE_MINUS_KM.cause(cause).group(arm),
              outcomes,
              spared,
              Interval::complement);
        }
        if (scope.competingRuns(AnalysisName.CONDITIONAL_PROBABILITY)) {
          Curves.put(
              scope,
              results,
              CONDITIONAL.cause(cause).group(arm),
              outcomes,
              ConditionalProbability.of(outcomes, cause.number()),
              same -> same);
        }
      }
      for (Key key : tests(scope)) {
        ArmTests.put(
            GroupTest.PEPE_MORI,
            scope,
            key.equals(PEPE_MORI) ? List.of() : scope.endpoint().strata(),
            cause,
            key.cause(cause),
            results);
      }
    }
  }
}
