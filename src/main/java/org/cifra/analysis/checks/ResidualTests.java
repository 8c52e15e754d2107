package org.cifra.analysis.checks;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Workers;
import org.cifra.stats.model.Regression;
import org.cifra.stats.residual.CumulativeResiduals;

/** The cumulative residual tests of the main models: of proportionality, and of functional form. */
public final class ResidualTests implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("cumulative-residuals");
  public static final int PATHS = 1000;

  public static Key proportionality(Hazard hazard, Cause cause, Term term) {
    return Key.of(NAME).variant(hazard.model().keyword()).cause(cause).term(term);
  }

  public static Key form(Hazard hazard, Cause cause, Term term) {
    return proportionality(hazard, cause, term).aspect("form");
  }

  /** The terms whose functional form is tested. */
  public static List<Term> numeric(AnalysisSet set) {
    return Term.of(
        set.mainVariables().stream()
            .filter(variable -> variable instanceof Variable.Numeric && !variable.isSpline())
            .toList());
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return ModelSpec.main(set).isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    DesignMatrix design = models.canonicalDesign();
    List<Term> numeric = numeric(set);
    List<double[]> forms =
        numeric.stream().map(term -> design.subjects().numbers(term.variable())).toList();
    for (Cause cause : set.causes()) {
      for (Hazard hazard : Hazard.of(set)) {
        Regression regression = models.regression(hazard, design, cause);
        FittedModel model = models.describe(design, cause, regression.fit());
        Workers workers =
            models.workers(cause).part(Hazard.of(set).indexOf(hazard), Hazard.of(set).size());
        List<CumulativeResiduals.TestedPath> paths =
            model.estimated(set.mainVariables()).length == 0
                ? List.of()
                : new CumulativeResiduals(regression, model.fit(), forms)
                    .test(
                        PATHS, set.seeds("residuals " + hazard.model().keyword(), cause), workers);
        int next = 0;
        for (Term term : design.terms()) {
          put(proportionality(hazard, cause, term), model.effect(term), paths, next++, 2, results);
        }
        for (Term term : numeric) {
          put(form(hazard, cause, term), model.effect(term), paths, next++, 3, results);
        }
      }
    }
  }

  /** Fitting pins a path with fewer than the least number of points to 0. */
  private static void put(
      Key key,
      Effect effect,
      List<CumulativeResiduals.TestedPath> paths,
      int index,
      int least,
      Results results) {
    if (effect.coefficient().exists() && paths.get(index).x().length >= least) {
      results.put(key, "supremum", paths.get(index).supremum());
      results.put(key, "p", paths.get(index).p());
      results.putForPlot(key, paths.get(index));
    } else {
      Estimate none =
          Estimate.none(
              effect.coefficient().exists()
                  ? "the residuals have too few distinct values to run over"
                  : Reasons.NO_RATIO);
      results.put(key, "supremum", none);
      results.put(key, "p", none);
    }
  }
}
