package org.cifra.report.topic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Effect;

/** The rows and columns that many tables share. */
public final class Tables {
  private Tables() {}

  /** A group of rows for each cause. */
  public static List<Table.Group> byCause(
      EndpointView view, Function<Cause, List<Table.Line>> lines) {
    return view.causes().stream()
        .map(cause -> new Table.Group(cause.label(), lines.apply(cause)))
        .toList();
  }

  /** A row for each timepoint, with the time in its first cell; only the first has the label. */
  public static List<Table.Line> overTime(
      EndpointView view, String label, DoubleFunction<List<Cell>> cells) {
    return overTime(view, view.times().timepoints(), label, cells);
  }

  public static List<Table.Line> overTime(
      EndpointView view, List<Double> times, String label, DoubleFunction<List<Cell>> cells) {
    return times.stream()
        .map(
            t ->
                Table.Line.of(
                    t.equals(times.get(0)) ? label : "",
                    Stream.concat(
                            Stream.of(Cell.text(view.terms().timepointNumber(t))),
                            cells.apply(t).stream())
                        .toList()))
        .toList();
  }

  /** The cells of one cause and one arm, or one term, at a time. */
  public interface AtTime<T> {
    List<Cell> cells(Cause cause, T item, double t);
  }

  /** For each cause, the rows of each item over time. */
  public static <T> List<Table.Group> byCauseOverTime(
      EndpointView view, List<T> items, Function<T, String> label, AtTime<T> at) {
    List<Table.Group> groups = new ArrayList<>();
    for (Cause cause : view.causes()) {
      List<Table.Line> lines = new ArrayList<>();
      for (T item : items) {
        lines.addAll(overTime(view, label.apply(item), t -> at.cells(cause, item, t)));
      }
      groups.add(new Table.Group(cause.label(), lines));
    }
    return groups;
  }

  /** For each cause, a row for each item. */
  public static <T> List<Table.Group> byCause(
      EndpointView view,
      List<T> items,
      Function<T, String> label,
      BiFunction<Cause, T, List<Cell>> cells) {
    return byCause(
        view,
        cause ->
            items.stream()
                .map(item -> Table.Line.of(label.apply(item), cells.apply(cause, item)))
                .toList());
  }

  /** The column of {@link #overTime}, and then the others. */
  public static List<Table.Column> afterTime(EndpointView view, List<Table.Column> others) {
    return Stream.concat(
            Stream.of(Table.Column.of(view.terms().labels().timeColumn())), others.stream())
        .toList();
  }

  public static List<Table.Column> columns(String spanner, String... headings) {
    return Arrays.stream(headings).map(heading -> new Table.Column(spanner, heading)).toList();
  }

  /** The main model's ratios, for a table that sets other estimates beside them. */
  public static List<Table.Column> mainColumns(EndpointView view) {
    return Hazard.of(view).stream()
        .map(
            hazard ->
                new Table.Column(
                    view.terms().labels().mainModel(), view.terms().ratioHeading(hazard)))
        .toList();
  }

  /** A ratio and its p-value, for each model. */
  public static List<Table.Column> effectColumns(EndpointView view) {
    return Hazard.of(view).stream()
        .flatMap(
            hazard ->
                columns(
                    view.terms().modelHeading(hazard),
                    view.terms().ratioHeading(hazard),
                    view.terms().labels().p())
                    .stream())
        .toList();
  }

  public static List<Cell> effectCells(Stream<Effect> effects) {
    return effects.flatMap(effect -> Stream.of(Cell.ratio(effect), Cell.p(effect.p()))).toList();
  }

  public static List<Table.Column> testColumns(EndpointView view, Stream<String> spanners) {
    return spanners
        .flatMap(
            spanner ->
                columns(spanner, view.terms().labels().chiSquare(), view.terms().labels().p())
                    .stream())
        .toList();
  }

  public static List<Cell> testCells(Stream<ChiSquare> tests) {
    return tests
        .flatMap(
            test ->
                Stream.of(
                    Cell.pair(
                        Cell.of(test.statistic(), x -> Display.fixed(x, 2)),
                        Cell.count(test.degreesOfFreedom())),
                    Cell.p(test.p())))
        .toList();
  }

  /** For each cause, the tests under these keys: of all arms, and of each with the reference. */
  public static List<Table.Group> testsOfArms(EndpointView view, List<Key> tests) {
    Function<UnaryOperator<Key>, List<Cell>> cells =
        which -> testCells(tests.stream().map(which).map(view.results()::test));
    return byCause(
        view,
        cause -> {
          List<Table.Line> lines = new ArrayList<>();
          if (view.arms().size() > 2) {
            lines.add(
                Table.Line.of(
                    view.terms().labels().allArms(), cells.apply(key -> key.cause(cause))));
          }
          lines.addAll(
              TermLine.table(
                  view,
                  view.treatment().stream().toList(),
                  term -> cells.apply(key -> key.cause(cause).term(term))));
          return lines;
        });
  }

  /** The 1 or the 0 of the arm that the others are compared with. */
  public static Cell firstArm(EndpointView view, String value) {
    return new Cell(value, (" " + view.terms().labels().reference()).stripTrailing(), "");
  }

  /** The heading over the arms' labels; empty for one cohort. */
  public static String armStub(EndpointView view) {
    return view.treatment().map(Variable::label).orElse("");
  }

  public static DoubleFunction<String> timeFormat(EndpointView view) {
    return t -> Display.fixed(t, view.times().end() < 20 ? 2 : 1);
  }

  public static Cell eventsOfSubjects(EndpointView view, Cause cause, Level arm) {
    return Cell.fraction(
        view.results().number(Subjects.EVENTS.group(arm).cause(cause), "n"),
        view.results().number(Subjects.EVENTS.group(arm), "n"));
  }
}
