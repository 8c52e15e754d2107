package org.cifra.analysis.subjects;

import java.util.function.UnaryOperator;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;

/**
 * The length of follow-up, by reverse Kaplan-Meier (Schemper and Smith 1996). It describes the
 * sample, so it is from each subject's entry, and unweighted.
 */
public final class FollowUp implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("follow-up");
  public static final Key KEY = Key.of(NAME);

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Level arm : set.armsAndTotal()) {
      Outcomes outcomes = set.subjects(arm).outcomes().sinceEntry();
      StepCurve followed = KaplanMeier.censoring(outcomes);
      UnaryOperator<Estimate> ifAny =
          value -> outcomes.size() == 0 ? Estimate.none(Reasons.NO_SUBJECTS) : value;
      results.put(KEY.group(arm), "q1", ifAny.apply(KaplanMeier.timeAtLevel(followed, 0.75)));
      results.put(KEY.group(arm), "median", ifAny.apply(KaplanMeier.timeAtLevel(followed, 0.5)));
      results.put(KEY.group(arm), "q3", ifAny.apply(KaplanMeier.timeAtLevel(followed, 0.25)));
      results.put(KEY.group(arm), "max", ifAny.apply(Estimate.of(outcomes.lastTime())));
    }
  }
}
