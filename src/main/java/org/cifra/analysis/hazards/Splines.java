package org.cifra.analysis.hazards;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Band;
import org.cifra.stats.Confidence;
import org.cifra.stats.Distribution;
import org.cifra.stats.Effect;
import org.cifra.stats.Rows;
import org.cifra.stats.extension.Basis;
import org.cifra.stats.model.Fit;

/** The tests of each spline of the main models, and its curve. */
public final class Splines implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("spline");

  private static final int PLOTTED_VALUES = 80;

  /** The share of the subjects at either end over whom the curve is not drawn. */
  private static final double TAIL = 0.01;

  public static List<Variable> variables(AnalysisSet set) {
    return set.endpoint().adjust().stream().filter(Variable::isSpline).toList();
  }

  /** Of the test of any effect, and of the curve. */
  public static Key key(Hazard hazard, Cause cause, Variable variable) {
    return Key.of(NAME).variant(hazard.model().keyword()).cause(cause).term(variable);
  }

  public static Key form(Hazard hazard, Cause cause, Variable variable) {
    return key(hazard, cause, variable).aspect("form");
  }

  public static Key knot(Variable variable, int number) {
    return Key.of(NAME).variant("knot=" + number).term(variable);
  }

  /** The value that the curve compares with: the median of those recorded. */
  public static Key reference(Variable variable) {
    return Key.of(NAME).variant("reference").term(variable);
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !variables(set).isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    ModelSpec main = ModelSpec.main(set).orElseThrow();
    for (Variable variable : variables(set)) {
      List<Double> knots = set.cohort().knots(variable);
      IntStream.range(0, knots.size())
          .forEach(k -> results.put(knot(variable, k + 1), "value", knots.get(k)));
      double[] sorted =
          Arrays.stream(set.cohort().numbers(variable.asRecorded()))
              .filter(x -> !Double.isNaN(x))
              .sorted()
              .toArray();
      results.put(reference(variable), "value", Distribution.of(sorted).median());
      int[] columns =
          Rows.where(main.terms().size(), j -> main.terms().get(j).variable().equals(variable));
      for (Hazard hazard : Hazard.of(set)) {
        for (Cause cause : set.causes()) {
          Fit fit = models.fit(hazard, main, cause).fit();
          results.put(key(hazard, cause, variable), fit.wald(columns));
          results.put(
              form(hazard, cause, variable),
              fit.wald(Arrays.copyOfRange(columns, 1, columns.length)));
          if (results.number(key(hazard, cause, variable), "p").exists()) {
            results.putForPlot(
                key(hazard, cause, variable),
                curve(fit, columns, Basis.spline(knots), sorted, set.confidence()));
          }
        }
      }
    }
  }

  private static Band curve(
      Fit fit, int[] columns, Basis basis, double[] sorted, Confidence confidence) {
    double[] reference = basis.at(Distribution.quantile(sorted, 0.5).orNaN());
    return Band.over(
        Distribution.quantile(sorted, TAIL).orNaN(),
        Distribution.quantile(sorted, 1 - TAIL).orNaN(),
        PLOTTED_VALUES,
        x -> {
          double[] weights = new double[fit.coefficients().length];
          double[] own = basis.at(x);
          for (int j = 0; j < columns.length; j++) {
            weights[columns[j]] = own[j] - reference[j];
          }
          return fit.contrast(weights, confidence)
              .orElseGet(() -> Effect.wald(0, 0, confidence))
              .interval();
        });
  }
}
