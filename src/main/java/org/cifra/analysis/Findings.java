package org.cifra.analysis;

import java.util.List;
import org.cifra.analysis.result.Results;
import org.cifra.plan.endpoint.CohortDesign;

/** An endpoint, the analyses that are run on it, and all that they found. */
public record Findings(
    AnalysisSet set, List<Analysis> analyses, List<NotRun> notRun, Results results) {
  /** One that would have been run, had it not been for what it cannot allow for. */
  public record NotRun(Analysis analysis, List<CohortDesign.Feature> because) {}
}
