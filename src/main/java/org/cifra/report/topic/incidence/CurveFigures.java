package org.cifra.report.topic.incidence;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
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
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Words;
import org.cifra.stats.Interval;
import org.cifra.stats.Vectors;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.curve.StepCurve;

/** The figures of an endpoint's curves. The causes of one figure share their axes. */
public final class CurveFigures {
  private static final String INCIDENCE = "Cumulative incidence (%)";

  private final Findings findings;
  private final AnalysisSet scope;
  private final Results results;

  public CurveFigures(Findings findings) {
    this.findings = findings;
    scope = findings.scope();
    results = findings.results();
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

  /** Compact, for the summary page. */
  public Figure summary() {
    int causes = scope.causes().size();
    return new Figure(
        Captions.of(findings, "summary-curves", "Cumulative incidence at a glance"),
        describeIncidence(),
        () ->
            byCause(
                new Grid(
                    causes <= 4 ? causes : 3,
                    80,
                    Words.timeAxis(scope),
                    "Incidence (%)",
                    List.of()),
                cause -> percentages(Curves.INCIDENCE.cause(cause), false)),
        List.of());
  }

  Figure incidence() {
    return new Figure(
        Captions.of(findings, "incidence-curves", "Cumulative incidence, with confidence bands"),
        describeIncidence(),
        () ->
            byCause(
                new Grid(columns(), 150, Words.timeAxis(scope), INCIDENCE, atRisk()),
                cause -> percentages(Curves.INCIDENCE.cause(cause), true)),
        List.of("Aalen–Johansen estimates. " + bands()));
  }

  Figure eventFree() {
    return new Figure(
        Captions.of(findings, "event-free-curves", "Event-free survival"),
        "Step curves of the percentage of subjects free of any event over time, with confidence"
            + " bands and numbers at risk.",
        () -> {
          Panel panel = panel(percentages(Curves.EVENT_FREE, true), Axis.fromZero(100, 5));
          Grid grid = new Grid(1, 130, Words.timeAxis(scope), "Event-free (%)", atRisk());
          return new Artwork(legend(), grid.strips(List.of(Grid.Tile.of("", panel))));
        },
        List.of("Kaplan–Meier estimates for an event of any cause. " + bands()));
  }

  Figure cumulativeHazards() {
    boolean competing = scope.endpoint().hasCompetingCauses();
    Function<Cause, List<Series>> hazards =
        cause ->
            series(
                Curves.HAZARD.cause(cause),
                StepCurve.class,
                (style, curve) -> new Series(style, curve, List.of()));
    return new Figure(
        Captions.of(
            findings,
            "hazard-curves",
            competing ? "Cumulative cause-specific hazards" : "Cumulative hazard"),
        "Step curves of the cumulative hazard over time, with a panel for each cause.",
        () ->
            byCause(
                new Grid(columns(), 110, Words.timeAxis(scope), "Cumulative hazard", List.of()),
                hazards),
        List.of(
            "Nelson–Aalen estimates. The slope is the rate of the event among those still"
                + " event-free; the height is not a probability."));
  }

  Figure stacked() {
    return new Figure(
        Captions.of(findings, "stacked-curves", "How the causes share the total incidence"),
        "Stacked areas of the cumulative incidence of each cause over time, with a panel for each"
            + " arm.",
        this::stackedArtwork,
        List.of(
            "The incidences are stacked: the top edge is the probability of any event, and the"
                + " space above it that of none."));
  }

  private Artwork stackedArtwork() {
    List<Cause> causes = scope.causes();
    Legend legend = new Legend();
    causes.forEach(
        cause -> legend.area(cause.label(), LineStyle.shade(causes.indexOf(cause), causes.size())));
    List<Grid.Tile> tiles = scope.arms().stream().map(this::stack).toList();
    int columns = tiles.size() == 4 ? 2 : Math.min(3, tiles.size());
    return new Artwork(
        legend.area("Event-free", Color.WHITE).drawing(),
        new Grid(columns, 115, Words.timeAxis(scope), INCIDENCE, List.of()).strips(tiles));
  }

  private Grid.Tile stack(Level arm) {
    Panel panel = new Panel(Plots.timeAxis(scope), Axis.fromZero(100, 5));
    Points below = null;
    for (int c = 0; c < scope.causes().size(); c++) {
      Optional<ProbabilityCurve> curve =
          results.forPlot(
              Curves.INCIDENCE.cause(scope.causes().get(c)).group(arm), ProbabilityCurve.class);
      if (curve.isEmpty()) {
        return new Grid.Tile(arm.label(), "", null, "No subjects");
      }
      // Every cause of an arm steps at the same times, so the corners add up one by one.
      Points top = Points.steps(curve.get().estimate().map(f -> 100 * f));
      below = below == null ? new Points(top.x(), new double[top.size()]) : below;
      Vectors.add(top.y(), 1, below.y());
      panel
          .area(below, top, LineStyle.shade(c, scope.causes().size()))
          .line(top, LineStyle.solid(Color.BLACK, 0.4f));
      below = top;
    }
    return Grid.Tile.of(arm.label(), panel);
  }

  /** A panel for each cause, for a figure that has other panels too. */
  public List<Grid.Tile> incidenceTiles(int intervals) {
    List<Grid.Tile> tiles =
        tiles(intervals, cause -> percentages(Curves.INCIDENCE.cause(cause), false));
    tiles.forEach(tile -> requireNonNull(tile.panel()).titled("", "Incidence (%)"));
    return tiles;
  }

  private Artwork byCause(Grid grid, Function<Cause, List<Series>> seriesOf) {
    return new Artwork(legend(), grid.strips(tiles(grid.intervals(), seriesOf)));
  }

  private List<Grid.Tile> tiles(int intervals, Function<Cause, List<Series>> seriesOf) {
    List<List<Series>> all = scope.causes().stream().map(seriesOf).toList();
    Axis y =
        Axis.fromZero(
            all.stream().flatMap(List::stream).mapToDouble(Series::highest).max().orElse(0),
            intervals);
    return IntStream.range(0, all.size())
        .mapToObj(c -> Grid.Tile.of(scope.causes().get(c).label(), panel(all.get(c), y)))
        .toList();
  }

  private Panel panel(List<Series> series, Axis y) {
    Panel panel = new Panel(Plots.timeAxis(scope), y);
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
                curve.estimate().map(percent),
                band
                    ? List.of(
                        curve.limit(Interval::lower, scope.confidence()).map(percent),
                        curve.limit(Interval::upper, scope.confidence()).map(percent))
                    : List.of()));
  }

  private <T extends Record> List<Series> series(
      Key key, Class<T> type, BiFunction<LineStyle, T, Series> make) {
    return scope.arms().stream()
        .flatMap(
            arm ->
                results
                    .forPlot(key.group(arm), type)
                    .map(curve -> make.apply(Plots.style(scope, arm), curve))
                    .stream())
        .toList();
  }

  private Drawing legend() {
    return Plots.legend(scope, scope.arms()).drawing();
  }

  private List<Grid.AtRisk> atRisk() {
    return scope.arms().stream()
        .map(
            arm ->
                new Grid.AtRisk(
                    arm.label(),
                    Plots.style(scope, arm),
                    t ->
                        Display.of(
                            results.number(Curves.AT_RISK.group(arm).at(t), "n"), Display::count)))
        .toList();
  }

  private int columns() {
    return scope.causes().size() == 3 ? 3 : Math.min(2, scope.causes().size());
  }

  private String bands() {
    return "Shaded bands are pointwise "
        + Display.level(scope.confidence().level())
        + " confidence intervals.";
  }

  private String describeIncidence() {
    double t = scope.times().lastTimepoint();
    StringBuilder text =
        new StringBuilder(
            "Step curves of cumulative incidence over time, with a panel for each cause. Percent at"
                + " "
                + Words.timepoint(scope, t)
                + ".");
    for (Cause cause : scope.causes()) {
      List<String> arms =
          scope.arms().stream()
              .map(
                  arm ->
                      arm.label()
                          + " "
                          + Cell.percent(
                                  results.interval(Curves.INCIDENCE.cause(cause).group(arm).at(t)))
                              .lead())
              .toList();
      text.append(' ')
          .append(cause.label())
          .append(": ")
          .append(String.join("; ", arms))
          .append('.');
    }
    return text.toString();
  }
}
