package org.cifra.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cifra.analysis.result.Reasons;
import org.cifra.data.Cohort;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Estimate;
import org.cifra.stats.compare.GroupTest;

/**
 * One arm against another, with the side on which benefit lies.
 *
 * @param sided false under a mask, where either arm may be the reference
 */
public record Comparison(Level arm, Level against, Benefit benefit, boolean sided) {
  /** Each arm with the reference. Under a mask that could be any arm, so every pair. */
  public static List<Comparison> all(AnalysisSet set, Benefit benefit) {
    List<Level> arms = set.arms();
    boolean sided = !set.plan().masked();
    List<Comparison> all = new ArrayList<>();
    for (int against = 0; against < (sided ? 1 : arms.size()); against++) {
      for (Level arm : arms.subList(against + 1, arms.size())) {
        all.add(new Comparison(arm, arms.get(against), benefit, sided));
      }
    }
    return all;
  }

  /** Those of the two arms who have a value of every stratum. */
  public Cohort subjects(AnalysisSet set) {
    return set.cohort()
        .complete(set.endpoint().strata())
        .at(set.treatment().orElseThrow(), against, arm);
  }

  /** The test's statistic for the cause, positive if it favours the arm. */
  public Estimate z(AnalysisSet set, Cause tested, GroupTest test) {
    Variable.Categorical treatment = set.treatment().orElseThrow();
    Cohort subjects = subjects(set);
    int cause = tested.number();
    if (subjects.outcomes().count(cause) == 0) {
      return Estimate.none(Reasons.NO_EVENTS);
    }
    int own = treatment.levels().indexOf(arm);
    int[] inArm =
        Arrays.stream(subjects.levels(treatment)).map(level -> level == own ? 1 : 0).toArray();

    return test.z(subjects.outcomes(), cause, inArm, subjects.combinations(set.endpoint().strata()))
        .map(benefit::signed);
  }

  /** How far a statistic has gone towards benefit; without a side, either way may count. */
  public double towardsBenefit(double z) {
    return sided ? z : Math.abs(z);
  }
}
