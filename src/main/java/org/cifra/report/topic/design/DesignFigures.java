package org.cifra.report.topic.design;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.result.Results;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Figure;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Axis;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.topic.Plots;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.design.AssumedTrial;
import org.cifra.stats.design.SampleSize;

/** The curves of each scenario: its power, and the incidence that it implies. */
record DesignFigures(
    Results results, TrialDesign design, DesignFigures.Words words, String subjects) {
  @WordsIn("design/figures.ftl")
  interface Words {
    record Labels(
        String formula,
        String simulated,
        String planned,
        String reference,
        String experimental,
        String subjects,
        String interest) {}

    record Axes(String ratio, String time, String competing) {}

    Labels labels();

    Axes axes(Scenario.Model approach, Optional<TimeUnit> unit);

    FigureWords power(boolean anyMargin, boolean anyLooks);

    FigureWords incidence(boolean anyFineGray);
  }

  private static final int POINTS = 80;
  private static final double HEIGHT = 80;

  Figure power() {
    Legend legend =
        new Legend()
            .line(words.labels().formula(), Plots.ESTIMATE)
            .dot(words.labels().simulated(), Color.BLACK)
            .line(words.labels().planned(), Plots.CONSTANT);
    FigureWords said = words.power(design.any(Scenario::hasMargin), design.any(Scenario::hasLooks));
    return said.figure(
        new Exhibit.Caption("design-power-curves", said.title(), subjects),
        () ->
            Artwork.of(
                legend,
                design.scenarios(),
                scenario ->
                    strips(scenario, said.axis(), List.of(bySize(scenario), byRatio(scenario)))));
  }

  Figure incidence() {
    Legend legend =
        new Legend()
            .line(words.labels().reference(), LineStyle.arm(0))
            .line(words.labels().experimental(), LineStyle.arm(1));
    boolean unscaled =
        design.scenarios().stream()
            .anyMatch(scenario -> scenario.model() == Scenario.Model.FINE_GRAY);
    FigureWords said = words.incidence(unscaled);
    return said.figure(
        new Exhibit.Caption("design-incidence", said.title(), subjects),
        () ->
            Artwork.of(
                legend,
                design.scenarios(),
                scenario -> strips(scenario, said.axis(), incidence(scenario))));
  }

  private static List<Drawing> strips(Scenario scenario, String yTitle, List<Grid.Tile> tiles) {
    return List.of(
        Drawing.banner(scenario.label())
            .above(Drawing.column(new Grid(2, HEIGHT, "", yTitle, List.of()).strips(tiles))));
  }

  private double number(Scenario scenario, String statistic) {
    return results.number(Sizing.key(scenario), statistic).orNaN();
  }

  private Grid.Tile bySize(Scenario scenario) {
    Axis x =
        Axis.fromZero(1.6 * Math.max(number(scenario, "size"), number(scenario, "subjects")), 5);
    SampleSize formula = Sizing.formula(scenario);
    return power(
        scenario,
        x,
        n -> formula.power(scenario.ratio(), n * number(scenario, "event-probability")),
        number(scenario, "size"),
        words.labels().subjects());
  }

  private Grid.Tile byRatio(Scenario scenario) {
    double margin = scenario.margin();
    double far = margin * StrictMath.pow(scenario.ratio() / margin, 1.7);
    SampleSize formula = Sizing.formula(scenario);
    Axis x = Axis.linear(Math.min(far, margin), Math.max(far, margin), 6);
    // The simulation has the ratio of the hazards that it draws from.
    double simulated =
        scenario.model() == Scenario.Model.FINE_GRAY
            ? scenario.ratio()
            : number(scenario, "hazard-ratio");
    return power(
        scenario,
        x,
        ratio -> formula.power(ratio, number(scenario, "expected-events")),
        simulated,
        axes(scenario).ratio());
  }

  private Grid.Tile power(
      Scenario scenario, Axis x, DoubleUnaryOperator power, double simulatedAt, String xTitle) {
    return Grid.Tile.of(
        "",
        new Panel(x, Axis.fromZero(100, 5))
            .titled(xTitle, "")
            .line(
                Points.segment(x.low(), 100 * scenario.power(), x.high(), 100 * scenario.power()),
                Plots.CONSTANT)
            .line(percent(x, power), Plots.ESTIMATE)
            .dots(
                new Points(
                        new double[] {simulatedAt},
                        new double[] {100 * number(scenario, "simulated-power")})
                    .finite(),
                Color.BLACK,
                5));
  }

  private List<Grid.Tile> incidence(Scenario scenario) {
    AssumedTrial assumed = Sizing.assumed(scenario);
    boolean scaled = scenario.model() == Scenario.Model.CAUSE_SPECIFIC;
    double end =
        scenario.risks() instanceof Scenario.Incidences given
            ? Math.max(given.at(), assumed.horizon())
            : assumed.horizon();
    Axis x = scaled ? Axis.linear(0, end, 6) : new Axis(0, end, List.of(new Axis.Tick(0, "0")));

    IntToDoubleFunction top =
        cause -> 100 * Math.max(assumed.incidence(0, cause, end), assumed.incidence(1, cause, end));
    // Competing curves that are only assumed must not flatten those of interest.
    IntFunction<Axis> y =
        cause ->
            Axis.fromZero(
                scaled
                    ? Math.max(top.applyAsDouble(1), top.applyAsDouble(2))
                    : top.applyAsDouble(cause),
                5);
    IntFunction<Panel> panel =
        cause ->
            new Panel(x, y.apply(cause))
                .titled(axes(scenario).time(), "")
                .line(percent(x, t -> assumed.incidence(0, cause, t)), LineStyle.arm(0))
                .line(percent(x, t -> assumed.incidence(1, cause, t)), LineStyle.arm(1));
    return List.of(
        new Grid.Tile("", words.labels().interest(), panel.apply(1), ""),
        new Grid.Tile("", axes(scenario).competing(), panel.apply(2), ""));
  }

  private static Points percent(Axis x, DoubleUnaryOperator curve) {
    double[] at =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> x.low() + (x.high() - x.low()) * i / POINTS)
            .toArray();
    return new Points(
        at, Arrays.stream(at).map(value -> 100 * curve.applyAsDouble(value)).toArray());
  }

  private Words.Axes axes(Scenario scenario) {
    return words.axes(scenario.model(), Optional.ofNullable(design.unit()));
  }
}
