package org.cifra.analysis.incidence;

import java.util.List;
import java.util.function.BiConsumer;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.text.Decimals;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.curve.Quantile;

/** The times by which a quarter, half and three quarters of each arm have had an event. */
public final class Quantiles implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("quantile");
  public static final List<Double> SHARES = List.of(0.25, 0.5, 0.75);

  /** For an event of any cause. */
  public static Key key(double share) {
    return Key.of(NAME).variant("q=" + Decimals.plain(share));
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Level arm : set.arms()) {
      Outcomes outcomes = set.subjects(arm).outcomes();
      BiConsumer<Key, Interval> put =
          (key, time) ->
              results.putLimits(
                  key.group(arm), outcomes.size() == 0 ? Interval.none(Reasons.NO_SUBJECTS) : time);
      ProbabilityCurve eventFree = KaplanMeier.eventFree(outcomes);
      SHARES.forEach(
          share -> put.accept(key(share), Quantile.ofSurvival(eventFree, share, set.confidence())));
      for (Cause cause : set.endpoint().hasCompetingCauses() ? set.causes() : List.<Cause>of()) {
        ProbabilityCurve risk = Curves.incidence(set, outcomes, cause);
        SHARES.forEach(
            share ->
                put.accept(
                    key(share).cause(cause), Quantile.ofRisk(risk, share, set.confidence())));
      }
    }
  }
}
