package org.cifra.analysis;

import java.util.List;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.plan.text.Keyword;
import org.cifra.stats.compare.GroupTest;

/** The two hazards of a cause, each with its model, its test of the arms and its model check. */
public enum Hazard implements Keyword {
  CAUSE_SPECIFIC("cause-specific", "logrank", GroupTest.LOG_RANK),
  SUBDISTRIBUTION("fine-gray", "gray", GroupTest.GRAY);

  private final String model;
  private final String armTest;
  private final GroupTest groupTest;

  Hazard(String model, String armTest, GroupTest groupTest) {
    this.model = model;
    this.armTest = armTest;
    this.groupTest = groupTest;
  }

  /** Both; but with a single cause the two are one. */
  public static List<Hazard> of(AnalysisSet set) {
    return set.endpoint().hasCompetingCauses() ? List.of(values()) : List.of(CAUSE_SPECIFIC);
  }

  public AnalysisName model() {
    return new AnalysisName(model);
  }

  public AnalysisName armTest() {
    return new AnalysisName(armTest);
  }

  public GroupTest groupTest() {
    return groupTest;
  }

  public AnalysisName check() {
    return new AnalysisName("ph-" + model);
  }

  /** The key of a term's effect in the main model. */
  public Key main(AnalysisSet set, Cause cause, Term term) {
    return ModelSpec.main(set).orElseThrow().key(model(), cause).term(term);
  }

  /** The one that a test or a hazard ratio is about. */
  public static Hazard of(Measure measure) {
    return measure == Measure.GRAY || measure == Measure.FINE_GRAY
        ? SUBDISTRIBUTION
        : CAUSE_SPECIFIC;
  }
}
