package org.cifra.analysis.incidence;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.CumulativeIncidence;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.NelsonAalen;
import org.cifra.stats.curve.ProbabilityCurve;

/** Each arm's cumulative incidence, event-free survival and numbers at risk. Strata are ignored. */
public final class Curves implements Analysis {
  public static final Key INCIDENCE = Key.of(AnalysisName.CIF);
  public static final Key EVENT_FREE = Key.of(AnalysisName.EVENT_FREE);
  public static final Key AT_RISK = Key.of(AnalysisName.AT_RISK);

  /** The Nelson-Aalen curves, which are only drawn. */
  public static final Key HAZARD = Key.of(AnalysisName.CAUSE_SPECIFIC).variant("cumulative");

  @Override
  public void run(AnalysisSet scope, Models models, Results results) {
    Set<Double> counted = new TreeSet<>(scope.times().ticks());
    counted.addAll(scope.times().timepoints());
    for (Level arm : scope.arms()) {
      Outcomes outcomes = scope.subjects(arm).outcomes();
      counted.forEach(t -> results.put(AT_RISK.group(arm).at(t), "n", outcomes.atRisk(t)));
      for (Cause cause : scope.causes()) {
        put(
            scope,
            results,
            INCIDENCE.cause(cause).group(arm),
            outcomes,
            incidence(scope, outcomes, cause),
            same -> same);
        if (outcomes.size() > 0) {
          results.putForPlot(
              HAZARD.cause(cause).group(arm), NelsonAalen.of(outcomes, cause.number()));
        }
      }
      if (scope.plan().runs(AnalysisName.EVENT_FREE)) {
        put(
            scope,
            results,
            EVENT_FREE.group(arm),
            outcomes,
            KaplanMeier.eventFree(outcomes),
            same -> same);
        scope
            .times()
            .timepoints()
            .forEach(t -> results.put(EVENT_FREE.group(arm).at(t), "at-risk", outcomes.atRisk(t)));
      }
    }
  }

  public static ProbabilityCurve incidence(AnalysisSet scope, Outcomes outcomes, Cause cause) {
    CumulativeIncidence.Variance variance =
        switch (scope.plan().methods().cifVariance()) {
          case AALEN -> CumulativeIncidence.Variance.AALEN;
          case DELTA -> CumulativeIncidence.Variance.DELTA;
        };
    return CumulativeIncidence.of(outcomes, cause.number(), variance);
  }

  /** Puts a curve's values at the timepoints, as they are to be reported, and the curve itself. */
  public static void put(
      AnalysisSet scope,
      Results results,
      Key key,
      Outcomes outcomes,
      ProbabilityCurve curve,
      UnaryOperator<Interval> reported) {
    for (double t : scope.times().timepoints()) {
      results.put(
          key.at(t),
          outcomes.size() == 0
              ? Interval.none(Reasons.NO_SUBJECTS)
              : reported.apply(curve.at(t, scope.confidence())));
    }
    if (outcomes.size() > 0) {
      results.putForPlot(key, curve);
    }
  }
}
