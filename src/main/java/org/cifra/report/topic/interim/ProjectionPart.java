package org.cifra.report.topic.interim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cifra.analysis.interim.Conduct;
import org.cifra.analysis.interim.Projection;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.interim.Monitored;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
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
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Tables;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Band;
import org.cifra.stats.Estimate;
import org.cifra.stats.curve.StepCurve;

/**
 * The open report's pooled events against the number planned, and the date by which they may be in.
 */
public record ProjectionPart(EndpointView view, Monitored test) {
  @WordsIn("interim/projection.ftl")
  interface Words {
    record Progress(Cause cause, Estimate events, Estimate planned, String percent) {}

    /** The latest date is absent if the planned events may never be reached. */
    record Range(String earliest, Optional<String> latest, boolean fewEvents) {}

    record Events(
        String title,
        String stub,
        String events,
        String soFar,
        String planned,
        String percent,
        String last,
        String date,
        String range,
        String note) {}

    record Labels(String planned, String projected, String range, String date) {}

    Text undated(Progress progress, String reason, String table);

    Text reached(Progress progress, String date, String table);

    Text projected(Progress progress, String date, Range range, String table);

    Text methods();

    FigureWords figure();

    Labels labels();

    Events table(
        int plannedInTwo,
        boolean moreArms,
        boolean projected,
        Optional<Estimate> toEnrol,
        int recentDays);
  }

  private static final String TABLE = "projection";

  private static final int FEW_EVENTS = 20;

  /** One for each number of events that is awaited; several tests may await the same. */
  public static List<ProjectionPart> all(ReportView report) {
    List<ProjectionPart> all = new ArrayList<>();
    for (EndpointView view : report.monitored()) {
      for (Monitored test : view.monitored()) {
        if (all.stream()
            .noneMatch(
                other ->
                    other.view.equals(view)
                        && other.test.cause().equals(test.cause())
                        && other.test.plannedEvents() == test.plannedEvents())) {
          all.add(new ProjectionPart(view, test));
        }
      }
    }
    return all;
  }

  private Cause cause() {
    return test.causeIn(view.endpoint());
  }

  private String id(String name) {
    int place = view.monitored().indexOf(test);
    return place == 0 ? name : name + "-" + (place + 1);
  }

  private Estimate number(String statistic) {
    return view.results().number(Projection.key(view, test), statistic);
  }

  private Optional<Band> forecast() {
    return view.results().forPlot(Projection.key(view, test), Band.class);
  }

  public Text summary() {
    Words words = view.words(Words.class);
    Function<String, String> date = statistic -> Display.of(number(statistic), Display::date);
    String table = Captions.id(view, id(TABLE));
    Words.Progress progress =
        new Words.Progress(
            cause(),
            number("events"),
            number("planned"),
            Display.of(number("proportion"), Display::percent));
    if (number("date") instanceof Estimate.NotEstimable none) {
      return words.undated(progress, none.reason(), table);
    }
    return forecast().isEmpty()
        ? words.reached(progress, date.apply("date"), table)
        : words.projected(
            progress,
            date.apply("date"),
            new Words.Range(
                date.apply("earliest-date"),
                Optional.of(date.apply("latest-date"))
                    .filter(unused -> number("latest-date").exists()),
                progress.events.orNaN() < FEW_EVENTS),
            table);
  }

  public List<Text> methods() {
    return forecast().isPresent() ? List.of(view.words(Words.class).methods()) : List.of();
  }

  public List<Block> blocks() {
    return view.calendar().isEmpty()
        ? List.of(table())
        : List.of(
            table(),
            Captions.figure(
                view, id("event-curves"), view.words(Words.class).figure(), () -> artwork()));
  }

  public Table table() {
    Interim interim = requireNonNull(view.plan().interim());
    List<Table.Line> lines = new ArrayList<>();
    for (Cause cause : view.causes()) {
      List<Cell> cells =
          new ArrayList<>(
              List.of(Cell.count(view.results().number(Subjects.EVENTS.cause(cause), "n"))));
      cells.addAll(
          cause.equals(cause())
              ? List.of(
                  Cell.count(number("planned")),
                  Cell.of(number("proportion"), Display::percent),
                  Cell.of(number("date"), Display::date),
                  forecast().isPresent()
                      ? Cell.range(
                          number("earliest-date"), " to ", number("latest-date"), Display::date)
                      : Cell.EMPTY)
              : Collections.nCopies(4, Cell.EMPTY));
      lines.add(Table.Line.of(cause.label(), cells));
    }
    Words.Events words =
        view.words(Words.class)
            .table(
                test.plannedEvents(),
                interim.arms() > 2,
                forecast().isPresent(),
                forecast().map(unused -> number("to-enrol")).filter(more -> more.orNaN() > 0),
                Projection.RECENT_DAYS);
    List<Table.Column> columns =
        new ArrayList<>(
            Tables.columns(words.events(), words.soFar(), words.planned(), words.percent()));
    columns.addAll(Tables.columns(words.last(), words.date(), words.range()));
    return new Table(
        Captions.of(view, id(TABLE), words.title()),
        words.stub(),
        columns,
        List.of(new Table.Group("", lines)),
        List.of(words.note()));
  }

  private Artwork artwork() {
    Words words = view.words(Words.class);
    Results results = view.results();
    StepCurve entries = results.forPlot(Conduct.ENROLMENT, StepCurve.class).orElseThrow();
    List<StepCurve> curves =
        view.causes().stream()
            .map(cause -> results.forPlot(Conduct.KEY.cause(cause), StepCurve.class).orElseThrow())
            .toList();
    double start = entries.time()[0];
    double end = forecast().map(band -> band.x()[band.x().length - 1]).orElse(entries.end());
    double planned = number("planned").orNaN();
    Panel panel =
        new Panel(
            Axis.dates(start, end),
            Axis.fromZero(
                Math.max(
                    1.1 * planned, curves.stream().mapToDouble(StepCurve::last).max().orElse(0)),
                6));
    Legend legend = new Legend();
    for (int c = 0; c < curves.size(); c++) {
      LineStyle style =
          view.causes().get(c).equals(cause()) ? Plots.ESTIMATE : LineStyle.level(c + 1);
      panel.line(Points.steps(curves.get(c), start), style);
      legend.line(view.causes().get(c).label(), style);
    }
    panel.line(Points.segment(start, planned, end, planned), Plots.CONSTANT);
    legend.line(words.labels().planned(), Plots.CONSTANT);
    forecast()
        .ifPresent(
            band -> {
              Plots.add(panel, band, count -> count, LineStyle.level(0));
              legend
                  .line(words.labels().projected(), LineStyle.level(0))
                  .area(words.labels().range(), LineStyle.level(0).tint());
            });
    return new Artwork(
        legend.drawing(),
        new Grid(1, 150, words.labels().date(), words.figure().axis(), List.of())
            .strips(List.of(Grid.Tile.of("", panel))));
  }
}
