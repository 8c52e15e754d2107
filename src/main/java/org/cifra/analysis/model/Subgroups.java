package org.cifra.analysis.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.Design;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.Scope;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Cause;
import org.cifra.plan.Level;
import org.cifra.plan.Variable;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.RegressionData;

/** The treatment alone within each subgroup, and the test of their interaction. No strata apply. */
public final class Subgroups implements Analysis {
  public static Key effects(Hazard hazard, Cause cause, Term subgroup) {
    return Key.of(hazard.model()).variant("unadjusted").cause(cause).within(subgroup.name());
  }

  public static Key interaction(Hazard hazard, Cause cause, Variable variable) {
    return Key.of(AnalysisName.INTERACTION)
        .variant(hazard.model().keyword())
        .cause(cause)
        .term(variable);
  }

  @Override
  public void run(Scope scope, Models models, Results results) {
    for (Variable.Categorical variable : scope.endpoint().extras().subgroups()) {
      Variable.Categorical treatment = scope.treatment().orElseThrow();
      for (Hazard hazard : Hazard.of(scope)) {
        for (Cause cause : scope.causes()) {
          for (Level level : variable.levels()) {
            Key key = effects(hazard, cause, new Term(variable, level));
            FittedModel model =
                models.fit(
                    hazard,
                    Design.of(scope.cohort().at(variable, level), List.of(treatment), List.of()),
                    cause);
            model.putEffects(key, results);
            results.put(key, "n", model.subjects());
            results.put(key, "events", model.events());
          }
          if (scope.plan().runs(AnalysisName.INTERACTION)) {
            results.put(
                interaction(hazard, cause, variable),
                test(
                    models,
                    hazard,
                    cause,
                    Design.of(scope.cohort(), List.of(treatment, variable), List.of()),
                    treatment.compared().size()));
          }
        }
      }
    }
  }

  /** The design has the arms' columns and then the subgroups'; their products are added. */
  private static ChiSquare test(Models models, Hazard hazard, Cause cause, Design both, int arms) {
    double[][] x = both.data().columns();
    List<double[]> columns = new ArrayList<>(List.of(x));
    for (int level = arms; level < x.length; level++) {
      for (int arm = 0; arm < arms; arm++) {
        columns.add(Vectors.times(x[arm], x[level]));
      }
    }
    RegressionData data =
        new RegressionData(
            both.data().outcomes(), columns.toArray(double[][]::new), both.data().stratum());
    return models
        .regression(hazard, new Design(both.subjects(), both.terms(), data, false), cause)
        .fit()
        .wald(IntStream.range(x.length, columns.size()).toArray());
  }
}
