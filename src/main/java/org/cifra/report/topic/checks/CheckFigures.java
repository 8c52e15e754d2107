package org.cifra.report.topic.checks;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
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
import org.cifra.stats.Band;
import org.cifra.stats.Estimate;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.residual.SchoenfeldResiduals;

/**
 * The diagnostic plots, as grids of small panels: for each variable, every cause in both models.
 */
final class CheckFigures {
  @WordsIn("checks/plots.ftl")
  interface Words {
    record Labels(String smooth, String constant, String firstLevel, String tooFew) {}

    Labels labels();

    FigureWords residuals(boolean inDoubt);

    FigureWords logHazards(List<Hazard> hazards);

    FigureWords hazardAgainstHazard(List<Hazard> hazards);

    String against(Variable variable, Level reference);
  }

  private static final Color DOTS = new Color(0xA8A8A8);

  private final EndpointView view;
  private final Results results;
  private final ModelSpec main;
  private final Words words;

  CheckFigures(EndpointView view) {
    this.view = view;
    words = view.words(Words.class);
    results = view.results();
    main = ModelSpec.main(view).orElseThrow();
  }

  List<Figure> all() {
    return categorical().isEmpty()
        ? List.of(residuals())
        : List.of(residuals(), logCumulativeHazards(), hazardAgainstHazard());
  }

  private Figure residuals() {
    return residuals("residuals", words.residuals(false), main.terms());
  }

  Figure residualsOf(List<Variable> doubted) {
    return residuals("residuals-in-doubt", words.residuals(true), Term.of(doubted));
  }

  private Figure residuals(String id, FigureWords said, List<Term> terms) {
    return Captions.modelFigure(
        view,
        id,
        said,
        () -> {
          Legend legend =
              new Legend()
                  .line(words.labels().smooth(), Plots.ESTIMATE)
                  .area(view.terms().labels().band(), Plots.ESTIMATE.tint())
                  .line(words.labels().constant(), Plots.CONSTANT);
          return new Artwork(legend.drawing(), residualStrips(terms));
        });
  }

  private List<Drawing> residualStrips(List<Term> terms) {
    String time = view.terms().labels().timeAxis();
    if (!view.endpoint().hasCompetingCauses()) {
      List<Grid.Tile> tiles =
          terms.stream()
              .map(
                  term ->
                      new Grid.Tile(
                          view.terms().term(term),
                          "",
                          residualPanel(Hazard.CAUSE_SPECIFIC, view.endpoint().primary(), term)
                              .orElse(null),
                          view.terms().labels().notEstimable()))
              .toList();
      return new Grid(3, 80, time, words.residuals(false).axis(), List.of()).strips(tiles);
    }
    return terms.stream()
        .flatMap(
            term ->
                block(
                    view.terms().term(term),
                    new Legend(),
                    time,
                    words.residuals(false).axis(),
                    view.terms().labels().notEstimable(),
                    (hazard, cause) -> residualPanel(hazard, cause, term))
                    .stream())
        .toList();
  }

  private Optional<Panel> residualPanel(Hazard hazard, Cause cause, Term term) {
    return results
        .forPlot(main.key(hazard.check(), cause).term(term), SchoenfeldResiduals.class)
        .map(
            residuals -> {
              Band smooth = residuals.smooth(view.confidence());
              var range =
                  Stream.of(residuals.residual(), smooth.lower(), smooth.upper())
                      .flatMapToDouble(Arrays::stream)
                      .filter(Double::isFinite)
                      .summaryStatistics();
              double b = residuals.coefficient();
              Panel panel =
                  new Panel(Plots.timeAxis(view), Axis.linear(range.getMin(), range.getMax(), 5))
                      .dots(new Points(residuals.time(), residuals.residual()), DOTS, 1.7f)
                      .line(Points.segment(0, b, view.times().end(), b), Plots.CONSTANT);
              Plots.add(panel, smooth, y -> y, Plots.ESTIMATE);
              return panel;
            });
  }

  private Figure logCumulativeHazards() {
    FigureWords said = words.logHazards(view.checked());
    return Captions.figure(
        view,
        "log-hazards",
        said,
        () ->
            byVariable(
                Variable.Categorical::levels,
                view.terms().labels().timeAxis(),
                said.axis(),
                this::logPanel));
  }

  private Optional<Panel> logPanel(Variable.Categorical variable, Hazard hazard, Cause cause) {
    List<Points> lines =
        variable.levels().stream()
            .map(level -> Points.steps(curve(variable, level, hazard, cause)).logarithms())
            .toList();
    var x = lines.stream().flatMapToDouble(line -> Arrays.stream(line.x())).summaryStatistics();
    var y = lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())).summaryStatistics();
    if (x.getCount() == 0) {
      return Optional.empty();
    }
    Panel panel =
        new Panel(
            Axis.log(StrictMath.exp(x.getMin()), StrictMath.exp(x.getMax()), 4),
            Axis.log(StrictMath.exp(y.getMin()), StrictMath.exp(y.getMax()), 4));
    for (int l = 0; l < lines.size(); l++) {
      panel.line(lines.get(l), style(variable, variable.levels().get(l)));
    }
    return Optional.of(panel);
  }

  private Figure hazardAgainstHazard() {
    FigureWords said = words.hazardAgainstHazard(view.checked());
    return Captions.figure(
        view,
        "h-h",
        said,
        () ->
            byVariable(
                Variable.Categorical::compared,
                words.labels().firstLevel(),
                said.axis(),
                this::hazardPanel));
  }

  private Optional<Panel> hazardPanel(Variable.Categorical variable, Hazard hazard, Cause cause) {
    StepCurve reference = curve(variable, variable.reference(), hazard, cause);
    List<Points> lines =
        variable.compared().stream()
            .map(level -> against(reference, curve(variable, level, hazard, cause)))
            .toList();
    double right = lines.stream().flatMapToDouble(line -> Arrays.stream(line.x())).max().orElse(0);
    double top = lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())).max().orElse(0);
    if (right == 0 || top == 0) {
      return Optional.empty();
    }
    Panel panel = new Panel(Axis.linear(0, right, 4), Axis.linear(0, top, 5));
    for (int l = 0; l < lines.size(); l++) {
      Level level = variable.compared().get(l);
      Estimate ratio =
          results
              .effect(
                  ModelSpec.alone(variable)
                      .key(hazard.model(), cause)
                      .term(new Term(variable, level)))
              .ratio();
      panel
          .line(
              Points.segment(0, 0, right, right * ratio.orNaN()).finite(),
              LineStyle.solid(style(variable, level).colour(), 0.4f))
          .line(lines.get(l), style(variable, level));
    }
    return Optional.of(panel);
  }

  private static Points against(StepCurve x, StepCurve y) {
    double end = Math.min(x.end(), y.end());
    double[] times =
        DoubleStream.concat(Arrays.stream(x.time()), Arrays.stream(y.time()))
            .filter(t -> t <= end)
            .sorted()
            .toArray();
    Function<StepCurve, double[]> values =
        curve ->
            DoubleStream.concat(DoubleStream.of(0), Arrays.stream(times).map(curve::at)).toArray();
    return new Points(values.apply(x), values.apply(y)).finite();
  }

  private interface LevelPanel {
    Optional<Panel> of(Variable.Categorical variable, Hazard hazard, Cause cause);
  }

  private Artwork byVariable(
      Function<Variable.Categorical, List<Level>> drawn,
      String xTitle,
      String yTitle,
      LevelPanel panels) {
    List<Drawing> strips = new ArrayList<>();
    for (Variable.Categorical variable : categorical()) {
      Legend legend = new Legend();
      List<Level> levels = drawn.apply(variable);
      levels.forEach(level -> legend.line(level.label(), style(variable, level)));
      String heading =
          levels.contains(variable.reference())
              ? variable.label()
              : words.against(variable, variable.reference());
      strips.addAll(
          block(
              heading,
              legend,
              xTitle,
              yTitle,
              words.labels().tooFew(),
              (hazard, cause) -> panels.of(variable, hazard, cause)));
    }
    return new Artwork(Drawing.NOTHING, strips);
  }

  /** A heading, and under it a panel for each cause and model. */
  private List<Drawing> block(
      String heading,
      Legend legend,
      String xTitle,
      String yTitle,
      String whyEmpty,
      BiFunction<Hazard, Cause, Optional<Panel>> panels) {
    return Plots.block(
        heading,
        legend,
        xTitle,
        yTitle,
        Plots.byCauseAndModel(view, view.checked(), whyEmpty, panels));
  }

  private List<Variable.Categorical> categorical() {
    return main.variables().stream()
        .filter(Variable.Categorical.class::isInstance)
        .map(Variable.Categorical.class::cast)
        .toList();
  }

  private StepCurve curve(Variable.Categorical variable, Level level, Hazard hazard, Cause cause) {
    return results
        .forPlot(
            ModelSpec.alone(variable).key(hazard.check(), cause).term(new Term(variable, level)),
            StepCurve.class)
        .orElseThrow();
  }

  private LineStyle style(Variable.Categorical variable, Level level) {
    int index = variable.levels().indexOf(level);
    return (variable.equals(view.plan().treatment())
            ? LineStyle.arm(index)
            : LineStyle.level(index))
        .withWidth(1.1f);
  }
}
