package org.cifra.analysis.incidence;

import static java.util.Objects.requireNonNull;

import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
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
    for (Level arm : set.arms()) {
      TimeLost lost = TimeLost.of(set.subjects(arm).outcomes(), cause.number(), horizon);
      Estimate incidence =
          results.number(Curves.INCIDENCE.cause(cause).group(arm).at(horizon), "estimate");
      results.put(
          key.group(arm),
          incidence instanceof Estimate.NotEstimable none
              ? Interval.none(none.reason())
              : Interval.normal(lost.mean(), lost.variance(), set.confidence()));
    }
    for (Term term : set.comparisons()) {
      Interval reference = results.interval(key.group(set.arms().get(0)));
      results.put(
          key.term(term),
          RiskContrast.Result.difference(
              results.interval(key.group(requireNonNull(term.level()))),
              reference,
              set.confidence()));
    }
  }
}
