package org.cifra.analysis.checks;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.NelsonAalen;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.model.Regression;
import org.cifra.stats.residual.ProportionalHazards;
import org.cifra.stats.residual.SchoenfeldResiduals;

/**
 * The tests of proportional hazards in every model of one hazard, and what the diagnostic plots
 * draw.
 */
public record ModelChecks(Hazard hazard) implements Analysis.OfEndpoint {
  @Override
  public AnalysisName name() {
    return hazard.check();
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return ModelSpec.main(set).isPresent() && Hazard.of(set).contains(hazard);
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (ModelSpec spec : ModelSpec.all(set)) {
      DesignMatrix design = models.design(spec);
      models
          .forEachCause(
              design,
              cause ->
                  new Check(
                          hazard,
                          cause,
                          design,
                          models.regression(hazard, design, cause),
                          models.fit(hazard, spec, cause))
                      .results(set, spec))
          .forEach(results::putAll);
    }
  }

  private record Check(
      Hazard hazard, Cause cause, DesignMatrix design, Regression regression, FittedModel model) {

    Results results(AnalysisSet set, ModelSpec spec) {
      Results results = new Results();
      Key key = spec.key(hazard.check(), cause);
      spec.variables()
          .forEach(variable -> results.put(key.term(variable), test(List.of(variable))));
      if (spec.adjusted()) {
        results.put(key, test(spec.variables()));
      }
      if (spec.equals(ModelSpec.main(set).orElseThrow())) {
        putResiduals(key, results);
      }
      if (!spec.adjusted() && spec.variables().get(0) instanceof Variable.Categorical variable) {
        putCumulativeHazards(set, key, variable, results);
      }
      return results;
    }

    /** Tests those coefficients of the variables that have an estimate. */
    ChiSquare test(List<Variable> variables) {
      int[] columns = model.estimated(variables);
      if (columns.length == 0) {
        return ChiSquare.none(model.events() == 0 ? Reasons.NO_EVENTS : Reasons.NO_RATIO);
      }
      return hazard == Hazard.CAUSE_SPECIFIC
          ? ProportionalHazards.scoreTest(
              regression, model.fit(), columns, design.subjects().outcomes(), cause.number())
          : ProportionalHazards.waldTest(regression, columns);
    }

    void putResiduals(Key key, Results results) {
      if (!model.fit().converged()) {
        return;
      }
      List<SchoenfeldResiduals> residuals =
          SchoenfeldResiduals.of(regression, model.fit(), design.data().outcomes().sampling());
      for (int j = 0; j < residuals.size(); j++) {
        if (model.effects().get(j).coefficient().exists()) {
          results.putForPlot(key.term(model.terms().get(j)), residuals.get(j));
        }
      }
    }

    /** Each level's cumulative hazard without a model: Nelson-Aalen, or -log(1 - F). */
    void putCumulativeHazards(
        AnalysisSet set, Key key, Variable.Categorical variable, Results results) {
      for (Level level : variable.levels()) {
        Outcomes outcomes = design.subjects().at(variable, level).outcomes();
        StepCurve curve =
            hazard == Hazard.CAUSE_SPECIFIC
                ? NelsonAalen.of(outcomes, cause.number())
                : Curves.incidence(set, outcomes, cause).estimate().map(f -> -StrictMath.log1p(-f));
        results.putForPlot(key.term(new Term(variable, level)), curve);
      }
    }
  }
}
