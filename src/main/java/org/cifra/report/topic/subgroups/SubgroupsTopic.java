package org.cifra.report.topic.subgroups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.PenalisedRatios;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subgroups.Subgroups;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Forest;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.FirthLines;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Effect;

/** One forest plot of the treatment's effect in every subgroup, for all causes and both models. */
public final class SubgroupsTopic implements Topic {
  private static final String FIGURE = "subgroups";
  private static final String TABLE = "interactions";

  @Override
  public String title() {
    return "Subgroups";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    return Topic.methodsIf(
        endpoints,
        scope -> !scope.endpoint().further().subgroups().isEmpty(),
        "Subgroups.",
        "The treatment alone is fitted within each subgroup, without strata."
            + (tested(endpoints.get(0))
                ? " Its interaction with each subgroup variable has Wald tests, for each comparison"
                    + " and over all arms."
                : ""));
  }

  private static boolean tested(AnalysisSet scope) {
    return scope.plan().runs(AnalysisName.INTERACTION);
  }

  @Override
  public List<Block> body(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (scope.endpoint().further().subgroups().isEmpty()) {
      return List.of();
    }
    List<Forest.Group> groups = new ArrayList<>();
    Set<String> reasons = new LinkedHashSet<>();
    for (Cause cause : scope.causes()) {
      for (Term arm : scope.comparisons()) {
        groups.add(
            new Forest.Group(
                cause.label() + ": " + Words.versus(arm),
                scope.endpoint().further().subgroups().stream()
                    .flatMap(variable -> lines(findings, cause, arm, variable, reasons).stream())
                    .toList()));
      }
    }
    List<String> notes =
        new ArrayList<>(
            FirthLines.notes(
                Words.abbreviations(scope)
                    + " Ratios are neither adjusted nor stratified. In brackets: events/subjects in"
                    + " the two arms compared."
                    + (tested(scope)
                        ? " Each p-value tests whether that comparison differs between the"
                            + " subgroups: judge by it, and not by their separate intervals."
                        : ""),
                groups.stream().flatMap(group -> group.lines().stream()).map(Forest.Line::label)));
    reasons.forEach(reason -> notes.add("NE, not estimable: " + reason + "."));
    Figure forest =
        new Figure(
            Captions.of(findings, FIGURE, "The treatment’s effect in subgroups"),
            "Forest plot of the treatment’s hazard ratios within each subgroup, for each cause and"
                + " model, with tests of interaction.",
            () -> Forest.of(ModelsTopic.forestModels(scope), groups),
            notes);
    return hasTable(scope) ? List.of(forest, overAllArms(findings)) : List.of(forest);
  }

  private static boolean hasTable(AnalysisSet scope) {
    return tested(scope) && scope.arms().size() > 2;
  }

  private static Table overAllArms(Findings findings) {
    AnalysisSet scope = findings.scope();
    BiFunction<Cause, Variable.Categorical, List<Cell>> cells =
        (cause, variable) ->
            Tables.testCells(
                findings.tests(hazard -> Subgroups.interaction(hazard, cause, variable)));
    return new Table(
        Captions.of(findings, TABLE, "Tests of interaction with treatment, over all arms"),
        "Subgroups by",
        Tables.testColumns(
            Hazard.of(scope).stream().map(hazard -> Words.model(scope, hazard) + " model")),
        Tables.byCause(scope, scope.endpoint().further().subgroups(), Variable::label, cells),
        List.of("df, degrees of freedom. Wald tests, not adjusted for multiplicity."));
  }

  /** The reasons for any NE are added to the set. */
  private static List<Forest.Line> lines(
      Findings findings,
      Cause cause,
      Term arm,
      Variable.Categorical variable,
      Set<String> reasons) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    BiFunction<Effect, Cell, Forest.Entry> entry =
        (effect, cell) -> {
          Optional.of(cell.reason()).filter(reason -> !reason.isEmpty()).ifPresent(reasons::add);
          return new Forest.Entry(effect, cell.whole());
        };
    List<Forest.Line> lines = new ArrayList<>();
    Stream<ChiSquare> tests =
        tested(scope)
            ? findings.tests(
                hazard ->
                    Subgroups.interaction(hazard, cause, variable)
                        .group(requireNonNull(arm.level())))
            : Stream.empty();
    lines.add(
        new Forest.Line(
            variable.label(),
            false,
            tests
                .map(
                    test -> entry.apply(Effect.none("a test"), Cell.of(test.p(), Display::pEquals)))
                .toList()));
    for (Level level : variable.levels()) {
      Function<Hazard, Key> key =
          hazard -> Subgroups.effects(hazard, cause, new Term(variable, level)).term(arm);
      Cell counts =
          Cell.fraction(
              results.number(key.apply(Hazard.CAUSE_SPECIFIC), "events"),
              results.number(key.apply(Hazard.CAUSE_SPECIFIC), "n"));
      lines.add(
          new Forest.Line(
              level.label() + " (" + counts.whole() + ")",
              true,
              findings
                  .effects(key)
                  .map(effect -> entry.apply(effect, Cell.ratio(effect)))
                  .toList()));
      PenalisedRatios.beside(key.apply(Hazard.CAUSE_SPECIFIC), results)
          .ifPresent(
              firth ->
                  lines.add(
                      new Forest.Line(
                          FirthLines.LABEL, true, List.of(entry.apply(firth, Cell.ratio(firth))))));
    }
    return lines;
  }

  @Override
  public List<Text> cautions(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<String> found = new ArrayList<>();
    for (Cause cause : tested(scope) ? scope.causes() : List.<Cause>of()) {
      for (Variable variable : scope.endpoint().further().subgroups()) {
        if (findings
            .tests(hazard -> Subgroups.interaction(hazard, cause, variable))
            .anyMatch(test -> test.p().orNaN() < scope.confidence().alpha())) {
          found.add(variable.label() + " for " + cause.label());
        }
      }
    }
    return found.isEmpty()
        ? List.of()
        : List.of(
            Text.leadIn(
                    "The effect may differ", "by " + Words.list(found) + ", among several tests")
                .see(Captions.id(scope, hasTable(scope) ? TABLE : FIGURE)));
  }
}
