package org.cifra.analysis.hypotheses;

import java.util.function.Function;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Comparison;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.SharedClusters;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.Normal;
import org.cifra.stats.compare.RiskContrast;

/**
 * Each hypothesis of an endpoint by itself: its estimate, and its one-sided test against its
 * margin.
 */
public final class HypothesisTests implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("hypothesis");

  public static Key key(Hypothesis hypothesis) {
    return Key.of(NAME).within("hypothesis=" + hypothesis.id());
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !set.plan().tested().of(set.endpoint()).isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Hypothesis hypothesis : set.plan().tested().of(set.endpoint())) {
      Comparison pair =
          new Comparison(hypothesis.arm(), set.arms().get(0), hypothesis.cause().benefit(), true);
      Estimate z;
      if (hypothesis.measure().hasEstimate()) {
        Interval estimate = estimate(hypothesis, set, models);
        results.put(key(hypothesis), estimate);
        z = pair.z(estimate, hypothesis.measure(), hypothesis.margins());
      } else {
        z = pair.z(set, hypothesis.cause(), Hazard.of(hypothesis.measure()).groupTest());
      }
      results.put(key(hypothesis), "z", z);
      results.put(key(hypothesis), "p", z.map(Normal::above));
    }
  }

  private static Interval estimate(Hypothesis hypothesis, AnalysisSet set, Models models) {
    Cause cause = hypothesis.cause();
    if (!hypothesis.measure().atATime()) {
      Hazard hazard = Hazard.of(hypothesis.measure());
      return models
          .fit(hazard, ModelSpec.main(set).orElseThrow(), cause)
          .effect(new Term(set.treatment().orElseThrow(), hypothesis.arm()))
          .interval();
    }
    Function<Level, Interval> risk =
        arm ->
            set.subjects(arm).size() == 0
                ? Interval.none(Reasons.NO_SUBJECTS)
                : Curves.incidence(set, set.subjects(arm).outcomes(), cause)
                    .at(hypothesis.at().orElseThrow(), set.confidence());
    RiskContrast contrast =
        hypothesis.measure() == Measure.RISK_RATIO ? RiskContrast.RATIO : RiskContrast.DIFFERENCE;
    return contrast
        .of(
            risk.apply(hypothesis.arm()),
            risk.apply(set.arms().get(0)),
            SharedClusters.ofIncidences(set, cause, hypothesis.arm())
                .applyAsDouble(hypothesis.at().orElseThrow()),
            set.confidence())
        .interval();
  }
}
