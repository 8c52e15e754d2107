package org.cifra.analysis.incidence;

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
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.ProbabilityCurve;

/** One minus Kaplan-Meier with the competing events censored, which overstates a cause's risk. */
public final class OneMinusKaplanMeier implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("one-minus-km");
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
        ProbabilityCurve own = KaplanMeier.of(outcomes, k -> k == cause.number());
        ProbabilityCurve spared =
            new ProbabilityCurve(
                own.estimate(), own.variance(), KaplanMeier.eventFree(outcomes).complete());
        Curves.put(
            set, results, KEY.cause(cause).group(arm), outcomes, spared, Interval::complement);
      }
    }
  }
}
