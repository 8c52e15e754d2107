package org.cifra.report.topic.hazards;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.hazards.HazardRatios;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Methods;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Forest;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.FirthLines;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.TermLine;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;

/** The two models of every cause, side by side in tables and in a forest plot. */
public final class ModelsTopic implements Topic {
  private static final int EVENTS_PER_COEFFICIENT = 10;

  /** The id of the main model's table. */
  public static String mainTable(AnalysisSet scope) {
    return Captions.id(scope, "main-model");
  }

  public static Effect mainEffect(Findings findings, Hazard hazard, Cause cause, Term term) {
    return findings
        .results()
        .effect(
            ModelSpec.main(findings.scope()).orElseThrow().key(hazard.model(), cause).term(term));
  }

  @Override
  public String title() {
    return "Hazard ratios";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    List<AnalysisSet> modelled =
        endpoints.stream().filter(scope -> ModelSpec.main(scope).isPresent()).toList();
    if (modelled.isEmpty()) {
      return List.of();
    }
    Methods methods = modelled.get(0).plan().methods();
    String ties = methods.ties() == Methods.Ties.EFRON ? "Efron’s" : "Breslow’s";
    String common =
        "Intervals and p-values are Wald’s. A subject with a missing value is left out of only the"
            + " analyses that use it; missing values are not imputed. Where a Cox ratio has no"
            + " finite estimate, Firth’s penalised estimate is given under it, with Breslow’s"
            + " method for ties.";
    if (modelled.stream().noneMatch(scope -> scope.endpoint().hasCompetingCauses())) {
      return List.of(
          Text.leadIn(
              "Models.",
              "Hazard ratios are from Cox’s model, with " + ties + " method for ties. " + common));
    }
    boolean byArm =
        methods.censoringWeights() == Methods.CensoringWeights.BY_ARM
            && modelled.get(0).treatment().isPresent();
    boolean strata = modelled.stream().anyMatch(scope -> !scope.endpoint().strata().isEmpty());
    return List.of(
        Text.leadIn(
            "Models.",
            "Two models are fitted for every cause. Cox’s model of the cause-specific hazard, with "
                + ties
                + " method for ties, gives the ratio of the rates of the event among subjects who"
                + " are still event-free (csHR). The Fine–Gray model of the subdistribution hazard"
                + " keeps subjects with a competing event in the risk set, so its ratio (sHR) shows"
                + " the direction of the effect on the cumulative incidence; it is not a ratio of"
                + " risks. It uses Breslow’s method for ties, weights from the Kaplan–Meier"
                + " estimate of censoring "
                + (byArm ? "within each arm" : "in all the model’s subjects together")
                + (strata ? " (within each stratum, where there are strata)" : "")
                + ", and a sandwich variance that allows for estimating the weights. "
                + (modelled.stream()
                        .anyMatch(
                            scope ->
                                ModelSpec.all(scope).stream()
                                    .anyMatch(
                                        spec ->
                                            !scope.endpoint().strata().isEmpty()
                                                && !scope.plan().shells()
                                                && DesignMatrix.of(
                                                        scope.cohort(),
                                                        spec.variables(),
                                                        scope.endpoint().strata())
                                                    .data()
                                                    .smallStrata()))
                    ? "Where the strata have under five subjects on average, censoring is estimated"
                        + " over all of them together, and they are the sandwich’s independent"
                        + " units (Zhou et al. 2011). "
                    : "")
                + common));
  }

  @Override
  public List<Block> body(Findings findings) {
    return ModelSpec.main(findings.scope())
        .map(
            main ->
                main.adjusted()
                    ? List.<Block>of(
                        main(findings, main), forest(findings, main), unadjusted(findings))
                    : List.<Block>of(main(findings, main), forest(findings, main)))
        .orElse(List.of());
  }

  private static Table main(Findings findings, ModelSpec spec) {
    AnalysisSet scope = findings.scope();
    List<Table.Group> groups =
        scope.causes().stream()
            .map(
                cause ->
                    new Table.Group(heading(findings, spec, cause), lines(findings, spec, cause)))
            .toList();
    return new Table(
        Captions.of(
            findings,
            "main-model",
            spec.adjusted() ? "Adjusted hazard ratios (main model)" : "Hazard ratios (main model)",
            Subjects.IN_MAIN_MODEL),
        "Term",
        Tables.effectColumns(scope),
        groups,
        FirthLines.notes(
            Words.abbreviations(scope)
                + (spec.adjusted()
                    ? " Each model holds all the terms shown."
                    : " Not adjusted for covariates.")
                + Words.stratified(scope)
                + " Wald intervals and p-values.",
            groups));
  }

  private static Table unadjusted(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Table.Group> groups = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      List<Table.Line> lines = new ArrayList<>();
      for (Variable variable : scope.mainVariables()) {
        ModelSpec alone = ModelSpec.alone(variable);
        // The counts are the whole model's, so they go on the variable's first row.
        Cell counts =
            Cell.fraction(
                count(findings, alone, cause, "events"), count(findings, alone, cause, "n"));
        for (Table.Line line : lines(findings, alone, cause)) {
          List<Cell> cells = new ArrayList<>(List.of(line.indented() ? Cell.EMPTY : counts));
          cells.addAll(
              line.cells().isEmpty()
                  ? Collections.nCopies(Tables.effectColumns(scope).size(), Cell.EMPTY)
                  : line.cells());
          lines.add(new Table.Line(line.label(), line.indented(), cells));
        }
      }
      groups.add(new Table.Group(cause.label(), lines));
    }
    return new Table(
        Captions.of(findings, "unadjusted", "Unadjusted hazard ratios"),
        "Term",
        Stream.concat(
                Stream.of(Table.Column.of("Events/\nsubjects")),
                Tables.effectColumns(scope).stream())
            .toList(),
        groups,
        FirthLines.notes(
            Words.abbreviations(scope)
                + " Each variable is in a model by itself; events and subjects are those of that"
                + " whole model."
                + Words.stratified(scope)
                + " Wald intervals and p-values.",
            groups));
  }

  private static Figure forest(Findings findings, ModelSpec spec) {
    AnalysisSet scope = findings.scope();
    List<Forest.Group> groups = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      Function<Term, List<Forest.Entry>> entries =
          term ->
              Hazard.of(scope).stream()
                  .map(hazard -> mainEffect(findings, hazard, cause, term))
                  .map(effect -> new Forest.Entry(effect, Cell.ratio(effect).whole()))
                  .toList();
      groups.add(
          new Forest.Group(
              cause.label(),
              TermLine.of(spec.variables()).stream()
                  .map(
                      line -> new Forest.Line(line.label(), line.indented(), line.content(entries)))
                  .toList()));
    }
    String missing =
        main(findings, spec).footnotes().isEmpty()
            ? ""
            : " NE, not estimable: the table of the main model gives the reason.";
    return new Figure(
        Captions.of(findings, "forest", "Forest plot of the main model", Subjects.IN_MAIN_MODEL),
        "Forest plot of the hazard ratios and confidence intervals in the table of the main model,"
            + " for each cause, on a log axis.",
        () -> Forest.of(forestModels(scope), groups),
        List.of(
            Words.abbreviations(scope)
                + " An interval that runs off the axis ends in an arrow."
                + missing));
  }

  public static List<Forest.Model> forestModels(AnalysisSet scope) {
    return Hazard.of(scope).stream()
        .map(
            hazard ->
                new Forest.Model(
                    Words.model(scope, hazard) + " model", Words.ratioHeading(scope, hazard)))
        .toList();
  }

  private static List<Table.Line> lines(Findings findings, ModelSpec spec, Cause cause) {
    List<Table.Line> lines = new ArrayList<>();
    for (TermLine line : TermLine.of(spec.variables())) {
      List<Cell> cells = line.content(term -> cells(findings, spec, cause, term));
      lines.add(new Table.Line(line.label(), line.indented(), cells));
      Optional.ofNullable(line.term())
          .flatMap(
              term ->
                  FirthLines.under(
                      spec.key(AnalysisName.CAUSE_SPECIFIC, cause).term(term),
                      findings.results(),
                      cells.size(),
                      0,
                      true))
          .ifPresent(lines::add);
    }
    return lines;
  }

  private static List<Cell> cells(Findings findings, ModelSpec spec, Cause cause, Term term) {
    return Tables.effectCells(
        findings.effects(hazard -> spec.key(hazard.model(), cause).term(term)));
  }

  private static String heading(Findings findings, ModelSpec spec, Cause cause) {
    return cause.label()
        + " ("
        + Words.count(count(findings, spec, cause, "events"), "event")
        + ")";
  }

  private static Estimate count(Findings findings, ModelSpec spec, Cause cause, String statistic) {
    return findings
        .results()
        .number(
            HazardRatios.wholeModel(findings.scope(), Hazard.CAUSE_SPECIFIC, spec, cause),
            statistic);
  }

  @Override
  public List<Text> cautions(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<String> sparse = new ArrayList<>();
    for (ModelSpec main : ModelSpec.main(scope).stream().toList()) {
      for (Cause cause : scope.causes()) {
        Estimate events = count(findings, main, cause, "events");
        Estimate coefficients = count(findings, main, cause, "coefficients");
        if (events.orNaN() < EVENTS_PER_COEFFICIENT * coefficients.orNaN()) {
          sparse.add(
              cause.label()
                  + " ("
                  + Words.count(events, "event")
                  + " for "
                  + Words.count(coefficients, "coefficient")
                  + ")");
        }
      }
    }
    return sparse.isEmpty()
        ? List.of()
        : List.of(
            Text.leadIn(
                    "Few events.",
                    "The main model has fewer than ten events a coefficient for "
                        + Words.list(sparse)
                        + ", so those ratios and intervals may be unreliable")
                .see(mainTable(scope)));
  }
}
