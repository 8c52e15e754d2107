package org.cifra.analysis.incidence;

import java.util.Arrays;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.PoissonRate;

/** Each cause's events per 100 subject-years at risk, by arm. */
public final class Rates implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("rate");
  public static final Key KEY = Key.of(NAME);

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Level arm : set.arms()) {
      Outcomes outcomes = set.subjects(arm).outcomes();
      set.causes()
          .forEach(cause -> put(set, KEY.cause(cause).group(arm), outcomes, cause, results));
    }
  }

  public static void put(
      AnalysisSet set, Key key, Outcomes outcomes, Cause cause, Results results) {
    TimeUnit unit = set.endpoint().time().report();
    double[] spans = outcomes.timesAtRiskAfter(set.endpoint().further().landmark().orElse(0));
    double years = unit.convert(Arrays.stream(spans).sum(), TimeUnit.YEARS);
    results.put(key, "subject-years", years);
    if (!(years > 0)) {
      results.putLimits(key, Interval.none(Reasons.NOBODY_FOLLOWED));
    } else if (outcomes.sampling().robust()) {
      Arrays.setAll(spans, i -> unit.convert(spans[i], TimeUnit.YEARS) / 100);
      results.putLimits(key, PoissonRate.robust(outcomes, cause.number(), spans, set.confidence()));
    } else {
      results.putLimits(
          key, PoissonRate.of(outcomes.count(cause.number()), years / 100, set.confidence()));
    }
  }
}
