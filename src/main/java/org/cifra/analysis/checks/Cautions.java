package org.cifra.analysis.checks;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;

/**
 * Looks through the other analyses' results for what a reader should be warned of. A kind has no
 * row if what it rests on was not run.
 */
public final class Cautions implements Analysis.OfEndpoint {
  @Override
  public AnalysisName name() {
    return Caution.NAME;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    CautionRules rules = new CautionRules(set, results);
    for (Caution kind : Caution.values()) {
      if (rules.canTell(kind)) {
        List<Caution.Concern> found = rules.concerns(kind).toList();
        results.put(kind.key(), "raised", found.isEmpty() ? 0 : 1);
        results.putForPlot(kind.key(), new Caution.Concerns(found));
      }
    }
  }
}
