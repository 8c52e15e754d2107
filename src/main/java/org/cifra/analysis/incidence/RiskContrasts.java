package org.cifra.analysis.incidence;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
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
import org.cifra.stats.Interval;
import org.cifra.stats.compare.RiskContrast;
import org.cifra.stats.curve.ProbabilityCurve;

/** Each arm's cumulative incidence against the reference's: as a difference, and as ratios. */
public final class RiskContrasts implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("cif-contrast");
  private static final int PLOTTED_TIMES = 160;

  public static Key key(RiskContrast contrast) {
    return Key.of(NAME).variant(contrast.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.treatment().isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Cause cause : set.causes()) {
      set.comparisons().forEach(term -> putContrasts(set, cause, term, results));
    }
  }

  private static void putContrasts(AnalysisSet set, Cause cause, Term term, Results results) {
    Confidence confidence = set.confidence();
    BiFunction<Level, Double, Interval> risk =
        (arm, t) ->
            results
                .forPlot(Curves.INCIDENCE.cause(cause).group(arm), ProbabilityCurve.class)
                .map(curve -> curve.at(t, confidence))
                .orElse(Interval.none(Reasons.NO_SUBJECTS));
    DoubleUnaryOperator correlation =
        SharedClusters.ofIncidences(set, cause, requireNonNull(term.level()));
    for (RiskContrast contrast : RiskContrast.values()) {
      DoubleFunction<RiskContrast.Result> at =
          t ->
              contrast.of(
                  risk.apply(requireNonNull(term.level()), t),
                  risk.apply(set.arms().get(0), t),
                  correlation.applyAsDouble(t),
                  confidence);
      Key key = key(contrast).cause(cause).term(term);
      set.times().timepoints().forEach(t -> results.put(key.at(t), at.apply(t)));
      results.putForPlot(
          key, Band.over(0, set.times().end(), PLOTTED_TIMES, t -> at.apply(t).interval()));
    }
  }
}
