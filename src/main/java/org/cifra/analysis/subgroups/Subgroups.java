package org.cifra.analysis.subgroups;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.hazards.PenalisedRatios;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Outcomes;

/** The treatment alone within each subgroup. No strata apply. */
public final class Subgroups implements Analysis.OfEndpoint {
  public static Key effects(Hazard hazard, Cause cause, Term subgroup) {
    return Key.of(hazard.model()).variant("unadjusted").cause(cause).within(subgroup.name());
  }

  @Override
  public AnalysisName name() {
    return Hazard.CAUSE_SPECIFIC.model();
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !set.endpoint().further().subgroups().isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Variable.Categorical variable : set.endpoint().further().subgroups()) {
      Variable.Categorical treatment = set.treatment().orElseThrow();
      for (Hazard hazard : Hazard.of(set)) {
        for (Cause cause : set.causes()) {
          for (Level level : variable.levels()) {
            Key key = effects(hazard, cause, new Term(variable, level));
            Cohort subgroup = set.cohort().at(variable, level);
            DesignMatrix design = DesignMatrix.of(subgroup, List.of(treatment), List.of());
            FittedModel model = models.fit(hazard, design, cause);
            model.putEffects(key, results);
            PenalisedRatios.put(set, hazard, design, model, cause, key, results);
            putCounts(treatment, subgroup, cause, key, results);
          }
        }
      }
    }
  }

  /** The counts of each arm and the reference together. */
  private static void putCounts(
      Variable.Categorical treatment, Cohort subgroup, Cause cause, Key key, Results results) {
    for (Level arm : treatment.compared()) {
      Outcomes pair = subgroup.at(treatment, treatment.reference(), arm).outcomes();
      results.put(key.term(new Term(treatment, arm)), "n", pair.size());
      results.put(key.term(new Term(treatment, arm)), "events", pair.count(cause.number()));
    }
  }
}
