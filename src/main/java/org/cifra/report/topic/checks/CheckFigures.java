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
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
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
import org.cifra.stats.Band;
import org.cifra.stats.Estimate;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.residual.SchoenfeldResiduals;

/**
 * The diagnostic plots, as grids of small panels: for each variable, every cause in both models.
 */
final class CheckFigures {
  private static final Color DOTS = new Color(0xA8A8A8);

  private final Findings findings;
  private final AnalysisSet scope;
  private final Results results;
  private final ModelSpec main;

  CheckFigures(Findings findings) {
    this.findings = findings;
    scope = findings.scope();
    results = findings.results();
    main = ModelSpec.main(scope).orElseThrow();
  }

  List<Figure> all() {
    return categorical().isEmpty()
        ? List.of(residuals())
        : List.of(residuals(), logCumulativeHazards(), hazardAgainstHazard());
  }

  private Figure residuals() {
    return new Figure(
        Captions.of(
            findings,
            "residuals",
            "Scaled Schoenfeld residuals of the main model",
            Subjects.IN_MAIN_MODEL),
        "Small scatter plots of scaled Schoenfeld residuals against time, with a smooth and its"
            + " band, for each term, cause and model.",
        () -> {
          Legend legend =
              new Legend()
                  .line("Smooth", Plots.ESTIMATE)
                  .area(
                      Display.level(scope.confidence().level()) + " pointwise band",
                      Plots.ESTIMATE.tint())
                  .line("The model’s constant log ratio", Plots.CONSTANT);
          return new Artwork(legend.drawing(), residualStrips());
        },
        List.of(
            "Each dot is an event. The smooth, a restricted cubic spline, estimates the log hazard"
                + " ratio at each time; under proportional hazards it is level. Its band uses the"
                + " model-based variance."));
  }

  private List<Drawing> residualStrips() {
    String time = Words.timeAxis(scope);
    if (!scope.endpoint().hasCompetingCauses()) {
      List<Grid.Tile> tiles =
          main.terms().stream()
              .map(
                  term ->
                      new Grid.Tile(
                          Words.term(term),
                          "",
                          residualPanel(Hazard.CAUSE_SPECIFIC, scope.endpoint().primary(), term)
                              .orElse(null),
                          "Not estimable"))
              .toList();
      return new Grid(3, 80, time, "Log ratio", List.of()).strips(tiles);
    }
    return main.terms().stream()
        .flatMap(
            term ->
                block(
                    Words.term(term),
                    new Legend(),
                    time,
                    "Log ratio",
                    "Not estimable",
                    (hazard, cause) -> residualPanel(hazard, cause, term))
                    .stream())
        .toList();
  }

  private Optional<Panel> residualPanel(Hazard hazard, Cause cause, Term term) {
    return results
        .forPlot(main.key(hazard.check(), cause).term(term), SchoenfeldResiduals.class)
        .map(
            residuals -> {
              Band smooth = residuals.smooth(scope.confidence());
              var range =
                  Stream.of(residuals.residual(), smooth.lower(), smooth.upper())
                      .flatMapToDouble(Arrays::stream)
                      .filter(Double::isFinite)
                      .summaryStatistics();
              double b = residuals.coefficient();
              Panel panel =
                  new Panel(Plots.timeAxis(scope), Axis.linear(range.getMin(), range.getMax(), 5))
                      .dots(new Points(residuals.time(), residuals.residual()), DOTS, 1.7f)
                      .line(Points.segment(0, b, scope.times().end(), b), Plots.CONSTANT);
              Plots.add(panel, smooth, y -> y, Plots.ESTIMATE);
              return panel;
            });
  }

  private Figure logCumulativeHazards() {
    return new Figure(
        Captions.of(findings, "log-hazards", "Log cumulative hazard against log time"),
        "Small plots of each level's cumulative hazard against time, both on log axes, for each"
            + " categorical variable, cause and model.",
        () ->
            byVariable(
                Variable.Categorical::levels, Words.timeAxis(scope), "Cum. hazard", this::logPanel),
        List.of(
            "Both axes are logarithmic. Under proportional hazards the curves are parallel. "
                + howEstimated()));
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
    return new Figure(
        Captions.of(findings, "h-h", "H–H plots"),
        "Small plots of each level's cumulative hazard against that of the first level, with the"
            + " line that the model implies, for each categorical variable, cause and model.",
        () ->
            byVariable(
                Variable.Categorical::compared,
                "First level’s cum. hazard",
                "Cum. hazard",
                this::hazardPanel),
        List.of(
            "Each level’s cumulative hazard (vertical) against that of the first level"
                + " (horizontal), while both are followed. Under proportional hazards a curve"
                + " follows the thin straight line of its colour, whose slope is the unadjusted"
                + " hazard ratio. "
                + howEstimated()));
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
          variable.label()
              + (levels.contains(variable.reference())
                  ? ""
                  : " (against " + variable.reference().label() + ")");
      strips.addAll(
          block(
              heading,
              legend,
              xTitle,
              yTitle,
              "Too few events",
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
        Plots.byCauseAndModel(scope, Hazard.checked(scope), whyEmpty, panels));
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
    return (variable.equals(scope.plan().treatment())
            ? LineStyle.arm(index)
            : LineStyle.level(index))
        .withWidth(1.1f);
  }

  private String howEstimated() {
    String subdistribution =
        Hazard.checked(scope).contains(Hazard.SUBDISTRIBUTION)
            ? ", or for Fine–Gray −log(1\u00a0−\u00a0cumulative incidence)"
            : "";
    return "Cumulative hazards are Nelson–Aalen estimates"
        + subdistribution
        + ", without adjustment or strata.";
  }
}
