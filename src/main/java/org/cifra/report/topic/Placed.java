package org.cifra.report.topic;

import java.util.List;
import org.cifra.analysis.Analysis;

/** A topic, where the report puts it, and the analyses that it shows. */
public record Placed(Topic topic, Where where, List<Analysis> analyses) {
  /** The parts of a report that topics fill. */
  public enum Where {
    /** On the first page, for the trial as a whole. */
    ANSWER,
    /** In the section on the subjects, which an open report has too. */
    SUBJECTS,
    /** In the endpoint's section, and in the appendix of further methods. */
    RESULTS,
    /** In the endpoint's section, and in the appendix of model checks. */
    CHECKS,
    /** In the section on adverse events, which an open report has too. */
    ADVERSE_EVENTS,
    /** After the endpoints' sections. */
    OWN_SECTION
  }

  public boolean shows(EndpointView view) {
    return analyses.stream().anyMatch(view::ran);
  }
}
