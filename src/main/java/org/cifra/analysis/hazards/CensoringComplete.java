package org.cifra.analysis.hazards;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.TieMethod;

/**
 * The Fine-Gray model where it is known when each subject would have been censored. Those with a
 * competing event stay at risk until then, so no weights are needed and the variance is Cox's.
 */
public final class CensoringComplete implements Analysis.OfEndpoint {
  public static final Key KEY =
      Key.of(Hazard.SUBDISTRIBUTION.model()).variant("censoring-complete");

  @Override
  public AnalysisName name() {
    return Hazard.SUBDISTRIBUTION.model();
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.endpoint().further().potentialCensoring() != null
        && set.endpoint().hasCompetingCauses()
        && ModelSpec.main(set).isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    DesignMatrix design = models.design(ModelSpec.main(set).orElseThrow());
    Outcomes seen = design.subjects().outcomes();
    double[] closing =
        design.subjects().numbers(requireNonNull(set.endpoint().further().potentialCensoring()));
    for (Cause cause : set.causes()) {
      double[] time =
          IntStream.range(0, seen.size())
              .mapToDouble(
                  i ->
                      seen.competed(i, cause.number())
                          ? Times.nearest(seen.time(), closing[i])
                          : seen.time()[i])
              .toArray();
      DesignMatrix complete = design.withOutcomes(time, seen.cause());
      models
          .describe(
              complete,
              cause,
              Regression.cox(complete.data(), cause.number(), TieMethod.BRESLOW).fit())
          .putEffects(KEY.cause(cause), results);
    }
  }
}
