package org.cifra.report.topic.hazards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.CensoringComplete;
import org.cifra.analysis.hazards.TimeDependent;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.TermLine;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;

/** The models that need more data: internal covariates, and known times of censoring. */
public final class OtherModelsTopic implements Topic {
  @Override
  public String title() {
    return "Further models";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    return Stream.concat(
            Topic.methodsIf(
                endpoints,
                scope -> !TimeDependent.variables(scope).isEmpty(),
                "Time-dependent covariates.",
                "Each is 0 up to and including its onset and 1 after it, and is added to the main"
                    + " cause-specific model. The Fine–Gray model cannot take them, as their value"
                    + " is unknown after a competing event.")
                .stream(),
            Topic.methodsIf(
                endpoints,
                CensoringComplete::applies,
                "Censoring-complete Fine–Gray.",
                "The main model is refitted with each subject who had a competing event at risk"
                    + " until their known potential censoring time, with no weights and a"
                    + " model-based variance.")
                .stream())
        .toList();
  }

  @Override
  public List<Block> body(Findings findings) {
    List<Block> blocks = new ArrayList<>();
    if (!TimeDependent.variables(findings.scope()).isEmpty()) {
      blocks.add(timeDependent(findings));
    }
    if (CensoringComplete.applies(findings.scope())) {
      blocks.add(censoringComplete(findings));
    }
    return blocks;
  }

  /** The main model's ratios, and then the further model's ratio and p-value. */
  private static Table table(
      Findings findings,
      Exhibit.Caption caption,
      Key key,
      Hazard hazard,
      String name,
      List<Variable> variables,
      String note) {
    AnalysisSet scope = findings.scope();
    List<Table.Column> columns = new ArrayList<>(Tables.mainColumns(scope));
    columns.addAll(Tables.columns(name, Words.ratioHeading(scope, hazard), "p"));
    BiFunction<Cause, Term, List<Cell>> cells =
        (cause, term) ->
            Stream.concat(
                    Hazard.of(scope).stream()
                        .map(
                            main ->
                                term.variable() instanceof Variable.Onset
                                    ? Cell.EMPTY
                                    : Cell.ratio(
                                        ModelsTopic.mainEffect(findings, main, cause, term))),
                    Tables.effectCells(
                        Stream.of(findings.results().effect(key.cause(cause).term(term))))
                        .stream())
                .toList();
    return new Table(
        caption,
        "Term",
        columns,
        Tables.byCause(scope, cause -> TermLine.table(variables, term -> cells.apply(cause, term))),
        List.of(Words.abbreviations(scope) + " " + note + Words.stratified(scope)));
  }

  private static Table timeDependent(Findings findings) {
    return table(
        findings,
        Captions.of(
            findings,
            "time-dependent",
            "Hazard ratios with time-dependent covariates",
            Subjects.IN_MAIN_MODEL),
        TimeDependent.KEY,
        Hazard.CAUSE_SPECIFIC,
        "Time-dependent model",
        TimeDependent.variables(findings.scope()),
        "A covariate that changes during follow-up can be a result of the treatment; adjusting for"
            + " it then removes part of the treatment’s effect, and the ratio is no longer a"
            + " randomised comparison.");
  }

  private static Table censoringComplete(Findings findings) {
    return table(
        findings,
        Captions.of(
            findings,
            "censoring-complete",
            "Fine–Gray ratios with known censoring times",
            Subjects.IN_MAIN_MODEL),
        CensoringComplete.KEY,
        Hazard.SUBDISTRIBUTION,
        "Censoring-complete",
        findings.scope().mainVariables(),
        "The censoring-complete model needs no weights, and is right only if follow-up would have"
            + " ended at the given time and no sooner.");
  }
}
