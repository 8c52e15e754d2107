package org.cifra.report.topic.interim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.interim.Conduct;
import org.cifra.analysis.interim.Projection;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.interim.Interim;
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
import org.cifra.report.draw.LineStyle;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.Band;
import org.cifra.stats.Estimate;
import org.cifra.stats.curve.StepCurve;

/**
 * The open report's pooled events against the number planned, and the date by which they may be in.
 */
public final class ProjectionPart {
  private static final String TABLE = "projection";

  private static final int FEW_EVENTS = 20;

  private ProjectionPart() {}

  private static Estimate number(Findings findings, String statistic) {
    return findings
        .results()
        .number(Projection.KEY.cause(findings.scope().endpoint().primary()), statistic);
  }

  private static Optional<Band> forecast(Findings findings) {
    return findings
        .results()
        .forPlot(Projection.KEY.cause(findings.scope().endpoint().primary()), Band.class);
  }

  public static List<Text> summary(Findings findings) {
    AnalysisSet scope = findings.scope();
    Estimate date = number(findings, "date");
    String when =
        date instanceof Estimate.NotEstimable none
            ? "No date is projected for the last of them, as " + none.reason()
            : "The last of them "
                + (forecast(findings).isPresent() ? "is projected for " : "happened on ")
                + Display.of(date, Display::date)
                + range(findings);
    return List.of(
        Text.leadIn(
                "Events.",
                scope.endpoint().primary().label()
                    + ": "
                    + Display.of(number(findings, "events"), Display::count)
                    + " of the "
                    + Display.of(number(findings, "planned"), Display::count)
                    + " planned events ("
                    + Display.of(number(findings, "proportion"), Display::percent)
                    + "%). "
                    + when)
            .see(Captions.id(scope, TABLE)));
  }

  private static String range(Findings findings) {
    if (forecast(findings).isEmpty()) {
      return "";
    }
    Estimate latest = number(findings, "latest-date");
    return ", with a range from "
        + Display.of(number(findings, "earliest-date"), Display::date)
        + (latest.exists() ? " to " + Display.of(latest, Display::date) : " to never")
        + (number(findings, "events").orNaN() < FEW_EVENTS
            ? ". With so few events so far, the date may well fall outside even that"
            : "");
  }

  public static List<Text> methods(Findings findings) {
    return Topic.methodsIf(
        List.of(findings.scope()),
        unused -> forecast(findings).isPresent(),
        "Projection.",
        "The pooled hazards of the cause, of the competing causes and of becoming overdue are taken"
            + " to stay at their means so far. Each event-free subject who is not overdue is at"
            + " risk from their last contact. The projected date is when the expected count reaches"
            + " the planned one. Its range allows, by a normal approximation, for chance in the"
            + " events to come and in the estimated hazards; it does not allow for hazards that"
            + " change, or for events that are reported late.");
  }

  public static List<Block> of(Findings findings) {
    return findings.scope().calendar().isEmpty()
        ? List.of(table(findings))
        : List.of(
            table(findings),
            new Figure(
                Captions.of(
                    findings, "event-curves", "Pooled events over time, and their projection"),
                "Step curves of the number of events of each cause by calendar date, with the"
                    + " planned number and the projected count of the monitored cause.",
                () -> artwork(findings),
                List.of()));
  }

  public static Table table(Findings findings) {
    AnalysisSet scope = findings.scope();
    Interim interim = scope.monitored().orElseThrow();
    List<Table.Line> lines = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      List<Cell> cells =
          new ArrayList<>(
              List.of(Cell.count(findings.results().number(Subjects.EVENTS.cause(cause), "n"))));
      cells.addAll(
          cause.equals(scope.endpoint().primary())
              ? List.of(
                  Cell.count(number(findings, "planned")),
                  Cell.of(number(findings, "proportion"), Display::percent),
                  Cell.of(number(findings, "date"), Display::date),
                  forecast(findings).isPresent()
                      ? Cell.range(
                          number(findings, "earliest-date"),
                          " to ",
                          number(findings, "latest-date"),
                          Display::date)
                      : Cell.EMPTY)
              : Collections.nCopies(4, Cell.EMPTY));
      lines.add(Table.Line.of(cause.label(), cells));
    }
    String scaled =
        !scope.plan().shells() && number(findings, "planned").orNaN() > interim.plannedEvents()
            ? " The plan asks for "
                + interim.plannedEvents()
                + " events in each comparison of two arms; the number shown is for all the arms,"
                + " were they alike and of one size."
            : "";
    List<Table.Column> columns =
        new ArrayList<>(Tables.columns("Events", "So far", "Planned", "%"));
    columns.addAll(
        Tables.columns(
            "The last planned event",
            "Date",
            Display.level(scope.confidence().level()) + " range"));
    return new Table(
        Captions.of(findings, TABLE, "Pooled events against the number planned"),
        "Cause",
        columns,
        List.of(new Table.Group("", lines)),
        List.of(
            "All arms together."
                + scaled
                + (forecast(findings).isPresent()
                    ? " The projection assumes constant hazards, " + enrolment(findings)
                    : "")));
  }

  private static String enrolment(Findings findings) {
    Estimate further = number(findings, "to-enrol");
    return further.orNaN() == 0
        ? "with no further enrolment."
        : "with "
            + Words.count(further, "more subject")
            + " entering at the rate of the last "
            + Projection.RECENT_DAYS
            + " days.";
  }

  private static Artwork artwork(Findings findings) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    StepCurve entries = results.forPlot(Conduct.ENROLMENT, StepCurve.class).orElseThrow();
    List<StepCurve> curves =
        scope.causes().stream()
            .map(cause -> results.forPlot(Conduct.KEY.cause(cause), StepCurve.class).orElseThrow())
            .toList();
    double start = entries.time()[0];
    double end =
        forecast(findings).map(band -> band.x()[band.x().length - 1]).orElse(entries.end());
    double planned = number(findings, "planned").orNaN();
    Panel panel =
        new Panel(
            Axis.dates(start, end),
            Axis.fromZero(
                Math.max(
                    1.1 * planned, curves.stream().mapToDouble(StepCurve::last).max().orElse(0)),
                6));
    Legend legend = new Legend();
    for (int c = 0; c < curves.size(); c++) {
      LineStyle style = c == 0 ? Plots.ESTIMATE : LineStyle.level(c + 1);
      panel.line(Points.steps(curves.get(c), start), style);
      legend.line(scope.causes().get(c).label(), style);
    }
    panel.line(Points.segment(start, planned, end, planned), Plots.CONSTANT);
    legend.line("Planned", Plots.CONSTANT);
    forecast(findings)
        .ifPresent(
            band -> {
              Plots.add(panel, band, count -> count, LineStyle.level(0));
              legend
                  .line("Projected", LineStyle.level(0))
                  .area(
                      Display.level(scope.confidence().level()) + " range",
                      LineStyle.level(0).tint());
            });
    return new Artwork(
        legend.drawing(),
        new Grid(1, 150, "Date", "Events", List.of()).strips(List.of(Grid.Tile.of("", panel))));
  }
}
