package org.cifra.analysis.describe;

import java.util.Arrays;
import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.Scope;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.Cause;
import org.cifra.plan.Level;
import org.cifra.plan.Variable;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.compare.GroupTest;

/** The log-rank test and Gray's test: of all arms, and of each arm with the reference alone. */
public final class ArmTests implements Analysis {
  @Override
  public void run(Scope scope, Models models, Results results) {
    scope.treatment().ifPresent(treatment -> run(scope, treatment, results));
  }

  private static void run(Scope scope, Variable.Categorical treatment, Results results) {
    Cohort all = scope.usable(List.of());
    for (Hazard hazard : Hazard.of(scope)) {
      if (!scope.plan().runs(hazard.armTest())) {
        continue;
      }
      GroupTest test = hazard == Hazard.CAUSE_SPECIFIC ? GroupTest.LOG_RANK : GroupTest.GRAY;
      for (Cause cause : scope.causes()) {
        Key key = Key.of(hazard.armTest()).cause(cause);
        results.put(key, test(test, scope, all, cause));
        for (Level arm : treatment.compared()) {
          results.put(
              key.term(new Term(treatment, arm)),
              test(test, scope, all.at(treatment, treatment.reference(), arm), cause));
        }
      }
    }
  }

  private static ChiSquare test(GroupTest test, Scope scope, Cohort subjects, Cause cause) {
    int[] arm = subjects.levels(scope.treatment().orElseThrow());
    if (Arrays.stream(arm).distinct().count() < 2) {
      return ChiSquare.none("fewer than two of the arms compared have subjects");
    }
    if (subjects.outcomes().count(cause.number()) == 0) {
      return ChiSquare.none(Reasons.NO_EVENTS);
    }
    return test.test(
        subjects.outcomes(), cause.number(), arm, subjects.combinations(scope.endpoint().strata()));
  }
}
