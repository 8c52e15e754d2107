package org.cifra.report.topic.interim;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.interim.Monitoring;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Axis;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Words;
import org.cifra.report.topic.incidence.CurveFigures;

/** The monitored statistic against its boundaries, beside the incidence of every cause. */
public final class BoundaryFigure {
  private static final LineStyle BOUNDARY = LineStyle.level(1).withWidth(1.1f);
  private static final double HEIGHT = 92;

  /** The axis stops here, unless z is further out; a very early boundary runs off it. */
  private static final double FURTHEST = 6;

  private BoundaryFigure() {}

  public static Figure of(Findings findings) {
    return new Figure(
        Captions.of(
            findings,
            "boundaries",
            "The statistic against its boundary, and the incidence of every cause"),
        "The monitored z statistic as a dot at this look's share of the information, with the"
            + " boundary at each look; and step curves of the cumulative incidence of each cause by"
            + " arm.",
        () -> artwork(findings),
        List.of("A boundary holds only at its dots: the looks so far, and a final one."));
  }

  private static Artwork artwork(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Grid.Tile> tiles = new ArrayList<>();
    for (Monitoring.Pair pair : Monitoring.pairs(scope)) {
      tiles.add(
          Grid.Tile.of(
              scope.arms().size() > 2 ? MonitoringTopic.label(pair) : "Monitored test",
              panel(findings, pair).titled("Information (%)", "z")));
    }
    tiles.addAll(new CurveFigures(findings).incidenceTiles(4));
    Legend legend = new Legend().dot("z at this look", Color.BLACK).line("Boundary", BOUNDARY);
    scope.arms().forEach(arm -> legend.line(arm.label(), Plots.style(scope, arm)));
    int columns = tiles.size() == 4 ? 4 : Math.min(3, tiles.size());
    return new Artwork(
        legend.drawing(),
        new Grid(columns, HEIGHT, Words.timeAxis(scope), "", List.of()).strips(tiles));
  }

  private static Panel panel(Findings findings, Monitoring.Pair pair) {
    Results results = findings.results();
    boolean masked = findings.scope().plan().masked();
    List<Key> looks = MonitoringTopic.looks(findings, pair);
    Function<String, double[]> column =
        statistic ->
            looks.stream().mapToDouble(key -> results.number(key, statistic).orNaN()).toArray();
    Points upper =
        new Points(
                Arrays.stream(column.apply("information")).map(t -> 100 * t).toArray(),
                column.apply("boundary"))
            .finite();
    Key now = Monitoring.key(findings.scope(), pair);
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
                Axis.linear(masked ? -top : Math.min(-1, Math.floor(value - 0.2)), top, 7))
            .line(Points.segment(0, 0, end, 0), LineStyle.GUIDE);
    for (Points side :
        masked
            ? List.of(upper, new Points(upper.x(), Arrays.stream(upper.y()).map(b -> -b).toArray()))
            : List.of(upper)) {
      panel.line(side, BOUNDARY).dots(side, BOUNDARY.colour(), 3.2f);
    }
    return panel.dots(z, Color.BLACK, 5.5f);
  }
}
