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
import org.cifra.plan.Methods;
import org.cifra.plan.endpoint.Cause;
import org.cifra.stats.Workers;
import org.cifra.stats.model.Regression;

/**
 * The treatment's ratios in the main Fine-Gray model, had censoring been estimated within each arm.
 */
public final class WeightsByArm implements Analysis.OfEndpoint {
  public static final Key KEY = Key.of(Hazard.SUBDISTRIBUTION.model()).variant("weights-by-arm");

  @Override
  public AnalysisName name() {
    return KEY.analysis();
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.treatment().isPresent()
        && set.endpoint().hasCompetingCauses()
        && set.plan().methods().censoringWeights() == Methods.CensoringWeights.POOLED;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    ModelSpec main = ModelSpec.main(set).orElseThrow();
    DesignMatrix design = models.design(main);
    int[] arms = design.subjects().combinations(set.treatment().stream().toList());
    List<FittedModel> fits =
        Workers.QUIET.map(
            set.causes().size(),
            2 * design.data().bytesToFit(),
            c ->
                models.describe(
                    design,
                    set.causes().get(c),
                    Regression.fineGray(design.data(), set.causes().get(c).number(), arms).fit()));
    for (Cause cause : set.causes()) {
      set.comparisons()
          .forEach(
              term ->
                  results.put(
                      KEY.cause(cause).term(term),
                      fits.get(set.causes().indexOf(cause)).effect(term)));
    }
  }
}
