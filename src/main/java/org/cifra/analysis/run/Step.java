package org.cifra.analysis.run;

import java.util.List;
import java.util.Set;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.plan.endpoint.CohortDesign;

/**
 * An analysis, and its place among the others.
 *
 * @param honours on an endpoint with any other of these it is not run, and the methods say so
 * @param needs those whose results it reads; without them it is not run
 * @param uses those whose results it reads if there are any
 */
public record Step(
    Analysis analysis,
    boolean skippable,
    Set<Target> targets,
    Set<CohortDesign.Feature> honours,
    List<Class<? extends Analysis>> needs,
    List<Class<? extends Analysis>> uses) {
  /** What an analysis can be run on. */
  public enum Target {
    ENDPOINT,
    /** An endpoint that is a sensitivity analysis of another. */
    VARIANT,
    /** The follow-up for adverse events. */
    SAFETY;

    static Target of(AnalysisSet set) {
      if (set.isSafety()) {
        return SAFETY;
      }
      return set.endpoint().standing().variant() ? VARIANT : ENDPOINT;
    }
  }

  List<CohortDesign.Feature> ignoredOn(AnalysisSet set) {
    return set.endpoint().design().features().stream()
        .filter(feature -> !honours.contains(feature))
        .toList();
  }

  boolean follows(Step other) {
    return needs.contains(other.analysis.getClass()) || uses.contains(other.analysis.getClass());
  }
}
