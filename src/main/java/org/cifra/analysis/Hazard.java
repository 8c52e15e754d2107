package org.cifra.analysis;

import java.util.List;
import org.cifra.plan.AnalysisName;
import org.cifra.stats.compare.GroupTest;

/** The two hazards of a cause, each with its model, its test of the arms and its model check. */
public enum Hazard {
  CAUSE_SPECIFIC(AnalysisName.CAUSE_SPECIFIC, AnalysisName.LOGRANK, AnalysisName.PH_CAUSE_SPECIFIC),
  SUBDISTRIBUTION(AnalysisName.FINE_GRAY, AnalysisName.GRAY, AnalysisName.PH_FINE_GRAY);

  private final AnalysisName model;
  private final AnalysisName armTest;
  private final AnalysisName check;

  Hazard(AnalysisName model, AnalysisName armTest, AnalysisName check) {
    this.model = model;
    this.armTest = armTest;
    this.check = check;
  }

  /** Both; but with a single cause the two are one. */
  public static List<Hazard> of(AnalysisSet scope) {
    return scope.endpoint().hasCompetingCauses() ? List.of(values()) : List.of(CAUSE_SPECIFIC);
  }

  /** Those whose proportionality the plan has checked. */
  public static List<Hazard> checked(AnalysisSet scope) {
    return of(scope).stream().filter(hazard -> scope.plan().runs(hazard.check)).toList();
  }

  public AnalysisName model() {
    return model;
  }

  public AnalysisName armTest() {
    return armTest;
  }

  public GroupTest groupTest() {
    return this == CAUSE_SPECIFIC ? GroupTest.LOG_RANK : GroupTest.GRAY;
  }

  public AnalysisName check() {
    return check;
  }
}
