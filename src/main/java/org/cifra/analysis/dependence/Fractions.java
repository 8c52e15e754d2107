package org.cifra.analysis.dependence;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.impute.Pooled;
import org.cifra.stats.impute.Refits;

/**
 * Between the main analysis and the worst case: some competing events, at random, become events.
 */
public final class Fractions implements Analysis.OfEndpoint {
  public static Key key(Dependence.Step fraction) {
    return Key.of(WorstCases.NAME).variant("fraction=" + fraction.text());
  }

  @Override
  public AnalysisName name() {
    return WorstCases.NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !set.endpoint().dependence().fractions().isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    List<Dependence.Step> fractions = set.endpoint().dependence().fractions();

    DesignMatrix design = models.canonicalDesign();
    for (Cause cause : set.causes()) {
      Refits refits = models.refits(cause);
      List<List<Pooled>> pooled =
          refits.fractions(
              fractions.stream().map(Dependence.Step::value).toList(),
              set.seeds("fractions", cause),
              models.workers(cause));
      for (int f = 0; f < fractions.size(); f++) {
        for (int j : design.withRatios()) {
          // A term that the data cannot answer for, such as one without a reference, stays so.
          Effect allFail =
              results.effect(WorstCases.ALL_FAIL.cause(cause).term(design.terms().get(j)));
          results.put(
              key(fractions.get(f)).cause(cause).term(design.terms().get(j)),
              allFail.coefficient() instanceof Estimate.NotEstimable none
                  ? Pooled.none(none.reason())
                  : pooled.get(f).get(j));
        }
      }
    }
  }
}
