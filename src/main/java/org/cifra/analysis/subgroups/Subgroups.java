package org.cifra.analysis.subgroups;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import org.cifra.stats.Vectors;
import org.cifra.stats.model.Fit;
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
  public void run(AnalysisSet scope, Models models, Results results) {
    for (Variable.Categorical variable : scope.endpoint().further().subgroups()) {
      Variable.Categorical treatment = scope.treatment().orElseThrow();
      for (Hazard hazard : Hazard.of(scope)) {
        for (Cause cause : scope.causes()) {
          for (Level level : variable.levels()) {
            Key key = effects(hazard, cause, new Term(variable, level));
            Cohort subgroup = scope.cohort().at(variable, level);
            DesignMatrix design = DesignMatrix.of(subgroup, List.of(treatment), List.of());
            FittedModel model = models.fit(hazard, design, cause);
            model.putEffects(key, results);
            PenalisedRatios.put(scope, hazard, design, model, cause, key, results);
            putCounts(treatment, subgroup, cause, key, results);
          }
          if (scope.plan().runs(AnalysisName.INTERACTION)) {
            putTests(
                scope,
                interact(
                    models,
                    hazard,
                    cause,
                    DesignMatrix.of(scope.cohort(), List.of(treatment, variable), List.of()),
                    treatment.compared().size()),
                interaction(hazard, cause, variable),
                results);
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

  /** The fit with its products, which start at this column and go by level and then by arm. */
  private record Interactions(Fit fit, int first) {}

  private static void putTests(AnalysisSet scope, Interactions model, Key key, Results results) {
    List<Level> arms = scope.treatment().orElseThrow().compared();
    int end = model.fit.coefficients().length;
    results.put(key, model.fit.wald(IntStream.range(model.first, end).toArray()));
    for (int a = 0; a < arms.size(); a++) {
      results.put(
          key.group(arms.get(a)),
          model.fit.wald(
              IntStream.iterate(model.first + a, j -> j < end, j -> j + arms.size()).toArray()));
    }
  }

  /** The design has the arms' columns and then the subgroups'; their products are added. */
  private static Interactions interact(
      Models models, Hazard hazard, Cause cause, DesignMatrix both, int arms) {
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

    DesignMatrix design = new DesignMatrix(both.subjects(), both.terms(), data, false);
    return new Interactions(models.regression(hazard, design, cause).fit(), x.length);
  }
}
