package org.cifra.analysis;

import java.util.List;
import org.cifra.analysis.result.Results;
import org.cifra.data.AdverseEvents;
import org.cifra.plan.AnalysisName;
import org.cifra.stats.Workers;

/**
 * Computes one thing. It is run if it has a line in the catalogue, and the plan does not skip it.
 */
public sealed interface Analysis {
  AnalysisName name();

  /** Any further names that its rows have in results.csv. */
  default List<AnalysisName> otherNames() {
    return List.of();
  }

  /** Whether it means anything for the endpoint. */
  default boolean applies(AnalysisSet set) {
    return true;
  }

  /** Whether it singles out subjects. One known subject beside their letter would undo a mask. */
  default boolean namesSubjects() {
    return false;
  }

  /** One that sees each endpoint by itself. */
  non-sealed interface OfEndpoint extends Analysis {
    void run(AnalysisSet set, Models models, Results results);
  }

  /** One that sees the adverse events, and the subjects who were followed for them. */
  non-sealed interface OfAdverseEvents extends Analysis {
    void run(AnalysisSet set, AdverseEvents events, Workers workers, Results results);
  }

  /**
   * One that is run when every endpoint has been analysed, and sees all those to which it applies.
   */
  non-sealed interface OfTrial extends Analysis {
    void run(List<Findings> endpoints);
  }
}
