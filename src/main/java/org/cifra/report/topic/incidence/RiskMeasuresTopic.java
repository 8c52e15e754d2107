package org.cifra.report.topic.incidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.RiskMeasures;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.curve.StepCurve;

/** The three measures of a cause's risk together, and the Pepe-Mori test. */
public final class RiskMeasuresTopic implements Topic {
  /** A measure's results, its name, and what it is. */
  private record Measure(Key key, String name, String meaning, LineStyle style) {
    Cell cell(Results results, Cause cause, Level arm, double t) {
      return Cell.percent(results.interval(key.cause(cause).group(arm).at(t)));
    }

    /** The Kaplan-Meier curve is stored as it falls. */
    Optional<StepCurve> curve(Results results, Cause cause, Level arm) {
      Optional<StepCurve> stored =
          results
              .forPlot(key.cause(cause).group(arm), ProbabilityCurve.class)
              .map(ProbabilityCurve::estimate);
      return key.equals(RiskMeasures.ONE_MINUS_KM)
          ? stored.map(curve -> curve.map(s -> 1 - s))
          : stored;
    }
  }

  private static final List<Measure> MEASURES =
      List.of(
          new Measure(
              Curves.INCIDENCE,
              "Cumulative incidence",
              "The cumulative incidence is the real chance of the event.",
              Plots.ESTIMATE),
          new Measure(
              RiskMeasures.ONE_MINUS_KM,
              "1 − Kaplan–Meier (overestimate)",
              "One minus Kaplan–Meier censors the competing events, and so overestimates that"
                  + " chance.",
              LineStyle.level(1)),
          new Measure(
              RiskMeasures.CONDITIONAL,
              "Conditional probability",
              "The conditional probability is the chance of the event given no competing event by"
                  + " then.",
              LineStyle.level(2)));

  private static List<Measure> measures(AnalysisSet scope) {
    return MEASURES.stream()
        .filter(measure -> scope.competingRuns(measure.key.analysis()))
        .toList();
  }

  @Override
  public String title() {
    return "Three measures of risk";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    List<String> others =
        endpoints.stream()
            .flatMap(scope -> measures(scope).stream().skip(1))
            .distinct()
            .map(measure -> measure.key.analysis().whenSkipped())
            .toList();
    String shown =
        others.isEmpty()
            ? ""
            : "The incidence is set beside "
                + Words.list(others)
                + ", with Greenwood’s or the delta method’s variance. ";
    String test =
        endpoints.stream().allMatch(scope -> RiskMeasures.tests(scope).isEmpty())
            ? ""
            : "The Pepe–Mori test compares the arms’ conditional probabilities, while all the arms"
                + " compared are followed.";
    return (shown + test).isEmpty()
        ? List.of()
        : List.of(Text.leadIn("Other measures of risk.", (shown + test).strip()));
  }

  @Override
  public List<Block> appendix(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Block> blocks = new ArrayList<>();
    if (measures(scope).size() > 1) {
      blocks.add(figure(findings));
      blocks.add(table(findings));
    }
    List<Key> tests = RiskMeasures.tests(scope);
    if (!tests.isEmpty()) {
      blocks.add(
          new Table(
              Captions.of(
                  findings,
                  "pepe-mori",
                  "Pepe–Mori tests of the conditional probability",
                  Subjects.IN_TESTS),
              "Comparison",
              Tables.testColumns(
                  tests.stream()
                      .map(
                          key ->
                              key.equals(RiskMeasures.PEPE_MORI)
                                  ? (tests.size() > 1 ? "Not stratified" : "")
                                  : "Stratified")),
              Tables.testsOfArms(findings, tests),
              List.of(
                  "df, degrees of freedom. The test compares weighted areas under the curves, so"
                      + " differences that change sign can cancel. The conditional probability of"
                      + " one cause also rises with the risk of the others.")));
    }
    return blocks;
  }

  private static Figure figure(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Measure> measures = measures(scope);
    BiFunction<Cause, Level, List<Optional<StepCurve>>> curves =
        (cause, arm) ->
            measures.stream()
                .map(measure -> measure.curve(findings.results(), cause, arm))
                .toList();
    return new Figure(
        Captions.of(findings, "measure-curves", "Measures of risk over time"),
        "For each cause and arm, step curves of "
            + Words.list(measures.stream().map(Measure::name).toList())
            + ".",
        () -> {
          Legend legend = new Legend();
          measures.forEach(measure -> legend.line(measure.name, measure.style));
          return new Artwork(
              legend.drawing(),
              Plots.byCauseAndArm(
                  scope, "Risk (%)", measures.stream().map(Measure::style).toList(), curves));
        },
        List.of(
            measures.stream().map(Measure::meaning).collect(Collectors.joining(" "))
                + " Each cause has its own vertical scale."));
  }

  private static Table table(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Measure> measures = measures(scope);
    Tables.AtTime<Level> cells =
        (cause, arm, t) ->
            measures.stream()
                .map(measure -> measure.cell(findings.results(), cause, arm, t))
                .toList();
    return new Table(
        Captions.of(findings, "measures", "Measures of risk at the timepoints"),
        scope.treatment().map(Variable::label).orElse(""),
        Tables.afterTime(
            scope,
            measures.stream()
                .map(measure -> new Table.Column("Risk, % (" + Words.ci(scope) + ")", measure.name))
                .toList()),
        Tables.byCauseOverTime(scope, scope.arms(), Level::label, cells),
        List.of("CI, confidence interval, on the log(−log) scale."));
  }
}
