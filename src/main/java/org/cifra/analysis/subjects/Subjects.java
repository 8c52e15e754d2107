package org.cifra.analysis.subjects;

import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.data.Cohort;
import org.cifra.data.Trial;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;

/** Counts subjects, from the rows read to those in the main model, and their events. */
public final class Subjects implements Analysis {
  public static final Key READ = Key.of(AnalysisName.SUBJECTS).variant("read");
  public static final Key OUTSIDE = Key.of(AnalysisName.SUBJECTS).variant("outside-population");
  public static final Key AFTER_CUTOFF =
      Key.of(AnalysisName.SUBJECTS).variant("entered-after-cutoff");
  public static final Key BEFORE_LANDMARK =
      Key.of(AnalysisName.SUBJECTS).variant("ended-by-landmark");
  public static final Key ANALYSED = Key.of(AnalysisName.SUBJECTS).variant("analysed");
  public static final Key IN_TESTS = Key.of(AnalysisName.SUBJECTS).variant("with-strata");
  public static final Key LEFT_OUT =
      Key.of(AnalysisName.SUBJECTS).variant("left-out-of-main-model");
  public static final Key IN_MAIN_MODEL = Key.of(AnalysisName.SUBJECTS).variant("main-model");
  public static final Key DERIVATION = Key.of(AnalysisName.DERIVATION);
  public static final Key EVENTS = Key.of(AnalysisName.EVENTS);

  @Override
  public void run(AnalysisSet scope, Models models, Results results) {
    results.put(READ, "n", scope.data().rowsRead());
    int later = scope.calendar().map(Trial.Calendar::enteredLater).orElse(0);
    results.put(OUTSIDE, "n", scope.data().rowsRead() - scope.data().inPopulation() - later);
    scope.plan().cutoff().ifPresent(cutoff -> results.put(AFTER_CUTOFF, "n", later));
    if (scope.endpoint().further().landmark().isPresent()) {
      results.put(BEFORE_LANDMARK, "n", scope.data().inPopulation() - scope.cohort().size());
    }
    for (Trial.Derivation derivation : scope.data().derivation()) {
      results.put(DERIVATION.cause(derivation.cause()), "recorded", derivation.recorded());
      results.put(DERIVATION.cause(derivation.cause()), "first", derivation.first());
      results.put(DERIVATION.cause(derivation.cause()), "ties-won", derivation.tiesWon());
    }
    for (Level arm : scope.armsAndTotal()) {
      Cohort subjects = scope.subjects(arm);
      Cohort withStrata = subjects.complete(scope.endpoint().strata());
      int modelled = withStrata.complete(scope.mainVariables()).size();
      results.put(ANALYSED.group(arm), "n", subjects.size());
      results.put(IN_TESTS.group(arm), "n", withStrata.size());
      results.put(LEFT_OUT.group(arm), "n", subjects.size() - modelled);
      results.put(IN_MAIN_MODEL.group(arm), "n", modelled);
    }
    for (Level arm : scope.armsAndTotal()) {
      Outcomes outcomes = scope.subjects(arm).outcomes();
      results.put(EVENTS.group(arm), "n", outcomes.size());
      for (Cause cause : scope.causes()) {
        putShare(
            results,
            EVENTS.group(arm).cause(cause),
            outcomes.count(cause.number()),
            outcomes.size());
      }
      putShare(
          results,
          EVENTS.group(arm).censored(),
          outcomes.count(Outcomes.CENSORED),
          outcomes.size());
    }
  }

  public static void putShare(Results results, Key key, int count, int total) {
    results.put(key, "n", count);
    results.put(
        key,
        "proportion",
        total == 0 ? Estimate.none(Reasons.NO_SUBJECTS) : Estimate.of((double) count / total));
  }
}
