package org.cifra.analysis.subjects;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Distribution;
import org.cifra.stats.Rows;
import org.cifra.stats.Workers;

/** Describes every covariate of the plan, by arm. */
public final class Baseline implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("baseline");
  public static final Key KEY = Key.of(NAME);

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    Workers.QUIET
        .map(set.armsAndTotal().size(), arm -> of(set, set.armsAndTotal().get(arm)))
        .forEach(results::putAll);
  }

  private static Results of(AnalysisSet set, Level arm) {
    Results results = new Results();
    Cohort subjects = set.subjects(arm);
    for (Variable covariate : set.data().covariates()) {
      Key key = KEY.group(arm).term(covariate);
      results.put(key, "missing", subjects.values(covariate).missingCount());
      if (covariate instanceof Variable.Categorical categorical) {
        int[] level = subjects.levels(categorical);
        for (int l = 0; l < categorical.levels().size(); l++) {
          Subjects.putShare(
              results,
              key.term(new Term(covariate, categorical.levels().get(l))),
              Rows.count(level, l),
              level.length);
        }
      } else {
        put(
            results,
            key,
            Distribution.of(subjects.complete(List.of(covariate)).numbers(covariate)));
      }
    }
    return results;
  }

  private static void put(Results results, Key key, Distribution distribution) {
    results.put(key, "mean", distribution.mean());
    results.put(key, "sd", distribution.standardDeviation());
    results.put(key, "min", distribution.minimum());
    results.put(key, "q1", distribution.firstQuartile());
    results.put(key, "median", distribution.median());
    results.put(key, "q3", distribution.thirdQuartile());
    results.put(key, "max", distribution.maximum());
  }
}
