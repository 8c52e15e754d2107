package org.cifra.report.topic.interim;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cifra.analysis.Comparison;
import org.cifra.analysis.interim.Watch;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Figure;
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
import org.cifra.report.topic.incidence.CurveFigures;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.WordsIn;

/** The monitored statistic against its boundaries, beside the incidence of every cause. */
public final class BoundaryFigure {
  @WordsIn("interim/boundaries.ftl")
  interface Words {
    record Labels(
        String test, String information, String z, String now, String boundary, String futility) {}

    FigureWords figure();

    Labels labels();

    String panel(Cause cause, Level arm, Level against);
  }

  private static final LineStyle BOUNDARY = LineStyle.level(1).withWidth(1.1f);
  private static final LineStyle FUTILITY = LineStyle.level(2).withWidth(1.1f);
  private static final double HEIGHT = 92;

  /** The axis stops here, unless z is further out; a very early boundary runs off it. */
  private static final double FURTHEST = 6;

  private BoundaryFigure() {}

  public static Figure of(EndpointView view) {
    return Captions.figure(
        view, "boundaries", view.words(Words.class).figure(), () -> artwork(view));
  }

  private static Artwork artwork(EndpointView view) {
    Words.Labels words = view.words(Words.class).labels();
    List<Grid.Tile> tiles = new ArrayList<>();
    List<Watch> all = Watch.all(view);
    for (Watch watch : all) {
      tiles.add(
          Grid.Tile.of(
              all.size() > 1
                  ? view.words(Words.class)
                      .panel(watch.cause(), watch.pair().arm(), watch.pair().against())
                  : words.test(),
              panel(view, watch).titled(words.information(), words.z())));
    }
    tiles.addAll(new CurveFigures(view).incidenceTiles(4));
    Legend legend = new Legend().dot(words.now(), Color.BLACK).line(words.boundary(), BOUNDARY);
    if (all.stream().anyMatch(watch -> view.results().has(watch.key(), "futility-boundary"))) {
      legend.line(words.futility(), FUTILITY);
    }
    view.arms().forEach(arm -> legend.line(arm.label(), Plots.style(view, arm)));
    int columns = tiles.size() == 4 ? 4 : Math.min(3, tiles.size());
    return new Artwork(
        legend.drawing(),
        new Grid(columns, HEIGHT, view.terms().labels().timeAxis(), "", List.of()).strips(tiles));
  }

  private static Panel panel(EndpointView view, Watch watch) {
    Results results = view.results();
    Comparison pair = watch.pair();

    List<Key> looks = watch.looks(results);
    Function<String, double[]> column =
        statistic ->
            looks.stream()
                .mapToDouble(
                    key ->
                        results.has(key, statistic)
                            ? results.number(key, statistic).orNaN()
                            : Double.NaN)
                .toArray();
    Points upper =
        new Points(
                Arrays.stream(column.apply("information")).map(t -> 100 * t).toArray(),
                column.apply("boundary"))
            .finite();
    Points lower =
        new Points(
                Arrays.stream(column.apply("information")).map(t -> 100 * t).toArray(),
                column.apply("futility-boundary"))
            .finite();
    Key now = watch.key();
    Points z =
        new Points(
                new double[] {100 * results.number(now, "information").orNaN()},
                new double[] {results.number(now, "z").orNaN()})
            .finite();
    double value = Arrays.stream(z.y()).sum();
    double top =
        Math.ceil(
            Math.max(Math.abs(value), Math.min(FURTHEST, Arrays.stream(upper.y()).max().orElse(2)))
                + 0.2);
    double end = Math.max(100, z.size() > 0 ? z.x()[0] : 0);
    Panel panel =
        new Panel(
                Axis.linear(0, end * 1.02, 6),
                Axis.linear(
                    !pair.sided()
                        ? -top
                        : Math.floor(
                            Math.min(
                                Math.min(-1, value - 0.2),
                                Math.max(-FURTHEST, Arrays.stream(lower.y()).min().orElse(0)))),
                    top,
                    7))
            .line(Points.segment(0, 0, end, 0), LineStyle.GUIDE);
    for (Points side :
        !pair.sided()
            ? List.of(upper, new Points(upper.x(), Arrays.stream(upper.y()).map(b -> -b).toArray()))
            : List.of(upper)) {
      panel.line(side, BOUNDARY).dots(side, BOUNDARY.colour(), 3.2f);
    }
    return panel
        .line(lower, FUTILITY)
        .dots(lower, FUTILITY.colour(), 3.2f)
        .dots(z, Color.BLACK, 5.5f);
  }
}
