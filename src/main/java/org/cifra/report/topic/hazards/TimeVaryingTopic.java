package org.cifra.report.topic.hazards;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.TimeVaryingEffects;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.Band;

/** Effects that change with time: their tests, their values at the timepoints, and their curves. */
public final class TimeVaryingTopic implements Topic {
  @Override
  public String title() {
    return "Effects that change with time";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    return Topic.methodsIf(
        endpoints,
        scope -> !TimeVaryingEffects.declared(scope).isEmpty(),
        "Effects that change with time.",
        "Each is its own extension of the main models, by products of the variable with functions"
            + " of time, which have a Wald test. Their forms are given with the tests.");
  }

  @Override
  public List<Block> appendix(Findings findings) {
    return TimeVaryingEffects.declared(findings.scope()).isEmpty()
        ? List.of()
        : List.of(tests(findings), ratios(findings), figure(findings));
  }

  private static Table tests(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<FurtherMethods.TimeVarying> declared = TimeVaryingEffects.declared(scope);
    BiFunction<Cause, Variable, List<Cell>> cells =
        (cause, variable) ->
            Tables.testCells(
                findings.tests(hazard -> TimeVaryingEffects.key(hazard, cause).term(variable)));
    return new Table(
        Captions.of(
            findings, "time-varying-tests", "Tests of change with time", Subjects.IN_MAIN_MODEL),
        "Variable",
        Tables.testColumns(
            Hazard.of(scope).stream().map(hazard -> Words.model(scope, hazard) + " model")),
        Tables.byCause(scope, TimeVaryingEffects.variables(scope), Variable::label, cells),
        List.of(
            "df, degrees of freedom. Wald tests that the ratio is constant. "
                + declared.stream()
                    .map(entry -> entry.variable().label() + ": " + form(scope, entry) + ".")
                    .collect(Collectors.joining(" "))));
  }

  private static String form(AnalysisSet scope, FurtherMethods.TimeVarying entry) {
    String points = Words.list(entry.points().stream().map(t -> Words.time(scope, t)).toList());
    return switch (entry.form()) {
      case LINEAR -> "the log ratio is linear in time";
      case LOG -> "the log ratio is linear in log time";
      case STEP -> "the ratio changes just after " + points;
      case SPLINE ->
          "the log ratio is a restricted cubic spline, with knots at "
              + (points.isEmpty()
                  ? "the 10th, 50th and 90th percentiles of the cause’s event times"
                  : points);
    };
  }

  private static List<Term> terms(AnalysisSet scope) {
    return Term.of(TimeVaryingEffects.variables(scope));
  }

  private static Table ratios(Findings findings) {
    AnalysisSet scope = findings.scope();
    Tables.AtTime<Term> cells =
        (cause, term, t) ->
            Tables.effectCells(
                findings.effects(hazard -> TimeVaryingEffects.key(hazard, cause).term(term).at(t)));
    return new Table(
        Captions.of(
            findings, "time-varying", "Hazard ratios at the timepoints", Subjects.IN_MAIN_MODEL),
        "Term",
        Tables.afterTime(scope, Tables.effectColumns(scope)),
        Tables.byCauseOverTime(scope, terms(scope), Words::term, cells),
        List.of(
            Words.abbreviations(scope)
                + " A ratio at a later time compares those still at risk then, who are no longer"
                + " the groups that were formed at entry."));
  }

  private static Figure figure(Findings findings) {
    AnalysisSet scope = findings.scope();
    return new Figure(
        Captions.of(
            findings, "time-varying-curves", "Hazard ratios over time", Subjects.IN_MAIN_MODEL),
        "For each term, cause and model, the hazard ratio over time with its confidence band, and"
            + " the main model’s constant ratio.",
        () -> Artwork.of(legend(scope), terms(scope), term -> block(findings, term)),
        List.of(
            "Curves run from the cause’s first event to its last. The axis is logarithmic, and cut"
                + " at 0.1 and 10."));
  }

  private static Legend legend(AnalysisSet scope) {
    return new Legend()
        .line("Ratio at each time", Plots.ESTIMATE)
        .area(Display.level(scope.confidence().level()) + " pointwise band", Plots.ESTIMATE.tint())
        .line("The main model’s constant ratio", Plots.CONSTANT);
  }

  private static List<Drawing> block(Findings findings, Term term) {
    AnalysisSet scope = findings.scope();
    List<Grid.Tile> tiles =
        Plots.byCauseAndModel(
            scope,
            Hazard.of(scope),
            "Not estimable",
            (hazard, cause) -> panel(findings, hazard, cause, term));
    return Plots.block(
        Words.term(term), new Legend(), Words.timeAxis(scope), "Hazard ratio", tiles);
  }

  private static Optional<Panel> panel(Findings findings, Hazard hazard, Cause cause, Term term) {
    double b = ModelsTopic.mainEffect(findings, hazard, cause, term).coefficient().orNaN();
    return findings
        .results()
        .forPlot(TimeVaryingEffects.key(hazard, cause).term(term), Band.class)
        .flatMap(band -> Plots.ratios(findings.scope(), List.of(band), List.of(Plots.ESTIMATE)))
        .map(
            panel ->
                panel.line(
                    Points.segment(0, b, findings.scope().times().end(), b), Plots.CONSTANT));
  }
}
