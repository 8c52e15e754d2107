package org.cifra.report.topic.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.design.DesignAgainstData;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Words;
import org.cifra.stats.Effect;

/** What the design assumed, beside what the trial shows. */
public record ObservedTable(TrialDesign design, Results assumed, Findings findings) {
  public static Table of(TrialResults trialResults, Findings findings) {
    ObservedTable table =
        new ObservedTable(
            requireNonNull(trialResults.plan().design()), trialResults.design(), findings);
    AnalysisSet scope = findings.scope();
    List<Table.Column> columns = new ArrayList<>(Tables.columns("", "Observed"));
    table
        .design
        .scenarios()
        .forEach(scenario -> columns.add(new Table.Column("Assumed", scenario.label())));
    return new Table(
        Captions.of(
            findings, "design-observed", "The design’s assumptions beside what was observed"),
        "",
        columns,
        scope.comparisons().stream()
            .map(term -> new Table.Group(Words.versus(term), table.lines(term)))
            .toList(),
        List.of(
            Words.abbreviations(scope)
                + " The cause of interest is "
                + scope.endpoint().primary().label()
                + ". An observed hazard is the events over the time at risk, and observed ratios"
                + " are unadjusted. A dash marks what a scenario does not assume."
                + (scope.plan().interim() == null
                    ? ""
                    : " The assumed counts are those of the finished trial.")));
  }

  private List<Table.Line> lines(Term term) {
    AnalysisSet scope = findings.scope();
    Key pair = DesignAgainstData.KEY.term(term);
    List<Table.Line> lines = new ArrayList<>();
    lines.add(
        line(
            "Subjects",
            seen(pair, "size", Display::count),
            s -> planned(Sizing.key(s), "size", Display::count)));
    lines.add(
        line(
            "Experimental arm’s share, %",
            seen(pair, "allocation", Display::percent),
            s -> Cell.text(Display.percent(s.allocation()))));
    lines.add(
        line(
            "Events of interest",
            seen(pair, "events", Display::count),
            s -> planned(Sizing.key(s), "expected-events", Display::count)));
    lines.add(
        line(
            "Subjects with that event, %",
            seen(pair, "event-probability", Display::percent),
            s -> planned(Sizing.key(s), "event-probability", Display::percent)));
    List<Level> arms = List.of(scope.arms().get(0), requireNonNull(term.level()));
    for (int cause : new int[] {1, 2}) {
      lines.add(
          Table.Line.of(
              (cause == 1 ? "Hazard of interest" : "Competing hazard")
                  + DesignTables.perTime(design),
              List.of()));
      for (Level arm : arms) {
        lines.add(
            new Table.Line(
                arm.label(),
                true,
                cells(
                    seen(DesignAgainstData.hazard(arm, cause), "hazard", Display::significant),
                    s ->
                        planned(
                            Sizing.key(s, arms.indexOf(arm), cause),
                            "hazard",
                            Display::significant))));
      }
    }
    for (Cause cause : scope.causes()) {
      lines.add(Table.Line.of(cause.label(), List.of()));
      for (Hazard hazard : Hazard.of(scope)) {
        Effect effect =
            findings
                .results()
                .effect(ModelSpec.alone(term.variable()).key(hazard.model(), cause).term(term));
        lines.add(
            new Table.Line(
                Words.ratioHeading(scope, hazard),
                true,
                cells(
                    Cell.text(Cell.ratio(effect).whole()).because(Cell.ratio(effect).reason()),
                    s -> ratio(s, cause, hazard))));
      }
    }
    return lines;
  }

  /**
   * The competing ratio is that of all other causes together, so it is one cause's only if there is
   * no other.
   */
  private Cell ratio(Scenario scenario, Cause cause, Hazard hazard) {
    if (cause.equals(findings.scope().endpoint().primary())) {
      return planned(Sizing.key(scenario, hazard), "ratio", Display::ratio);
    }
    return hazard == Hazard.CAUSE_SPECIFIC && findings.scope().causes().size() == 2
        ? planned(Sizing.key(scenario), "competing-ratio", Display::ratio)
        : DesignTables.NOT_ASSUMED;
  }

  private Cell seen(Key key, String statistic, DoubleFunction<String> format) {
    return Cell.of(findings.results().number(key, statistic), format);
  }

  private Cell planned(Key key, String statistic, DoubleFunction<String> format) {
    return DesignTables.cell(assumed, key, statistic, format);
  }

  private Table.Line line(String label, Cell seen, Function<Scenario, Cell> planned) {
    return Table.Line.of(label, cells(seen, planned));
  }

  private List<Cell> cells(Cell seen, Function<Scenario, Cell> planned) {
    return Stream.concat(Stream.of(seen), design.scenarios().stream().map(planned)).toList();
  }
}
