package org.cifra.report.topic.interim;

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
import org.cifra.report.topic.Tables;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Band;
import org.cifra.stats.Estimate;
import org.cifra.stats.curve.StepCurve;

/**
 * The open report's pooled events against the number planned, and the date by which they may be in.
 */
public final class ProjectionPart {
  @WordsIn("interim/projection.ftl")
  interface Words {
    record Progress(Estimate events, Estimate planned, String percent) {}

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

  private ProjectionPart() {}

  private static Estimate number(EndpointView view, String statistic) {
    return view.results().number(Projection.KEY.cause(view.endpoint().primary()), statistic);
  }

  private static Optional<Band> forecast(EndpointView view) {
    return view.results().forPlot(Projection.KEY.cause(view.endpoint().primary()), Band.class);
  }

  public static Text summary(EndpointView view) {
    Words words = view.words(Words.class);
    Function<String, String> date = statistic -> Display.of(number(view, statistic), Display::date);
    String table = Captions.id(view, TABLE);
    Words.Progress progress =
        new Words.Progress(
            number(view, "events"),
            number(view, "planned"),
            Display.of(number(view, "proportion"), Display::percent));
    if (number(view, "date") instanceof Estimate.NotEstimable none) {
      return words.undated(progress, none.reason(), table);
    }
    return forecast(view).isEmpty()
        ? words.reached(progress, date.apply("date"), table)
        : words.projected(
            progress,
            date.apply("date"),
            new Words.Range(
                date.apply("earliest-date"),
                Optional.of(date.apply("latest-date"))
                    .filter(unused -> number(view, "latest-date").exists()),
                progress.events.orNaN() < FEW_EVENTS),
            table);
  }

  public static List<Text> methods(EndpointView view) {
    return forecast(view).isPresent() ? List.of(view.words(Words.class).methods()) : List.of();
  }

  public static List<Block> of(EndpointView view) {
    return view.calendar().isEmpty()
        ? List.of(table(view))
        : List.of(
            table(view),
            Captions.figure(
                view, "event-curves", view.words(Words.class).figure(), () -> artwork(view)));
  }

  public static Table table(EndpointView view) {
    Interim interim = view.monitored().orElseThrow();
    List<Table.Line> lines = new ArrayList<>();
    for (Cause cause : view.causes()) {
      List<Cell> cells =
          new ArrayList<>(
              List.of(Cell.count(view.results().number(Subjects.EVENTS.cause(cause), "n"))));
      cells.addAll(
          cause.equals(view.endpoint().primary())
              ? List.of(
                  Cell.count(number(view, "planned")),
                  Cell.of(number(view, "proportion"), Display::percent),
                  Cell.of(number(view, "date"), Display::date),
                  forecast(view).isPresent()
                      ? Cell.range(
                          number(view, "earliest-date"),
                          " to ",
                          number(view, "latest-date"),
                          Display::date)
                      : Cell.EMPTY)
              : Collections.nCopies(4, Cell.EMPTY));
      lines.add(Table.Line.of(cause.label(), cells));
    }
    Words.Events words =
        view.words(Words.class)
            .table(
                interim.plannedEvents(),
                interim.arms() > 2,
                forecast(view).isPresent(),
                forecast(view)
                    .map(unused -> number(view, "to-enrol"))
                    .filter(more -> more.orNaN() > 0),
                Projection.RECENT_DAYS);
    List<Table.Column> columns =
        new ArrayList<>(
            Tables.columns(words.events(), words.soFar(), words.planned(), words.percent()));
    columns.addAll(Tables.columns(words.last(), words.date(), words.range()));
    return new Table(
        Captions.of(view, TABLE, words.title()),
        words.stub(),
        columns,
        List.of(new Table.Group("", lines)),
        List.of(words.note()));
  }

  private static Artwork artwork(EndpointView view) {
    Words words = view.words(Words.class);
    Results results = view.results();
    StepCurve entries = results.forPlot(Conduct.ENROLMENT, StepCurve.class).orElseThrow();
    List<StepCurve> curves =
        view.causes().stream()
            .map(cause -> results.forPlot(Conduct.KEY.cause(cause), StepCurve.class).orElseThrow())
            .toList();
    double start = entries.time()[0];
    double end = forecast(view).map(band -> band.x()[band.x().length - 1]).orElse(entries.end());
    double planned = number(view, "planned").orNaN();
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
      legend.line(view.causes().get(c).label(), style);
    }
    panel.line(Points.segment(start, planned, end, planned), Plots.CONSTANT);
    legend.line(words.labels().planned(), Plots.CONSTANT);
    forecast(view)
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
