package org.cifra.analysis.hazards;

import java.util.Optional;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.stats.Effect;
import org.cifra.stats.Rows;
import org.cifra.stats.extension.Firth;
import org.cifra.stats.model.Fit;

/** Firth's estimate, for each cause-specific ratio whose likelihood has no maximum. */
public final class PenalisedRatios {
  public static final AnalysisName NAME = new AnalysisName("firth");

  private PenalisedRatios() {}

  /** The estimate that stands in for the ratio under this key, if there is one. */
  public static Optional<Effect> beside(Key ratio, Results results) {
    return Optional.of(ratio.by(NAME))
        .filter(
            key ->
                ratio.analysis().equals(Hazard.CAUSE_SPECIFIC.model()) && results.has(key, "ratio"))
        .map(results::effect);
  }

  /** The key is that of the model's own effects. */
  public static void put(
      AnalysisSet set,
      Hazard hazard,
      DesignMatrix design,
      FittedModel model,
      Cause cause,
      Key key,
      Results results) {
    int[] lost =
        Rows.where(
            model.terms().size(),
            j ->
                model.terms().get(j).hasRatio()
                    && model.fit().status().get(j) instanceof Fit.Unbounded
                    && !model.fit().standsForAnother(j));
    // Its profile likelihood takes the subjects to be independent, and of equal weight.
    if (hazard != Hazard.CAUSE_SPECIFIC || set.endpoint().design().robust() || lost.length == 0) {
      return;
    }
    Firth firth = new Firth(design.data(), cause.number());
    for (int j : lost) {
      results.put(key.by(NAME).term(model.terms().get(j)), firth.effect(j, set.confidence()));
    }
  }
}
