package org.cifra.analysis.design;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;

/**
 * What the trial shows of the quantities that its design assumed, for each arm with the reference.
 */
public final class DesignAgainstData implements Analysis.OfEndpoint {
  public static final Key KEY = Key.of(Sizing.NAME).within("observed");

  @Override
  public boolean applies(AnalysisSet set) {
    TrialDesign design = set.plan().design();
    return design != null
        && design.endpoint().equals(set.endpoint().id())
        && set.treatment().isPresent();
  }

  /** The key of the crude hazard of the primary cause (1), or of all the others (2). */
  public static Key hazard(Level arm, int cause) {
    return KEY.variant(cause == 1 ? "interest" : "competing").group(arm);
  }

  @Override
  public AnalysisName name() {
    return Sizing.NAME;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    int primary = set.endpoint().primary().number();
    TimeUnit unit = requireNonNull(requireNonNull(set.plan().design()).unit());
    for (Level arm : set.arms()) {
      Outcomes outcomes = set.subjects(arm).outcomes();
      double start = set.endpoint().further().landmark().orElse(0);
      double exposure =
          set.endpoint()
              .time()
              .report()
              .convert(Arrays.stream(outcomes.timesAtRiskAfter(start)).sum(), unit);
      results.put(hazard(arm, 1), "hazard", per(outcomes.count(primary), exposure));
      results.put(
          hazard(arm, 2),
          "hazard",
          per(Rows.where(outcomes.size(), i -> outcomes.competed(i, primary)).length, exposure));
    }
    for (Term term : set.comparisons()) {
      Level arm = requireNonNull(term.level());
      Outcomes pair =
          set.cohort().at(set.treatment().orElseThrow(), set.arms().get(0), arm).outcomes();
      results.put(KEY.term(term), "size", pair.size());
      results.put(KEY.term(term), "allocation", per(set.subjects(arm).size(), pair.size()));
      results.put(KEY.term(term), "events", pair.count(primary));
      results.put(KEY.term(term), "event-probability", per(pair.count(primary), pair.size()));
    }
  }

  private static Estimate per(int count, double total) {
    return total == 0 ? Estimate.none(Reasons.NOBODY_FOLLOWED) : Estimate.of(count / total);
  }
}
