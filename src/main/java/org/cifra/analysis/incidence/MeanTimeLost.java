package org.cifra.analysis.incidence;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.compare.RiskContrast;
import org.cifra.stats.curve.TimeLost;

/** The restricted mean time lost to each cause, up to the last timepoint. */
public final class MeanTimeLost implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("rmtl");
  public static final Key KEY = Key.of(NAME);

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    set.causes().forEach(cause -> put(set, cause, results));
  }

  private static void put(AnalysisSet set, Cause cause, Results results) {
    double horizon = set.times().lastTimepoint();
    Key key = KEY.cause(cause).at(horizon);
    List<Outcomes> arms = set.arms().stream().map(arm -> set.subjects(arm).outcomes()).toList();
    List<TimeLost> lost =
        arms.stream().map(arm -> TimeLost.of(arm, cause.number(), horizon)).toList();
    for (int a = 0; a < arms.size(); a++) {
      Level arm = set.arms().get(a);
      Estimate incidence =
          results.number(Curves.INCIDENCE.cause(cause).group(arm).at(horizon), "estimate");
      results.put(
          key.group(arm),
          incidence instanceof Estimate.NotEstimable none
              ? Interval.none(none.reason())
              : Interval.normal(lost.get(a).mean(), lost.get(a).variance(), set.confidence()));
    }
    for (int a = 1; a < arms.size(); a++) {
      results.put(
          key.term(set.comparisons().get(a - 1)),
          RiskContrast.Result.difference(
              results.interval(key.group(set.arms().get(a))),
              results.interval(key.group(set.arms().get(0))),
              SharedClusters.correlation(
                  arms.get(a).sampling(),
                  lost.get(a).influence(),
                  arms.get(0).sampling(),
                  lost.get(0).influence()),
              set.confidence()));
    }
  }
}
