package org.cifra.analysis.incidence;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Band;
import org.cifra.stats.Confidence;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.compare.RiskContrast;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.curve.TimeLost;

/** Contrasts of the arms' cumulative incidence, and the restricted mean time lost to each cause. */
public final class AbsoluteEffects implements Analysis {
  public static final Key TIME_LOST = Key.of(AnalysisName.RMTL);

  private static final int PLOTTED_TIMES = 160;

  public static Key key(RiskContrast contrast) {
    return Key.of(AnalysisName.CIF_CONTRAST)
        .variant(contrast.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  public static boolean contrasts(AnalysisSet scope) {
    return scope.treatment().isPresent() && scope.plan().runs(AnalysisName.CIF_CONTRAST);
  }

  @Override
  public void run(AnalysisSet scope, Models models, Results results) {
    for (Cause cause : scope.causes()) {
      if (contrasts(scope)) {
        scope.comparisons().forEach(term -> putContrasts(scope, cause, term, results));
      }
      if (scope.plan().runs(AnalysisName.RMTL)) {
        putTimeLost(scope, cause, results);
      }
    }
  }

  private static void putContrasts(AnalysisSet scope, Cause cause, Term term, Results results) {
    Confidence confidence = scope.confidence();
    BiFunction<Level, Double, Interval> risk =
        (arm, t) ->
            results
                .forPlot(Curves.INCIDENCE.cause(cause).group(arm), ProbabilityCurve.class)
                .map(curve -> curve.at(t, confidence))
                .orElse(Interval.none(Reasons.NO_SUBJECTS));
    for (RiskContrast contrast : RiskContrast.values()) {
      DoubleFunction<RiskContrast.Result> at =
          t ->
              contrast.of(
                  risk.apply(requireNonNull(term.level()), t),
                  risk.apply(scope.arms().get(0), t),
                  confidence);
      Key key = key(contrast).cause(cause).term(term);
      scope.times().timepoints().forEach(t -> put(results, key.at(t), at.apply(t)));
      results.putForPlot(
          key, Band.over(0, scope.times().end(), PLOTTED_TIMES, t -> at.apply(t).interval()));
    }
  }

  private static void putTimeLost(AnalysisSet scope, Cause cause, Results results) {
    double horizon = scope.times().lastTimepoint();
    Key key = TIME_LOST.cause(cause).at(horizon);
    for (Level arm : scope.arms()) {
      TimeLost lost = TimeLost.of(scope.subjects(arm).outcomes(), cause.number(), horizon);
      Estimate incidence =
          results.number(Curves.INCIDENCE.cause(cause).group(arm).at(horizon), "estimate");
      results.put(
          key.group(arm),
          incidence instanceof Estimate.NotEstimable none
              ? Interval.none(none.reason())
              : Interval.normal(lost.mean(), lost.variance(), scope.confidence()));
    }
    for (Term term : scope.comparisons()) {
      Interval reference = results.interval(key.group(scope.arms().get(0)));
      put(
          results,
          key.term(term),
          RiskContrast.Result.difference(
              results.interval(key.group(requireNonNull(term.level()))),
              reference,
              scope.confidence()));
    }
  }

  private static void put(Results results, Key key, RiskContrast.Result result) {
    results.put(key, result.interval());
    results.put(key, "p", result.p());
  }
}
