package org.cifra.report.topic.incidence;

import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ByArm;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;

/** The events, and the cumulative incidence as a table and as curves. */
public final class IncidenceTopic implements Topic {
  @Override
  public String title() {
    return "Events and cumulative incidence";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    Plan plan = endpoints.get(0).plan();
    boolean competing = endpoints.stream().anyMatch(scope -> scope.endpoint().hasCompetingCauses());
    String estimator =
        competing
            ? "The cumulative incidence of each cause is the Aalen–Johansen estimate, which treats"
                + " the other causes as competing events, not as censoring."
            : "With a single cause, the cumulative incidence is one minus the Kaplan–Meier"
                + " estimate.";
    String variance =
        switch (plan.methods().cifVariance()) {
          case AALEN -> " Its variance is Aalen’s estimator, corrected for ties.";
          case DELTA -> " Its variance is from the delta method.";
        };
    String eventFree =
        plan.runs(AnalysisName.EVENT_FREE)
            ? " Event-free survival is the Kaplan–Meier estimate for an event of any cause, with"
                + " Greenwood’s variance."
            : "";
    String strata =
        endpoints.stream().anyMatch(scope -> !scope.endpoint().strata().isEmpty())
            ? " Curves ignore the strata."
            : "";
    return List.of(
        Text.leadIn(
            "Incidence.",
            estimator
                + variance
                + eventFree
                + " Confidence intervals are pointwise, on the log(−log) scale. Cumulative hazards"
                + " are Nelson–Aalen estimates. Nothing is estimated beyond a group’s last observed"
                + " time, unless all its remaining subjects had an event then."
                + strata));
  }

  @Override
  public List<Block> body(Findings findings) {
    CurveFigures figures = new CurveFigures(findings);
    List<Block> blocks =
        new ArrayList<>(List.of(events(findings), incidence(findings), figures.incidence()));
    if (findings.scope().endpoint().hasCompetingCauses()) {
      blocks.add(figures.stacked());
    }
    blocks.add(figures.cumulativeHazards());
    if (findings.scope().plan().runs(AnalysisName.EVENT_FREE)) {
      blocks.add(figures.eventFree());
    }
    return blocks;
  }

  public static Table events(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Table.Line> lines = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      lines.add(Table.Line.of(cause.label(), ByArm.shares(findings, Subjects.EVENTS.cause(cause))));
    }
    lines.add(Table.Line.of("Censored", ByArm.shares(findings, Subjects.EVENTS.censored())));
    return new Table(
        Captions.of(findings, "events", "First events"),
        "Outcome, n (%)",
        ByArm.columns(findings),
        List.of(new Table.Group("", lines)),
        List.of(
            "Percentages are of all the subjects in the column. They take no account of the length"
                + " of follow-up, and are not estimates of risk."));
  }

  private static Table incidence(Findings findings) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    boolean eventFree = scope.plan().runs(AnalysisName.EVENT_FREE);
    List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of("At risk")));
    String unit = "% (" + Words.ci(scope) + ")";
    scope
        .causes()
        .forEach(
            cause -> columns.add(new Table.Column("Cumulative incidence, " + unit, cause.label())));
    if (eventFree) {
      columns.add(Table.Column.of("Event-free, " + unit));
    }
    List<Table.Group> groups = new ArrayList<>();
    for (Level arm : scope.arms()) {
      List<Table.Line> lines = new ArrayList<>();
      for (double t : scope.times().timepoints()) {
        List<Cell> cells =
            new ArrayList<>(
                List.of(Cell.count(results.number(Curves.AT_RISK.group(arm).at(t), "n"))));
        scope
            .causes()
            .forEach(
                cause ->
                    cells.add(
                        Cell.percent(
                            results.interval(Curves.INCIDENCE.cause(cause).group(arm).at(t)))));
        if (eventFree) {
          cells.add(Cell.percent(results.interval(Curves.EVENT_FREE.group(arm).at(t))));
        }
        lines.add(Table.Line.of(Words.timepoint(scope, t), cells));
      }
      groups.add(new Table.Group(arm.equals(AnalysisSet.EVERYONE) ? "" : arm.label(), lines));
    }
    String chosen =
        scope.endpoint().timepoints().isEmpty() ? " The times were not prespecified." : "";
    return new Table(
        Captions.of(
            findings,
            "incidence",
            eventFree ? "Cumulative incidence and event-free survival" : "Cumulative incidence"),
        "Time",
        columns,
        groups,
        List.of(
            "CI, confidence interval, on the log(−log) scale. Incidence is the Aalen–Johansen"
                + " estimate"
                + (eventFree ? ", and event-free survival the Kaplan–Meier estimate" : "")
                + ". At risk: still followed and event-free just before that time."
                + chosen));
  }
}
