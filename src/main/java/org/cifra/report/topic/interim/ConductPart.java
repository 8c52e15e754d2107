package org.cifra.report.topic.interim;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.interim.Conduct;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Axis;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.topic.ByArm;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.curve.StepCurve;

/** The open report's account of enrolment and follow-up. */
public final class ConductPart {
  private ConductPart() {}

  public static List<Text> summary(Findings findings) {
    Results results = findings.results();
    String subjects = Words.count(results.number(Subjects.ANALYSED, "n"), "subject");
    Text blind =
        Text.leadIn(
            "All figures are pooled.", "Nothing in this report depends on who got which arm.");
    if (findings.scope().calendar().isEmpty()) {
      return List.of(
          blind,
          Text.leadIn(
              "Enrolment.",
              "The data hold "
                  + subjects
                  + ". The endpoint’s times are not dates, so enrolment over time and the"
                  + " completeness of follow-up cannot be shown."));
    }
    OptionalInt planned = findings.scope().monitored().orElseThrow().plannedSubjects();
    return List.of(
        blind,
        Text.leadIn(
                "Enrolment.",
                subjects
                    + (planned.isPresent() ? ", of " + planned.getAsInt() + " planned," : "")
                    + " entered between "
                    + Display.of(results.number(Conduct.ENROLMENT, "first-date"), Display::date)
                    + " and "
                    + Display.of(results.number(Conduct.ENROLMENT, "last-date"), Display::date))
            .see(Captions.id(findings.scope(), "enrolment")),
        Text.leadIn(
                "Follow-up",
                "is "
                    + Display.of(results.number(Conduct.KEY, "completeness"), Display::percent)
                    + "% complete, with "
                    + Words.count(results.number(Conduct.OVERDUE, "n"), "subject")
                    + " overdue")
            .see(Captions.id(findings.scope(), "completeness")));
  }

  public static List<Text> methods(AnalysisSet scope) {
    return Topic.methodsIf(
        List.of(scope),
        dated -> dated.calendar().isPresent(),
        "Completeness",
        "is the time for which the subjects were followed, as a share of the time up to their event"
            + " or, without one, "
            + end(scope)
            + " (Clark’s C).");
  }

  static String end(AnalysisSet scope) {
    return scope.plan().cutoff().isPresent() ? "the cut-off" : "the latest contact with anyone";
  }

  public static List<Block> enrolment(Findings findings) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    if (scope.calendar().isEmpty()) {
      return List.of();
    }
    List<Table.Column> columns =
        new ArrayList<>(Tables.columns("Subjects entered", "In the period", "So far"));
    scope.causes().forEach(cause -> columns.add(new Table.Column("Events so far", cause.label())));
    List<Table.Line> lines = new ArrayList<>();
    for (LocalDate end :
        results.forPlot(Conduct.ENROLMENT, Conduct.Periods.class).orElseThrow().ends()) {
      Key key = Conduct.upTo(end);
      List<Cell> cells =
          new ArrayList<>(
              List.of(
                  Cell.count(results.number(key, "entered")),
                  Cell.count(results.number(key, "n"))));
      scope.causes().forEach(cause -> cells.add(Cell.count(results.number(key.cause(cause), "n"))));
      lines.add(Table.Line.of(Display.of(results.number(key, "date"), Display::date), cells));
    }
    return List.of(
        new Figure(
            Captions.of(findings, "enrolment-curve", "Enrolment over time"),
            "A step curve of the number of subjects who had entered by each calendar date.",
            () -> curve(findings),
            List.of()),
        new Table(
            Captions.of(findings, "enrolment", "Enrolment and events by calendar period"),
            "Period ending",
            columns,
            List.of(new Table.Group("", lines)),
            List.of("All arms together. Events count on the date on which they happened.")));
  }

  private static Artwork curve(Findings findings) {
    StepCurve entries =
        findings.results().forPlot(Conduct.ENROLMENT, StepCurve.class).orElseThrow();
    OptionalInt planned = findings.scope().monitored().orElseThrow().plannedSubjects();
    double start = entries.time()[0];
    Panel panel =
        new Panel(
            Axis.dates(start, entries.end()),
            Axis.fromZero(Math.max(entries.last(), planned.orElse(0)), 5));
    Legend legend = new Legend();
    planned.ifPresent(
        size -> {
          panel.line(Points.segment(start, size, entries.end(), size), Plots.CONSTANT);
          legend.line("Entered", Plots.ESTIMATE).line("Planned", Plots.CONSTANT);
        });
    panel.line(Points.steps(entries, start), Plots.ESTIMATE);
    return new Artwork(
        legend.drawing(),
        new Grid(1, 110, "Date", "Subjects", List.of()).strips(List.of(Grid.Tile.of("", panel))));
  }

  public static List<Block> completeness(Findings findings) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    if (scope.calendar().isEmpty()) {
      return List.of();
    }
    int days = requireNonNull(scope.plan().interim()).overdueDays();
    BiFunction<String, String, Table.Line> years =
        (label, statistic) ->
            Table.Line.of(
                label,
                List.of(Cell.of(results.number(Conduct.KEY, statistic), x -> Display.fixed(x, 1))));
    return List.of(
        new Table(
            Captions.of(findings, "completeness", "Completeness of follow-up"),
            "",
            ByArm.columns(findings),
            List.of(
                new Table.Group(
                    "Subjects, n (%)",
                    List.of(
                        Table.Line.of("Had an event", ByArm.shares(findings, Conduct.WITH_EVENT)),
                        Table.Line.of(
                            "Event-free, with contact in the last " + Words.count(days, "day"),
                            ByArm.shares(findings, Conduct.UP_TO_DATE)),
                        Table.Line.of(
                            "Event-free, and overdue", ByArm.shares(findings, Conduct.OVERDUE)))),
                new Table.Group(
                    "Time followed",
                    List.of(
                        years.apply("Observed, subject-years", "observed-years"),
                        years.apply("Possible, subject-years", "potential-years"),
                        Table.Line.of(
                            "Completeness, %",
                            List.of(
                                Cell.of(
                                    results.number(Conduct.KEY, "completeness"),
                                    Display::percent)))))),
            List.of(
                "The possible time runs to the subject’s event or, without one, to "
                    + end(scope)
                    + ".")));
  }
}
