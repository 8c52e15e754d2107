package org.cifra.analysis.incidence;

import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.KaplanMeier;

/** Each arm's Kaplan-Meier curve for an event of any cause. Strata are ignored. */
public final class EventFreeSurvival implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("event-free");
  public static final Key KEY = Key.of(NAME);

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Level arm : set.arms()) {
      Outcomes outcomes = set.subjects(arm).outcomes();
      Curves.put(
          set, results, KEY.group(arm), outcomes, KaplanMeier.eventFree(outcomes), same -> same);
      for (double t : set.times().timepoints()) {
        results.put(KEY.group(arm).at(t), "at-risk", outcomes.atRisk(t));
      }
    }
  }
}
