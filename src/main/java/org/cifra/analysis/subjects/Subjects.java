package org.cifra.analysis.subjects;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.data.Cohort;
import org.cifra.data.Endings;
import org.cifra.data.Trial;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.IntercurrentEvent;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;

/** Counts subjects, from the rows read to those in the main model, and their events. */
public final class Subjects implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("subjects");
  public static final Key READ = Key.of(NAME).variant("read");
  public static final Key OUTSIDE = Key.of(NAME).variant("outside-population");
  public static final Key AFTER_CUTOFF = Key.of(NAME).variant("entered-after-cutoff");
  public static final Key TOO_LATE = Key.of(NAME).variant("entered-too-late");
  public static final Key CLUSTERS = Key.of(NAME).variant("clusters");
  public static final Key BEFORE_LANDMARK = Key.of(NAME).variant("ended-by-landmark");
  public static final Key ANALYSED = Key.of(NAME).variant("analysed");
  public static final Key IN_TESTS = Key.of(NAME).variant("with-strata");
  public static final Key LEFT_OUT = Key.of(NAME).variant("left-out-of-main-model");
  public static final Key IN_MAIN_MODEL = Key.of(NAME).variant("main-model");
  public static final Key DERIVATION = Key.of(new AnalysisName("derivation"));
  private static final AnalysisName INTERCURRENT = new AnalysisName("intercurrent");
  public static final Key EVENTS = Key.of(new AnalysisName("events"));

  public static Key component(Endings.Part part) {
    return EVENTS.variant("component=" + part.id()).cause(part.cause());
  }

  public static Key intercurrent(IntercurrentEvent event) {
    return Key.of(INTERCURRENT).variant(event.id());
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public List<AnalysisName> otherNames() {
    return List.of(DERIVATION.analysis(), EVENTS.analysis(), INTERCURRENT);
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    results.put(READ, "n", set.data().rowsRead());
    int later = set.calendar().map(Trial.Calendar::enteredLater).orElse(0);
    results.put(OUTSIDE, "n", set.data().rowsRead() - set.data().inPopulation() - later);
    set.plan().cutoff().ifPresent(cutoff -> results.put(AFTER_CUTOFF, "n", later));
    if (set.endpoint().design().entry() != null) {
      results.put(TOO_LATE, "n", set.data().enteredTooLate());
    }
    if (set.endpoint().further().landmark().isPresent()) {
      results.put(
          BEFORE_LANDMARK,
          "n",
          set.data().inPopulation() - set.data().enteredTooLate() - set.cohort().size());
    }
    for (Endings.Derivation derivation : set.data().endings().derivation()) {
      results.put(DERIVATION.cause(derivation.cause()), "recorded", derivation.recorded());
      results.put(DERIVATION.cause(derivation.cause()), "first", derivation.first());
      results.put(DERIVATION.cause(derivation.cause()), "ties-won", derivation.tiesWon());
    }
    for (Level arm : set.armsAndTotal()) {
      Cohort subjects = set.subjects(arm);
      Cohort withStrata = subjects.complete(set.endpoint().strata());
      int modelled = withStrata.complete(set.mainVariables()).size();
      results.put(ANALYSED.group(arm), "n", subjects.size());
      results.put(IN_TESTS.group(arm), "n", withStrata.size());
      results.put(LEFT_OUT.group(arm), "n", subjects.size() - modelled);
      results.put(IN_MAIN_MODEL.group(arm), "n", modelled);
      if (set.endpoint().design().cluster() != null) {
        results.put(CLUSTERS.group(arm), "n", subjects.outcomes().sampling().clustersPresent());
      }
    }
    for (Level arm : set.armsAndTotal()) {
      Outcomes outcomes = set.subjects(arm).outcomes();
      results.put(EVENTS.group(arm), "n", outcomes.size());
      for (Cause cause : set.causes()) {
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
      putEndings(set, arm, results);
    }
  }

  private static void putEndings(AnalysisSet set, Level arm, Results results) {
    Cohort subjects = set.subjects(arm);
    Endings endings = set.data().endings();
    endings
        .parts()
        .forEach(
            part ->
                putShare(
                    results,
                    component(part).group(arm),
                    subjects.count(part.records()),
                    subjects.size()));
    List<IntercurrentEvent> events = set.endpoint().estimand().intercurrent();
    for (int e = 0; e < events.size(); e++) {
      putShare(
          results,
          intercurrent(events.get(e)).group(arm),
          subjects.count(endings.intercurrent().get(e)),
          subjects.size());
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
