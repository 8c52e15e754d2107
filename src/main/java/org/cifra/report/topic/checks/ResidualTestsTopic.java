package org.cifra.report.topic.checks;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.checks.ResidualTests;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Axis;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.draw.Typeface;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.residual.CumulativeResiduals;

/** Each observed path of cumulative residuals among simulated ones, with its supremum test. */
public final class ResidualTestsTopic implements Topic {
  private static final String TABLE = "residual-tests";
  private static final LineStyle SIMULATED = LineStyle.solid(new Color(0xC4C4C4), 0.5f);

  /** One thing that is tested, in each model of each cause. */
  private record Question(Term term, boolean form) {
    Key key(Hazard hazard, Cause cause) {
      return form
          ? ResidualTests.form(hazard, cause, term)
          : ResidualTests.proportionality(hazard, cause, term);
    }

    String label() {
      return form ? term.variable().label() + ": linear form" : Words.term(term);
    }
  }

  private static List<Question> questions(AnalysisSet scope) {
    return Stream.concat(
            Term.of(scope.mainVariables()).stream().map(term -> new Question(term, false)),
            ResidualTests.numeric(scope).stream().map(term -> new Question(term, true)))
        .toList();
  }

  @Override
  public String title() {
    return "Cumulative residuals";
  }

  @Override
  public boolean checksModels() {
    return true;
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    return Topic.methodsIf(
        endpoints,
        ResidualTests::applies,
        "Cumulative residuals.",
        "In the main models, the proportionality of each term and the linear form of each numeric"
            + " covariate have supremum tests (Lin, Wei and Ying; for Fine–Gray, Li, Scheike and"
            + " Zhang), against "
            + ResidualTests.PATHS
            + " simulated paths.");
  }

  @Override
  public List<Block> appendix(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!ResidualTests.applies(scope)) {
      return List.of();
    }
    Results results = findings.results();
    Function<Key, Stream<Cell>> test =
        key ->
            Stream.of(
                Cell.of(results.number(key, "supremum"), x -> Display.fixed(x, 2)),
                Cell.p(results.number(key, "p")));
    BiFunction<Cause, Question, List<Cell>> cells =
        (cause, question) ->
            Hazard.of(scope).stream()
                .map(hazard -> question.key(hazard, cause))
                .flatMap(test)
                .toList();
    Legend legend =
        new Legend().line("Observed", Plots.ESTIMATE).line("Simulated under the model", SIMULATED);
    return List.of(
        new Table(
            Captions.of(
                findings,
                TABLE,
                "Supremum tests of the cumulative residuals",
                Subjects.IN_MAIN_MODEL),
            "Term",
            Hazard.of(scope).stream()
                .flatMap(
                    hazard ->
                        Tables.columns(Words.model(scope, hazard) + " model", "Supremum", "p")
                            .stream())
                .toList(),
            Tables.byCause(scope, questions(scope), Question::label, cells),
            List.of(
                "Rows test proportional hazards, or a numeric covariate’s linear form where they"
                    + " say so. The p-value is the share of "
                    + ResidualTests.PATHS
                    + " simulated paths that stray as far from 0, counting the observed one.")),
        new Figure(
            Captions.of(
                findings,
                "residual-paths",
                "Cumulative residuals among simulated paths",
                Subjects.IN_MAIN_MODEL),
            "For each term, cause and model, the observed path of cumulative residuals drawn among"
                + " paths simulated under the model, with its p-value.",
            () ->
                scope.endpoint().hasCompetingCauses()
                    ? Artwork.of(legend, questions(scope), question -> block(findings, question))
                    : Artwork.of(legend, List.of(false, true), form -> oneCause(findings, form)),
            List.of(
                "If the model is right, the observed path looks like the simulated ones, of which a"
                    + " few are drawn. Paths over time are standardised scores; paths over a"
                    + " covariate are sums of martingale residuals.")));
  }

  private static List<Drawing> block(Findings findings, Question question) {
    AnalysisSet scope = findings.scope();
    List<Grid.Tile> tiles = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      Hazard.of(scope)
          .forEach(hazard -> tiles.add(tile(findings, cause.label(), question, hazard, cause)));
    }
    return Plots.block(
        question.label(),
        new Legend(),
        question.form ? brief(question.term.variable().label()) : Words.timeAxis(scope),
        "Residuals",
        tiles);
  }

  /** With one panel for each question, the questions of a kind share rows. */
  private static List<Drawing> oneCause(Findings findings, boolean form) {
    AnalysisSet scope = findings.scope();
    List<Grid.Tile> tiles =
        questions(scope).stream()
            .filter(question -> question.form == form)
            .map(
                question ->
                    tile(
                        findings,
                        question.label(),
                        question,
                        Hazard.CAUSE_SPECIFIC,
                        scope.endpoint().primary()))
            .toList();
    return new Grid(
            3, 70, form ? "Covariate’s value" : Words.timeAxis(scope), "Residuals", List.of())
        .strips(tiles);
  }

  private static Grid.Tile tile(
      Findings findings, String title, Question question, Hazard hazard, Cause cause) {
    String model = hazard == Hazard.CAUSE_SPECIFIC ? "Cox" : "Fine–Gray";
    CumulativeResiduals.TestedPath path =
        findings
            .results()
            .forPlot(question.key(hazard, cause), CumulativeResiduals.TestedPath.class)
            .orElse(null);
    if (path == null) {
      return new Grid.Tile(title, model, null, "Not estimable");
    }
    Axis x =
        question.form
            ? Axis.linear(path.x()[0], path.x()[path.x().length - 1], 4)
            : Plots.timeAxis(findings.scope());
    return new Grid.Tile(
        title,
        model
            + ", "
            + Display.of(
                findings.results().number(question.key(hazard, cause), "p"), Display::pEquals),
        panel(path, x),
        "");
  }

  private static Panel panel(CumulativeResiduals.TestedPath path, Axis x) {
    double reach =
        Math.max(
            path.supremum(),
            path.drawn().stream().flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0));
    Panel panel = new Panel(x, Axis.linear(-reach, reach, 5));
    path.drawn().forEach(simulated -> panel.line(steps(path.drawnAt(), simulated), SIMULATED));
    return panel.line(steps(path.x(), path.observed()), Plots.ESTIMATE.withWidth(1));
  }

  private static String brief(String label) {
    return Typeface.REGULAR.width(label) <= 90 ? label : "Covariate’s value";
  }

  private static Points steps(double[] x, double[] y) {
    return Points.steps(new StepCurve(0, x, y, x[x.length - 1]), Math.min(0, x[0]));
  }

  /** Doubts that the usual tests of proportional hazards raise as well are not repeated. */
  @Override
  public List<Text> cautions(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<String> doubts = new ArrayList<>();
    for (Cause cause : ResidualTests.applies(scope) ? scope.causes() : List.<Cause>of()) {
      List<String> what =
          questions(scope).stream()
              .filter(
                  question ->
                      question.form
                          || !ModelChecksTopic.doubts(findings, cause, question.term.variable()))
              .filter(
                  question ->
                      Hazard.of(scope).stream()
                          .anyMatch(
                              hazard ->
                                  findings
                                          .results()
                                          .number(question.key(hazard, cause), "p")
                                          .orNaN()
                                      < scope.confidence().alpha()))
              .map(
                  question ->
                      (question.form ? "linear form of " : "proportionality of ")
                          + question.term.variable().label())
              .distinct()
              .toList();
      if (!what.isEmpty()) {
        doubts.add(cause.label() + " (" + String.join("; ", what) + ")");
      }
    }
    return doubts.isEmpty()
        ? List.of()
        : List.of(
            Text.leadIn("The residuals suggest a poor fit", "for " + Words.list(doubts))
                .see(Captions.id(scope, TABLE)));
  }
}
