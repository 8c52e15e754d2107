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
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;

/** The cause-specific and the Fine-Gray model of every cause, unadjusted and adjusted. */
public final class HazardRatios implements Analysis.OfEndpoint {
  @Override
  public AnalysisName name() {
    return Hazard.CAUSE_SPECIFIC.model();
  }

  @Override
  public List<AnalysisName> otherNames() {
    return List.of(Hazard.SUBDISTRIBUTION.model(), PenalisedRatios.NAME);
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (ModelSpec spec : ModelSpec.all(set)) {
      DesignMatrix design = models.design(spec);
      for (Hazard hazard : Hazard.of(set)) {
        List<FittedModel> fits = models.fitAll(hazard, spec, design);
        for (Cause cause : set.causes()) {
          FittedModel model = fits.get(set.causes().indexOf(cause));
          model.putEffects(spec.key(hazard.model(), cause), results);
          PenalisedRatios.put(
              set, hazard, design, model, cause, spec.key(hazard.model(), cause), results);
          Key whole = wholeModel(set, hazard, spec, cause);
          results.put(whole, "n", model.subjects());
          results.put(whole, "events", model.events());
          results.put(whole, "coefficients", model.estimated(spec.variables()).length);
          results.put(whole, "loglik", model.logLikelihood());
        }
      }
    }
  }

  /** The key of a model's counts. Its term is empty, except for a covariate by itself. */
  public static Key wholeModel(AnalysisSet set, Hazard hazard, ModelSpec spec, Cause cause) {
    Key key = spec.key(hazard.model(), cause);
    Variable first = spec.variables().get(0);
    return spec.adjusted() || first.equals(set.plan().treatment()) ? key : key.term(first);
  }
}
