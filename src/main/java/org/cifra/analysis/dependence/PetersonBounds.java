package org.cifra.analysis.dependence;

import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;

/** Peterson's (1976) bounds on the risk of each cause were the others removed. */
public final class PetersonBounds implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("peterson");
  public static final Key KEY = Key.of(NAME);

  /** The lower and the upper bound over time. */
  public record Bounds(StepCurve lower, StepCurve upper) {}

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
        Key key = KEY.cause(cause).group(arm);
        Bounds bounds =
            new Bounds(
                Curves.incidence(set, outcomes, cause).estimate(),
                KaplanMeier.eventFree(outcomes).estimate().map(s -> 1 - s));
        results.putForPlot(key, bounds);
        for (double t : set.times().timepoints()) {
          results.put(key.at(t), "lower", Curves.whereKnown(bounds.lower, key, t, results));
          results.put(key.at(t), "upper", Curves.whereKnown(bounds.upper, key, t, results));
        }
      }
    }
  }
}
