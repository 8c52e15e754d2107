package org.cifra.report.topic;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Axis;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Forest;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Pen;
import org.cifra.report.draw.Points;
import org.cifra.report.draw.Typeface;
import org.cifra.stats.Band;
import org.cifra.stats.curve.StepCurve;

/** The parts that many figures share. */
public final class Plots {
  public static final LineStyle ESTIMATE = LineStyle.solid(Color.BLACK, 1.2f);
  public static final LineStyle CONSTANT = LineStyle.level(1).withWidth(0.9f);

  /** A log axis of ratios stops here, where estimates from the first few events would not. */
  private static final double FURTHEST_RATIO = 10;

  private Plots() {}

  public static Axis timeAxis(EndpointView view) {
    return Axis.time(view.times().end(), view.times().ticks());
  }

  public static LineStyle style(EndpointView view, Level arm) {
    return LineStyle.arm(view.arms().indexOf(arm));
  }

  public static Legend legend(EndpointView view, List<Level> arms) {
    Legend legend = new Legend();
    arms.stream()
        .filter(arm -> !arm.equals(AnalysisSet.EVERYONE))
        .forEach(arm -> legend.line(arm.label(), style(view, arm)));
    return legend;
  }

  /** A tile for each cause and model; the remark stands in for a panel that there is not. */
  public static List<Grid.Tile> byCauseAndModel(
      EndpointView view,
      List<Hazard> hazards,
      String remark,
      BiFunction<Hazard, Cause, Optional<Panel>> panels) {
    boolean competing = view.endpoint().hasCompetingCauses();
    return view.causes().stream()
        .flatMap(
            cause ->
                hazards.stream()
                    .map(
                        hazard ->
                            new Grid.Tile(
                                cause.label(),
                                competing ? view.terms().model(hazard) : "",
                                panels.apply(hazard, cause).orElse(null),
                                remark)))
        .toList();
  }

  /** A heading, and under it small panels, up to four in a row. */
  public static List<Drawing> block(
      String heading, Legend legend, String xTitle, String yTitle, List<Grid.Tile> tiles) {
    if (tiles.stream().allMatch(tile -> tile.panel() == null)) {
      return List.of(
          Drawing.banner(heading)
              .above(
                  Drawing.text(
                      tiles.get(0).remark() + ".", Typeface.REGULAR, Artwork.WIDTH, Pen.Align.LEFT))
              .above(Drawing.space(0, 6)));
    }
    int columns = tiles.size() == 5 ? 3 : Math.max(2, Math.min(4, tiles.size()));
    List<Drawing> strips =
        new Grid(columns, columns == 4 ? 58 : 66, xTitle, yTitle, List.of()).strips(tiles);
    // The two rows of three or four causes stay together, under their heading.
    int together = Math.min(2, strips.size());
    return Stream.concat(
            Stream.of(legend.under(heading).above(Drawing.column(strips.subList(0, together)))),
            strips.stream().skip(together))
        .toList();
  }

  /**
   * For each cause, a panel for each arm of curves in percent. A cause's panels share their axes.
   */
  public static List<Drawing> byCauseAndArm(
      EndpointView view,
      String yTitle,
      List<LineStyle> styles,
      BiFunction<Cause, Level, List<Optional<StepCurve>>> curves) {
    List<Drawing> strips = new ArrayList<>();
    for (Cause cause : view.causes()) {
      List<List<Points>> all =
          view.arms().stream()
              .map(
                  arm ->
                      curves.apply(cause, arm).stream()
                          .map(
                              curve ->
                                  curve
                                      .map(c -> Points.steps(c.map(p -> 100 * p)).finite())
                                      .orElse(Points.NONE))
                          .toList())
              .toList();
      Axis y =
          Axis.fromZero(
              all.stream()
                  .flatMap(List::stream)
                  .flatMapToDouble(points -> Arrays.stream(points.y()))
                  .max()
                  .orElse(0),
              5);
      List<Grid.Tile> tiles = new ArrayList<>();
      for (List<Points> lines : all) {
        Panel panel = new Panel(timeAxis(view), y);
        IntStream.range(0, lines.size()).forEach(l -> panel.line(lines.get(l), styles.get(l)));
        tiles.add(Grid.Tile.of(view.arms().get(tiles.size()).label(), panel));
      }
      strips.addAll(
          block(cause.label(), new Legend(), view.terms().labels().timeAxis(), yTitle, tiles));
    }
    return strips;
  }

  /** Draws a curve over its band. */
  public static void add(Panel panel, Band band, DoubleUnaryOperator scale, LineStyle style) {
    Function<double[], Points> points =
        y -> new Points(band.x(), Arrays.stream(y).map(scale).toArray()).finite();
    panel
        .area(points.apply(band.lower()), points.apply(band.upper()), style.tint())
        .line(points.apply(band.fitted()), style);
  }

  /**
   * Ratios over time on a log axis, with a line at 1. Empty if there is no estimate at any time.
   */
  public static Optional<Panel> ratios(
      EndpointView view, List<Band> bands, List<LineStyle> styles) {
    return ratios(timeAxis(view), bands, styles);
  }

  public static Optional<Panel> ratios(Axis x, List<Band> bands, List<LineStyle> styles) {
    var range = limits(bands);
    if (range.getCount() == 0) {
      return Optional.empty();
    }
    Axis y =
        Axis.log(
            Math.max(1 / FURTHEST_RATIO, Math.min(0.5, range.getMin())),
            Math.min(FURTHEST_RATIO, Math.max(2, range.getMax())),
            5);
    Panel panel = new Panel(x, y).line(Points.segment(x.low(), 0, x.high(), 0), LineStyle.GUIDE);
    IntStream.range(0, bands.size())
        .forEach(b -> add(panel, bands.get(b), StrictMath::log, styles.get(b)));
    return Optional.of(panel);
  }

  /** The range of the bands' limits. */
  public static DoubleSummaryStatistics limits(List<Band> bands) {
    return bands.stream()
        .flatMap(band -> Stream.of(band.lower(), band.upper()))
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** A forest plot with an entry for each model in its rows. */
  public static Artwork forest(EndpointView view, List<Forest.Group> groups) {
    return Forest.of(
        Hazard.of(view).stream()
            .map(
                hazard ->
                    new Forest.Model(
                        view.terms().modelHeading(hazard), view.terms().ratioHeading(hazard)))
            .toList(),
        groups,
        view.terms().labels().ratioAxis());
  }

  public static Forest.Sides sides(EndpointView view, Cause cause, Term comparison) {
    String arm = view.terms().favours(requireNonNull(comparison.level()));
    String reference = view.terms().favours(view.arms().get(0));
    return cause.benefit() == Benefit.FEWER
        ? new Forest.Sides(arm, reference)
        : new Forest.Sides(reference, arm);
  }
}
