package org.cifra.analysis.incidence;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.hazards.TimeVaryingEffects;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.FurtherMethods;

/**
 * The incidence that the models predict, averaged over the main model's subjects with all of them
 * given one arm; and likewise with the values of a profile.
 */
public final class Predictions implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("predicted-cif");

  /** How far the Fine-Gray predictions of the causes add up, at the last timepoint. */
  public static final Key SUMS = key(Hazard.SUBDISTRIBUTION);

  public static Key key(Hazard hazard) {
    return Key.of(NAME).variant(hazard.model().keyword());
  }

  public static Key key(Hazard hazard, FurtherMethods.CovariateProfile profile) {
    return key(hazard).within("profile=" + profile.id());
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
    ModelSpec main = ModelSpec.main(set).orElseThrow();
    DesignMatrix design = models.design(main);
    for (Hazard hazard : Hazard.of(set)) {
      Predictor predictor =
          new Predictor(
              set,
              hazard,
              design,
              set.causes().stream()
                  .map(
                      cause ->
                          Predictor.Source.constant(
                              cause,
                              models.fit(hazard, main, cause),
                              models.regression(hazard, design, cause)))
                  .toList());
      predictor.put(key(hazard), List.of(), results);
      set.endpoint()
          .further()
          .profiles()
          .forEach(profile -> predictor.put(key(hazard, profile), profile.settings(), results));
      if (hazard == Hazard.SUBDISTRIBUTION) {
        results.put(
            SUMS.at(set.times().lastTimepoint()), "subjects-past-one", predictor.subjectsPastOne());
      }
      for (FurtherMethods.TimeVarying entry : TimeVaryingEffects.fitted(set, results)) {
        new Predictor(
                set,
                hazard,
                design,
                set.causes().stream()
                    .map(
                        cause ->
                            Predictor.Source.varying(
                                cause,
                                models.fit(hazard, main, cause),
                                models.extend(hazard, entry, cause).fit()))
                    .toList())
            .put(key(hazard).term(entry.variable()), List.of(), results);
      }
    }
  }

  /**
   * Each Fine-Gray model is fitted by itself, so nothing keeps the causes' predictions within 1:
   * for a subject, an arm or a profile.
   */
  public static boolean sumPastOne(AnalysisSet set, Results results) {
    double t = set.times().lastTimepoint();
    return results.number(SUMS.at(t), "subjects-past-one").orNaN() > 0
        || Stream.concat(
                Stream.of(SUMS),
                set.endpoint().further().profiles().stream()
                    .map(profile -> key(Hazard.SUBDISTRIBUTION, profile)))
            .flatMap(key -> set.arms().stream().map(key.at(t)::group))
            .anyMatch(
                key ->
                    set.causes().stream()
                            .mapToDouble(
                                cause -> results.number(key.cause(cause), "estimate").orNaN())
                            .sum()
                        > 1);
  }
}
