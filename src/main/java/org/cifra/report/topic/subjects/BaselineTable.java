package org.cifra.report.topic.subjects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Baseline;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.topic.ByArm;
import org.cifra.report.topic.Captions;

/** The covariates by arm. */
public final class BaselineTable {
  private BaselineTable() {}

  public static Table of(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Table.Group> groups = new ArrayList<>();
    for (Variable covariate : scope.plan().covariates()) {
      Key key = Baseline.KEY.term(covariate);
      List<Table.Line> lines =
          new ArrayList<>(
              covariate instanceof Variable.Categorical categorical
                  ? levels(findings, categorical)
                  : numbers(findings, key));
      if (findings.results().count(key, "missing") > 0 || scope.plan().shells()) {
        lines.add(Table.Line.of("Missing, n", ByArm.counts(findings, key, "missing")));
      }
      groups.add(
          new Table.Group(
              covariate.label() + (covariate instanceof Variable.Categorical ? ", n (%)" : ""),
              lines));
    }
    boolean numeric =
        scope.plan().covariates().stream().anyMatch(Variable.Numeric.class::isInstance);
    boolean categorical =
        scope.plan().covariates().stream().anyMatch(Variable.Categorical.class::isInstance);
    return new Table(
        new Exhibit.Caption(
            Captions.id(scope, "baseline"),
            "Baseline characteristics",
            Captions.population(
                scope.endpoint(), findings.results().number(Subjects.ANALYSED, "n"))),
        "Characteristic",
        ByArm.columns(findings),
        groups,
        List.of(
            (numeric
                    ? "SD, standard deviation. Quartiles interpolate between ordered values. "
                    : "")
                + (categorical ? "Percentages are of all the subjects in the column. " : "")
                + "Missing values are counted wherever there are any."));
  }

  private static List<Table.Line> levels(Findings findings, Variable.Categorical covariate) {
    return covariate.levels().stream()
        .map(
            level ->
                Table.Line.of(
                    level.label(),
                    ByArm.shares(findings, Baseline.KEY.term(new Term(covariate, level)))))
        .toList();
  }

  private static List<Table.Line> numbers(Findings findings, Key key) {
    Results results = findings.results();
    int decimals = decimals(results.number(key, "sd").orNaN());
    DoubleFunction<String> format = x -> Display.fixed(x, decimals);
    BiFunction<String, String, List<Cell>> range =
        (from, to) ->
            ByArm.cells(
                findings,
                key,
                k -> Cell.range(results.number(k, from), " to ", results.number(k, to), format));
    return List.of(
        Table.Line.of(
            "Mean (SD)",
            ByArm.cells(
                findings,
                key,
                k ->
                    Cell.pair(
                        Cell.of(results.number(k, "mean"), format),
                        Cell.of(results.number(k, "sd"), format)))),
        Table.Line.of(
            "Median",
            ByArm.cells(findings, key, k -> Cell.of(results.number(k, "median"), format))),
        Table.Line.of("Quartiles", range.apply("q1", "q3")),
        Table.Line.of("Range", range.apply("min", "max")));
  }

  /** Enough to show two digits of the spread; at least one, short of thousands. */
  private static int decimals(double sd) {
    if (sd >= 1000) {
      return 0;
    }
    return sd > 0 ? Math.max(1, Math.min(8, 1 - (int) Math.floor(StrictMath.log10(sd)))) : 1;
  }
}
