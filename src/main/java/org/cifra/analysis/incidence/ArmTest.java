package org.cifra.analysis.incidence;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.GroupComparison;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.compare.GroupTest;

/** The log-rank test or Gray's test: of all arms, and of each arm with the reference alone. */
public record ArmTest(Hazard hazard) implements Analysis.OfEndpoint {
  @Override
  public AnalysisName name() {
    return hazard.armTest();
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.treatment().isPresent() && Hazard.of(set).contains(hazard);
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Cause cause : set.causes()) {
      put(
          hazard.groupTest(),
          set,
          set.endpoint().strata(),
          cause,
          Key.of(name()).cause(cause),
          results);
    }
  }

  /**
   * Puts the test of all arms under the key, and that of each comparison under its term. Every test
   * has the same subjects, whichever strata it uses.
   */
  public static void put(
      GroupTest test,
      AnalysisSet set,
      List<Variable.Categorical> strata,
      Cause cause,
      Key key,
      Results results) {
    Variable.Categorical treatment = set.treatment().orElseThrow();
    Function<Cohort, ChiSquare> run =
        subjects -> {
          int[] arm = subjects.levels(treatment);
          if (Arrays.stream(arm).distinct().count() < 2) {
            return ChiSquare.none("fewer than two of the arms compared have subjects");
          }
          return subjects.outcomes().count(cause.number()) == 0
              ? ChiSquare.none(Reasons.NO_EVENTS)
              : new GroupComparison(set, test, cause, subjects, strata).test(arm);
        };
    Cohort all = set.cohort().complete(set.endpoint().strata());
    results.put(key, run.apply(all));
    treatment
        .compared()
        .forEach(
            arm ->
                results.put(
                    key.term(new Term(treatment, arm)),
                    run.apply(all.at(treatment, treatment.reference(), arm))));
  }
}
