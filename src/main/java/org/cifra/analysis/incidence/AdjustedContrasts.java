package org.cifra.analysis.incidence;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.compare.RiskContrast;

/** Each arm's predicted incidence against the reference's, from the cause-specific models. */
public final class AdjustedContrasts implements Analysis.OfEndpoint {
  public static final Key DIFFERENCE = Key.of(RiskContrasts.NAME).variant("adjusted-difference");
  public static final Key RATIO = Key.of(RiskContrasts.NAME).variant("adjusted-ratio");

  @Override
  public AnalysisName name() {
    return RiskContrasts.NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.treatment().isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Cause cause : set.causes()) {
      for (Term term : set.comparisons()) {
        for (double t : set.times().timepoints()) {
          Key predicted = Predictions.key(Hazard.CAUSE_SPECIFIC).cause(cause).at(t);
          Key arm = predicted.group(requireNonNull(term.level()));
          Interval risk = results.interval(arm);
          Interval reference = results.interval(predicted.group(set.arms().get(0)));
          double correlation =
              results
                  .forPlot(arm, Predictor.Correlation.class)
                  .map(Predictor.Correlation::value)
                  .orElse(0.0);
          Optional<RiskContrast.Result> none =
              Stream.of(risk, reference)
                  .map(Interval::standardError)
                  .filter(Estimate.NotEstimable.class::isInstance)
                  .findFirst()
                  .map(se -> RiskContrast.Result.none(((Estimate.NotEstimable) se).reason()));
          results.put(
              DIFFERENCE.cause(cause).term(term).at(t),
              none.orElseGet(
                  () ->
                      RiskContrast.DIFFERENCE.of(risk, reference, correlation, set.confidence())));
          results.put(
              RATIO.cause(cause).term(term).at(t),
              none.orElseGet(
                  () -> RiskContrast.RATIO.of(risk, reference, correlation, set.confidence())));
        }
      }
    }
  }
}
