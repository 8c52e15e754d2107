package org.cifra.analysis.incidence;

import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.ConditionalProbability;

/** A cause's probability among those who have had no competing event. */
public final class ConditionalRisk implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("conditional-probability");
  public static final Key KEY = Key.of(NAME);

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.endpoint().hasCompetingCauses();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Cause cause : set.causes()) {
      for (Level arm : set.arms()) {
        Outcomes outcomes = set.subjects(arm).outcomes();
        Curves.put(
            set,
            results,
            KEY.cause(cause).group(arm),
            outcomes,
            ConditionalProbability.of(outcomes, cause.number()),
            same -> same);
      }
    }
  }
}
