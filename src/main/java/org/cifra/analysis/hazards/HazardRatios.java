package org.cifra.analysis.hazards;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;

/** The cause-specific and the Fine-Gray model of every cause, unadjusted and adjusted. */
public final class HazardRatios implements Analysis {
  @Override
  public void run(AnalysisSet scope, Models models, Results results) {
    for (ModelSpec spec : ModelSpec.all(scope)) {
      DesignMatrix design = models.design(spec);
      for (Hazard hazard : Hazard.of(scope)) {
        List<FittedModel> fits = models.fitAll(hazard, spec, design);
        for (Cause cause : scope.causes()) {
          FittedModel model = fits.get(scope.causes().indexOf(cause));
          model.putEffects(spec.key(hazard.model(), cause), results);
          PenalisedRatios.put(
              scope, hazard, design, model, cause, spec.key(hazard.model(), cause), results);
          Key whole = wholeModel(scope, hazard, spec, cause);
          results.put(whole, "n", model.subjects());
          results.put(whole, "events", model.events());
          results.put(whole, "coefficients", model.estimated(spec.variables()).length);
          results.put(whole, "loglik", model.logLikelihood());
        }
      }
    }
  }

  /** The key of a model's counts. Its term is empty, except for a covariate by itself. */
  public static Key wholeModel(AnalysisSet scope, Hazard hazard, ModelSpec spec, Cause cause) {
    Key key = spec.key(hazard.model(), cause);
    Variable first = spec.variables().get(0);
    return spec.adjusted() || first.equals(scope.plan().treatment()) ? key : key.term(first);
  }
}
