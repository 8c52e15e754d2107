package org.cifra.report.topic.incidence;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.TimeScale;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.EventFreeSurvival;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Axis;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.curve.StepCurve;

/** The figures of an endpoint's curves. The causes of one figure share their axes. */
public final class CurveFigures {
  @WordsIn("incidence/curves.ftl")
  interface Words {
    record Risk(Level arm, String percent) {}

    record Risks(Cause cause, List<Risk> arms) {}

    record Labels(
        String atRisk, String events, String eventFree, String noSubjects, String shortAxis) {}

    Labels labels();

    /** The p-values of one comparison, each with its sign. */
    record Tested(Cause cause, Term term, List<Test> tests) {}

    record Test(Hazard hazard, String p) {}

    FigureWords incidence(double t, List<Risks> causes, TimeScale.Limit limit, List<Tested> tested);

    FigureWords eventFree(TimeScale.Limit limit, List<Tested> tested);

    FigureWords hazards();

    FigureWords stacked();
  }

  /** With more, the lines of events would not fit on the page. */
  private static final int MOST_ARMS_WITH_EVENTS = 8;

  private final Words words;

  private final EndpointView view;
  private final Results results;

  public CurveFigures(EndpointView view) {
    this.view = view;
    words = view.words(Words.class);
    results = view.results();
  }

  /** One arm's curve, with its limits where a band is drawn. */
  private record Series(LineStyle style, StepCurve curve, List<StepCurve> band) {
    double highest() {
      return Stream.concat(Stream.of(curve), band.stream())
          .flatMapToDouble(c -> Arrays.stream(c.value()))
          .max()
          .orElse(0);
    }
  }

  Figure incidence() {
    FigureWords said =
        words.incidence(
            view.lastKnownTimepoint(), risks(), view.times().curves().limit(), tested());
    return Captions.figure(
        view,
        "incidence-curves",
        said,
        () ->
            byCause(
                new Grid(
                    columns(), 108, view.terms().labels().timeAxis(), said.axis(), counts(true)),
                cause -> percentages(Curves.INCIDENCE.cause(cause), true)));
  }

  /** With one cause it is the endpoint's main figure, and has the tests. */
  Figure eventFree() {
    boolean main = !view.endpoint().hasCompetingCauses();
    FigureWords said = words.eventFree(view.times().curves().limit(), main ? tested() : List.of());
    return Captions.figure(
        view,
        "event-free-curves",
        said,
        () -> {
          Panel panel = panel(percentages(EventFreeSurvival.KEY, true), Axis.fromZero(100, 5));
          view.arms()
              .forEach(
                  arm ->
                      results
                          .forPlot(EventFreeSurvival.KEY.group(arm), ProbabilityCurve.class)
                          .ifPresent(
                              curve ->
                                  panel.ticks(
                                      censored(arm, curve.estimate()),
                                      Plots.style(view, arm).colour())));
          return new Artwork(
              legend(),
              new Grid(1, 108, view.terms().labels().timeAxis(), said.axis(), counts(main))
                  .strips(List.of(Grid.Tile.of("", panel))));
        });
  }

  private Points censored(Level arm, StepCurve curve) {
    double[] times = view.subjects(arm).outcomes().timesOf(Outcomes.CENSORED);
    double[] within = Arrays.copyOf(times, Times.countUpTo(times, view.times().curves().end()));
    return new Points(within, Arrays.stream(within).map(t -> 100 * curve.at(t)).toArray());
  }

  private Axis timeAxis() {
    return Axis.time(view.times().curves().end(), view.times().curves().ticks());
  }

  private StepCurve shown(StepCurve curve) {
    return curve.upTo(view.times().curves().end());
  }

  private List<Words.Tested> tested() {
    BiFunction<Cause, Term, Words.Tested> tests =
        (cause, term) ->
            new Words.Tested(
                cause,
                term,
                view.tested().stream()
                    .map(
                        hazard ->
                            new Words.Test(
                                hazard,
                                Display.of(
                                    results.number(
                                        Key.of(hazard.armTest()).cause(cause).term(term), "p"),
                                    Display::pEquals)))
                    .toList());
    return view.tested().isEmpty()
        ? List.of()
        : view.causes().stream()
            .flatMap(cause -> view.comparisons().stream().map(term -> tests.apply(cause, term)))
            .toList();
  }

  Figure cumulativeHazards() {

    Function<Cause, List<Series>> hazards =
        cause ->
            series(
                Curves.HAZARD.cause(cause),
                StepCurve.class,
                (style, curve) -> new Series(style, shown(curve), List.of()));
    return Captions.figure(
        view,
        "hazard-curves",
        words.hazards(),
        () ->
            byCause(
                new Grid(
                    columns(),
                    90,
                    view.terms().labels().timeAxis(),
                    words.hazards().axis(),
                    List.of()),
                hazards));
  }

  Figure stacked() {
    return Captions.figure(view, "stacked-curves", words.stacked(), this::stackedArtwork);
  }

  private Artwork stackedArtwork() {
    List<Cause> causes = view.causes();
    Legend legend = new Legend();
    causes.forEach(
        cause -> legend.area(cause.label(), LineStyle.shade(causes.indexOf(cause), causes.size())));
    List<Grid.Tile> tiles = view.arms().stream().map(this::stack).toList();
    int columns = tiles.size() == 4 ? 2 : Math.min(3, tiles.size());
    return new Artwork(
        legend.area(words.labels().eventFree(), Color.WHITE).drawing(),
        new Grid(columns, 90, view.terms().labels().timeAxis(), words.stacked().axis(), List.of())
            .strips(tiles));
  }

  private Grid.Tile stack(Level arm) {
    Panel panel = new Panel(timeAxis(), Axis.fromZero(100, 5));
    Points below = null;
    for (int c = 0; c < view.causes().size(); c++) {
      Optional<ProbabilityCurve> curve =
          results.forPlot(
              Curves.INCIDENCE.cause(view.causes().get(c)).group(arm), ProbabilityCurve.class);
      if (curve.isEmpty()) {
        return new Grid.Tile(arm.label(), "", null, words.labels().noSubjects());
      }
      // Every cause of an arm steps at the same times, so the corners add up one by one.
      Points top = Points.steps(shown(curve.get().estimate()).map(f -> 100 * f));
      below = below == null ? new Points(top.x(), new double[top.size()]) : below;
      Vectors.add(top.y(), 1, below.y());
      panel
          .area(below, top, LineStyle.shade(c, view.causes().size()))
          .line(top, LineStyle.solid(Color.BLACK, 0.4f));
      below = top;
    }
    return Grid.Tile.of(arm.label(), panel);
  }

  /** A panel for each cause, for a figure that has other panels too. */
  public List<Grid.Tile> incidenceTiles(int intervals) {
    List<Grid.Tile> tiles =
        tiles(intervals, cause -> percentages(Curves.INCIDENCE.cause(cause), false));
    tiles.forEach(tile -> requireNonNull(tile.panel()).titled("", words.labels().shortAxis()));
    return tiles;
  }

  private Artwork byCause(Grid grid, Function<Cause, List<Series>> seriesOf) {
    return new Artwork(legend(), grid.strips(tiles(grid.intervals(), seriesOf)));
  }

  private List<Grid.Tile> tiles(int intervals, Function<Cause, List<Series>> seriesOf) {
    List<List<Series>> all = view.causes().stream().map(seriesOf).toList();
    Axis y =
        Axis.fromZero(
            all.stream().flatMap(List::stream).mapToDouble(Series::highest).max().orElse(0),
            intervals);
    return IntStream.range(0, all.size())
        .mapToObj(c -> Grid.Tile.of(view.causes().get(c).label(), panel(all.get(c), y)))
        .toList();
  }

  private Panel panel(List<Series> series, Axis y) {
    Panel panel = new Panel(timeAxis(), y);
    series.stream()
        .filter(s -> !s.band().isEmpty())
        .forEach(
            s ->
                panel.area(
                    Points.steps(s.band().get(0)),
                    Points.steps(s.band().get(1)),
                    s.style().tint()));
    series.forEach(s -> panel.line(Points.steps(s.curve()), s.style()));
    return panel;
  }

  private List<Series> percentages(Key key, boolean band) {
    DoubleUnaryOperator percent = p -> 100 * p;
    return series(
        key,
        ProbabilityCurve.class,
        (style, curve) ->
            new Series(
                style,
                shown(curve.estimate()).map(percent),
                band
                    ? List.of(
                        shown(curve.limit(Interval::lower, view.confidence())).map(percent),
                        shown(curve.limit(Interval::upper, view.confidence())).map(percent))
                    : List.of()));
  }

  private <T extends Record> List<Series> series(
      Key key, Class<T> type, BiFunction<LineStyle, T, Series> make) {
    return view.arms().stream()
        .flatMap(
            arm ->
                results
                    .forPlot(key.group(arm), type)
                    .map(curve -> make.apply(Plots.style(view, arm), curve))
                    .stream())
        .toList();
  }

  private Drawing legend() {
    return Plots.legend(view, view.arms()).drawing();
  }

  /** The numbers at risk, and perhaps the events so far, under each cause's panel. */
  private List<Grid.AtRisk> counts(boolean events) {
    List<Grid.AtRisk> lines = new ArrayList<>();
    view.arms()
        .forEach(
            arm -> lines.add(line(words.labels().atRisk(), arm, cause -> Curves.AT_RISK, "n")));
    view.arms().stream()
        .filter(unused -> events && view.arms().size() <= MOST_ARMS_WITH_EVENTS)
        .forEach(
            arm -> lines.add(line(words.labels().events(), arm, Curves.AT_RISK::cause, "events")));
    return lines;
  }

  private Grid.AtRisk line(String heading, Level arm, Function<Cause, Key> key, String statistic) {
    return new Grid.AtRisk(
        heading,
        arm.label(),
        Plots.style(view, arm),
        view.times().curves().ticks(),
        view.causes().stream()
            .<DoubleFunction<String>>map(
                cause ->
                    t ->
                        Display.of(
                            results.number(key.apply(cause).group(arm).at(t), statistic),
                            Display::count))
            .toList());
  }

  private int columns() {
    return view.causes().size() == 3 ? 3 : Math.min(2, view.causes().size());
  }

  private List<Words.Risks> risks() {
    double t = view.lastKnownTimepoint();
    BiFunction<Cause, Level, Words.Risk> risk =
        (cause, arm) ->
            new Words.Risk(
                arm,
                Cell.percent(results.interval(Curves.INCIDENCE.cause(cause).group(arm).at(t)))
                    .lead());
    return view.causes().stream()
        .map(
            cause ->
                new Words.Risks(
                    cause, view.arms().stream().map(arm -> risk.apply(cause, arm)).toList()))
        .toList();
  }
}
