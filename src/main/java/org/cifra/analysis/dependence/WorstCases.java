package org.cifra.analysis.dependence;

import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;

/**
 * Refits the main cause-specific model under two extreme assumptions about the subjects who had a
 * competing event (Kleinbaum and Klein 2012, chapter 9).
 */
public final class WorstCases implements Analysis {
  /** They would have failed from the cause at that very time. */
  public static final Key ALL_FAIL = Key.of(AnalysisName.SENSITIVITY).variant("all-fail");

  /** They would have stayed free of it until the endpoint's largest time. */
  public static final Key NONE_FAIL = Key.of(AnalysisName.SENSITIVITY).variant("none-fail");

  public static boolean applies(AnalysisSet scope) {
    return scope.plan().runs(AnalysisName.SENSITIVITY)
        && scope.endpoint().hasCompetingCauses()
        && ModelSpec.main(scope).isPresent();
  }

  @Override
  public void run(AnalysisSet scope, Models models, Results results) {
    if (!applies(scope)) {
      return;
    }
    DesignMatrix design = models.design(ModelSpec.main(scope).orElseThrow());
    Outcomes seen = design.subjects().outcomes();
    double last = scope.cohort().outcomes().lastTime();
    for (Cause cause : scope.causes()) {
      int[] failed = seen.cause().clone();
      double[] spared = seen.time().clone();
      for (int i : Rows.where(seen.size(), subject -> seen.competed(subject, cause.number()))) {
        failed[i] = cause.number();
        spared[i] = last;
      }
      models
          .fit(Hazard.CAUSE_SPECIFIC, design.withOutcomes(seen.time(), failed), cause)
          .putEffects(ALL_FAIL.cause(cause), results);
      models
          .fit(Hazard.CAUSE_SPECIFIC, design.withOutcomes(spared, seen.cause()), cause)
          .putEffects(NONE_FAIL.cause(cause), results);
    }
  }
}
