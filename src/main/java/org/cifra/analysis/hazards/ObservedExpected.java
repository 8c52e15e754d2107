package org.cifra.analysis.hazards;

import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.compare.GroupTest;

/** The log-rank test's observed and expected events, and the ratio that they give. */
public final class ObservedExpected implements Analysis.OfEndpoint {
  public static final Key KEY = Key.of(Hazard.CAUSE_SPECIFIC.armTest());

  private record Counts(double observed, double expected) {}

  @Override
  public AnalysisName name() {
    return KEY.analysis();
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.treatment().isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    Variable.Categorical treatment = set.treatment().orElseThrow();
    Cohort all = set.cohort().complete(set.endpoint().strata());
    for (Cause cause : set.causes()) {
      List<Counts> counts = counts(set, all, cause);
      for (int a = 0; a < counts.size(); a++) {
        Level arm = treatment.levels().get(a);
        results.put(KEY.cause(cause).group(arm), "observed", counts.get(a).observed);
        results.put(KEY.cause(cause).group(arm), "expected", counts.get(a).expected);
        if (a > 0) {
          List<Counts> pair = counts(set, all.at(treatment, treatment.reference(), arm), cause);
          Effect ratio = ratio(pair.get(a), pair.get(0), set.confidence());
          Key key = KEY.cause(cause).term(new Term(treatment, arm));
          results.put(key, "ratio", ratio.ratio());
          results.put(key, "lower", ratio.lower());
          results.put(key, "upper", ratio.upper());
        }
      }
    }
  }

  private static List<Counts> counts(AnalysisSet set, Cohort subjects, Cause cause) {
    Variable.Categorical treatment = set.treatment().orElseThrow();
    double[] excess =
        GroupTest.excessEvents(
            subjects.outcomes(),
            cause.number(),
            subjects.levels(treatment),
            subjects.combinations(set.endpoint().strata()),
            treatment.levels().size());
    List<Counts> counts = new ArrayList<>();
    for (Level arm : treatment.levels()) {
      int observed = subjects.at(treatment, arm).outcomes().count(cause.number());
      counts.add(new Counts(observed, observed - excess[counts.size()]));
    }
    return counts;
  }

  private static Effect ratio(Counts arm, Counts reference, Confidence confidence) {
    if (arm.observed == 0 || reference.observed == 0) {
      return Effect.none("one of the two arms has no event of this cause");
    }
    return Effect.wald(
        StrictMath.log(arm.observed / arm.expected / (reference.observed / reference.expected)),
        Math.sqrt(1 / arm.expected + 1 / reference.expected),
        confidence);
  }
}
