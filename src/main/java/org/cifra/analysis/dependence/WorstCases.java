package org.cifra.analysis.dependence;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;

/**
 * Refits the main cause-specific model under two extreme assumptions about the subjects who had a
 * competing event (Kleinbaum and Klein 2012, chapter 9).
 */
public final class WorstCases implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("sensitivity");

  /** They would have failed from the cause at that very time. */
  public static final Key ALL_FAIL = Key.of(NAME).variant("all-fail");

  /** They would have stayed free of it until the endpoint's largest time. */
  public static final Key NONE_FAIL = Key.of(NAME).variant("none-fail");

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.endpoint().hasCompetingCauses() && ModelSpec.main(set).isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    DesignMatrix design = models.design(ModelSpec.main(set).orElseThrow());
    Outcomes seen = design.subjects().outcomes();
    double last = set.cohort().outcomes().lastTime();
    for (Cause cause : set.causes()) {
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

  /** The keys of the worst cases that move a ratio between lower, unclear and higher. */
  public static List<Key> changing(AnalysisSet set, Results results, Cause cause, Term term) {
    Direction main = Direction.of(results.effect(Hazard.CAUSE_SPECIFIC.main(set, cause, term)));
    return Stream.of(ALL_FAIL, NONE_FAIL)
        .filter(
            key -> {
              Direction worst = Direction.of(results.effect(key.cause(cause).term(term)));
              return worst != main
                  && worst != Direction.NOT_ESTIMABLE
                  && main != Direction.NOT_ESTIMABLE;
            })
        .toList();
  }
}
