package org.cifra.analysis.subgroups;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.RegressionData;

/** Whether the treatment's ratio differs between the levels of each subgroup variable. */
public final class Interaction implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("interaction");

  public static Key key(Hazard hazard, Cause cause, Variable variable) {
    return Key.of(NAME).variant(hazard.model().keyword()).cause(cause).term(variable);
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !set.endpoint().further().subgroups().isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    Variable.Categorical treatment = set.treatment().orElseThrow();
    for (Variable.Categorical variable : set.endpoint().further().subgroups()) {
      DesignMatrix both = DesignMatrix.of(set.cohort(), List.of(treatment, variable), List.of());
      for (Hazard hazard : Hazard.of(set)) {
        for (Cause cause : set.causes()) {
          putTests(
              set,
              interact(models, hazard, cause, both, treatment.compared().size()),
              key(hazard, cause, variable),
              results);
        }
      }
    }
  }

  /** The fit with its products, which start at this column and go by level and then by arm. */
  private record Interactions(Fit fit, int first) {}

  private static void putTests(AnalysisSet set, Interactions model, Key key, Results results) {
    List<Level> arms = set.treatment().orElseThrow().compared();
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
