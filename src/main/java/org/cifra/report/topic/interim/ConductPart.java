package org.cifra.report.topic.interim;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.cifra.analysis.interim.Conduct;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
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
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;
import org.cifra.stats.curve.StepCurve;

/** The open report's account of enrolment and follow-up. */
public final class ConductPart {
  @WordsIn("interim/conduct.ftl")
  interface Words {
    record Periods(
        String title,
        String stub,
        String entered,
        String inPeriod,
        String soFar,
        String events,
        String note) {}

    record Labels(String entered, String planned, String date) {}

    record Followed(
        String title,
        String subjects,
        String withEvent,
        String finished,
        String upToDate,
        String overdue,
        String time,
        String observed,
        String possible,
        String completeness,
        String note) {}

    Text pooled();

    Text undated(Estimate subjects);

    Text enrolled(
        Estimate subjects, Optional<Integer> planned, String first, String last, String table);

    Text followed(String percent, Estimate overdue, String table);

    Text methods();

    FigureWords curve();

    Labels labels();

    Periods enrolment();

    Followed completeness(int days);
  }

  private ConductPart() {}

  public static List<Text> summary(EndpointView view) {
    Words words = view.words(Words.class);
    Results results = view.results();
    Estimate subjects = results.number(Subjects.ANALYSED, "n");
    if (view.calendar().isEmpty()) {
      return List.of(words.pooled(), words.undated(subjects));
    }
    return List.of(
        words.pooled(),
        words.enrolled(
            subjects,
            requireNonNull(view.plan().interim()).plannedSubjects().stream().boxed().findFirst(),
            Display.of(results.number(Conduct.ENROLMENT, "first-date"), Display::date),
            Display.of(results.number(Conduct.ENROLMENT, "last-date"), Display::date),
            Captions.id(view, "enrolment")),
        words.followed(
            Display.of(results.number(Conduct.KEY, "completeness"), Display::percent),
            results.number(Conduct.OVERDUE, "n"),
            Captions.id(view, "completeness")));
  }

  public static List<Text> methods(EndpointView view) {
    return view.calendar().isPresent() ? List.of(view.words(Words.class).methods()) : List.of();
  }

  public static List<Block> enrolment(EndpointView view) {
    Results results = view.results();
    if (view.calendar().isEmpty()) {
      return List.of();
    }
    Words.Periods words = view.words(Words.class).enrolment();
    List<Table.Column> columns =
        new ArrayList<>(Tables.columns(words.entered(), words.inPeriod(), words.soFar()));
    view.causes().forEach(cause -> columns.add(new Table.Column(words.events(), cause.label())));
    List<Table.Line> lines = new ArrayList<>();
    for (LocalDate end :
        results.forPlot(Conduct.ENROLMENT, Conduct.Periods.class).orElseThrow().ends()) {
      Key key = Conduct.upTo(end);
      List<Cell> cells =
          new ArrayList<>(
              List.of(
                  Cell.count(results.number(key, "entered")),
                  Cell.count(results.number(key, "n"))));
      view.causes().forEach(cause -> cells.add(Cell.count(results.number(key.cause(cause), "n"))));
      lines.add(Table.Line.of(Display.of(results.number(key, "date"), Display::date), cells));
    }
    return List.of(
        Captions.figure(
            view, "enrolment-curve", view.words(Words.class).curve(), () -> curve(view)),
        new Table(
            Captions.of(view, "enrolment", words.title()),
            words.stub(),
            columns,
            List.of(new Table.Group("", lines)),
            List.of(words.note())));
  }

  private static Artwork curve(EndpointView view) {
    Words words = view.words(Words.class);
    StepCurve entries = view.results().forPlot(Conduct.ENROLMENT, StepCurve.class).orElseThrow();
    OptionalInt planned = requireNonNull(view.plan().interim()).plannedSubjects();
    double start = entries.time()[0];
    Panel panel =
        new Panel(
            Axis.dates(start, entries.end()),
            Axis.fromZero(Math.max(entries.last(), planned.orElse(0)), 5));
    Legend legend = new Legend();
    planned.ifPresent(
        size -> {
          panel.line(Points.segment(start, size, entries.end(), size), Plots.CONSTANT);
          legend
              .line(words.labels().entered(), Plots.ESTIMATE)
              .line(words.labels().planned(), Plots.CONSTANT);
        });
    panel.line(Points.steps(entries, start), Plots.ESTIMATE);
    return new Artwork(
        legend.drawing(),
        new Grid(1, 110, words.labels().date(), words.curve().axis(), List.of())
            .strips(List.of(Grid.Tile.of("", panel))));
  }

  public static List<Block> completeness(EndpointView view) {
    Results results = view.results();
    if (view.calendar().isEmpty()) {
      return List.of();
    }
    Words.Followed words =
        view.words(Words.class).completeness(requireNonNull(view.plan().interim()).overdueDays());
    List<Table.Line> subjects =
        new ArrayList<>(
            List.of(Table.Line.of(words.withEvent(), ByArm.shares(view, Conduct.WITH_EVENT))));
    if (results.has(Conduct.FINISHED, "n")) {
      subjects.add(Table.Line.of(words.finished(), ByArm.shares(view, Conduct.FINISHED)));
    }
    subjects.add(Table.Line.of(words.upToDate(), ByArm.shares(view, Conduct.UP_TO_DATE)));
    subjects.add(Table.Line.of(words.overdue(), ByArm.shares(view, Conduct.OVERDUE)));
    BiFunction<String, String, Table.Line> years =
        (label, statistic) ->
            Table.Line.of(
                label,
                List.of(Cell.of(results.number(Conduct.KEY, statistic), x -> Display.fixed(x, 1))));
    return List.of(
        new Table(
            Captions.of(view, "completeness", words.title()),
            "",
            ByArm.columns(view),
            List.of(
                new Table.Group(words.subjects(), subjects),
                new Table.Group(
                    words.time(),
                    List.of(
                        years.apply(words.observed(), "observed-years"),
                        years.apply(words.possible(), "potential-years"),
                        Table.Line.of(
                            words.completeness(),
                            List.of(
                                Cell.of(
                                    results.number(Conduct.KEY, "completeness"),
                                    Display::percent)))))),
            List.of(words.note())));
  }
}
