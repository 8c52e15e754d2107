package org.cifra.report.topic;

import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.stats.Estimate;

/** Names an endpoint's tables and figures. */
public final class Captions {
  private Captions() {}

  /** The id of one of the endpoint's exhibits. */
  public static String id(AnalysisSet scope, String name) {
    return name + "-" + (scope.plan().endpoints().indexOf(scope.endpoint()) + 1);
  }

  /** For an exhibit of the whole population. */
  public static Exhibit.Caption of(Findings findings, String name, String title) {
    return of(findings, name, title, Subjects.ANALYSED);
  }

  /** For an exhibit of the subjects counted under the key. */
  public static Exhibit.Caption of(Findings findings, String name, String title, Key counted) {
    Endpoint endpoint = findings.scope().endpoint();
    Estimate all = findings.results().number(Subjects.ANALYSED, "n");
    Estimate used = findings.results().number(counted, "n");
    String subjects =
        population(endpoint, all)
            + (used.orNaN() == all.orNaN()
                ? ""
                : ", of whom " + Display.of(used, Display::count) + " have complete data");
    boolean several = findings.scope().plan().endpoints().size() > 1;
    return new Exhibit.Caption(
        id(findings.scope(), name),
        several ? title + ": " + endpoint.label() : title,
        several ? subjects : endpoint.label() + ". " + subjects);
  }

  public static String population(Endpoint endpoint, Estimate subjects) {
    return endpoint.population().label()
        + endpoint.further().landmark().stream()
            .mapToObj(t -> ", event-free at " + Words.time(endpoint, t))
            .findFirst()
            .orElse("")
        + " (N\u00a0=\u00a0"
        + Display.of(subjects, Display::count)
        + ")";
  }
}
