package org.cifra.report.topic.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.hazards.TimeVaryingEffects;
import org.cifra.analysis.result.Key;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.YamlText;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;

/** The tests of proportional hazards, and the diagnostic plots. */
public final class ModelChecksTopic implements Topic {
  private static final String TABLE = "proportional-hazards";

  private static boolean applies(AnalysisSet scope) {
    return ModelSpec.main(scope).isPresent() && !Hazard.checked(scope).isEmpty();
  }

  @Override
  public String title() {
    return "Proportional hazards";
  }

  @Override
  public boolean checksModels() {
    return true;
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    List<String> tests =
        endpoints.stream()
            .filter(ModelChecksTopic::applies)
            .flatMap(scope -> Hazard.checked(scope).stream())
            .distinct()
            .sorted()
            .map(ModelChecksTopic::method)
            .toList();
    return tests.isEmpty()
        ? List.of()
        : List.of(
            Text.leadIn(
                "Model checks.",
                "Proportional hazards are tested for each variable, and globally in an adjusted"
                    + " model. "
                    + String.join(" ", tests)
                    + " Scaled Schoenfeld residuals are plotted for each term; for categorical"
                    + " variables, so are log cumulative hazards, and each level’s cumulative"
                    + " hazard against the first level’s (H–H plots)."));
  }

  private static String method(Hazard hazard) {
    return hazard == Hazard.CAUSE_SPECIFIC
        ? "The Cox model has the Grambsch–Therneau score test, on the Kaplan–Meier scale of time."
        : "The Fine–Gray model has the Wald test of an added interaction with time.";
  }

  @Override
  public List<Block> appendix(Findings findings) {
    if (!applies(findings.scope())) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>(List.of(table(findings)));
    blocks.addAll(new CheckFigures(findings).all());
    return blocks;
  }

  private static Table table(Findings findings) {
    AnalysisSet scope = findings.scope();
    ModelSpec main = ModelSpec.main(scope).orElseThrow();
    List<String> variants =
        main.adjusted() ? List.of(",\nunadjusted", ",\nadjusted") : List.of(" model");
    List<Table.Column> columns =
        Tables.testColumns(
            Hazard.checked(scope).stream()
                .flatMap(
                    hazard ->
                        variants.stream().map(variant -> Words.model(scope, hazard) + variant)));
    List<Table.Group> groups = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      List<Table.Line> lines = new ArrayList<>();
      main.variables()
          .forEach(
              variable ->
                  lines.add(
                      Table.Line.of(variable.label(), cells(findings, main, cause, variable))));
      if (main.adjusted()) {
        lines.add(
            Table.Line.of(
                "Global",
                Hazard.checked(scope).stream()
                    .flatMap(
                        hazard ->
                            Stream.concat(
                                Stream.of(Cell.EMPTY, Cell.EMPTY),
                                cells(findings, main.key(hazard.check(), cause))))
                    .toList()));
      }
      groups.add(new Table.Group(cause.label(), lines));
    }
    String tests =
        Hazard.checked(scope).stream()
            .map(ModelChecksTopic::method)
            .collect(Collectors.joining(" "));
    return new Table(
        Captions.of(findings, TABLE, "Tests of proportional hazards"),
        "Variable",
        columns,
        groups,
        List.of(
            "df, degrees of freedom: the coefficients that have an estimate. "
                + tests
                + " A small p-value suggests that the ratio changes with time; a large one does not"
                + " show that it is constant. Each test has the subjects of its model."));
  }

  private static List<Cell> cells(
      Findings findings, ModelSpec main, Cause cause, Variable variable) {
    return Hazard.checked(findings.scope()).stream()
        .flatMap(
            hazard ->
                Stream.of(ModelSpec.alone(variable), main)
                    .distinct()
                    .flatMap(
                        spec -> cells(findings, spec.key(hazard.check(), cause).term(variable))))
        .toList();
  }

  private static Stream<Cell> cells(Findings findings, Key key) {
    return Tables.testCells(Stream.of(findings.results().test(key))).stream();
  }

  @Override
  public List<Text> cautions(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!applies(scope)) {
      return List.of();
    }
    List<String> doubts = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      // Both models usually doubt the same variables, and are then named together.
      Map<String, List<Hazard>> byDoubt = new LinkedHashMap<>();
      Hazard.checked(scope)
          .forEach(
              hazard ->
                  doubted(findings, hazard, cause)
                      .ifPresent(
                          what ->
                              byDoubt
                                  .computeIfAbsent(what, unused -> new ArrayList<>())
                                  .add(hazard)));
      List<String> parts = new ArrayList<>();
      byDoubt.forEach(
          (what, hazards) ->
              parts.add(
                  (hazards.size() > 1
                          ? "both models"
                          : Words.model(scope, hazards.get(0)).replace("Cause", "cause"))
                      + ": "
                      + what));
      if (!parts.isEmpty()) {
        doubts.add(cause.label() + " (" + String.join("; ", parts) + ")");
      }
    }
    if (doubts.isEmpty()) {
      return List.of();
    }
    List<Variable> modelled = TimeVaryingEffects.variables(scope);
    List<Variable> doubted =
        scope.mainVariables().stream()
            .filter(
                variable ->
                    scope.causes().stream().anyMatch(cause -> doubts(findings, cause, variable)))
            .toList();
    List<String> tables =
        doubted.stream().anyMatch(modelled::contains)
            ? List.of(TABLE, "time-varying")
            : List.of(TABLE);
    Text caution =
        Text.leadIn(
                "Proportional hazards are doubtful",
                "(p\u00a0<\u00a0"
                    + Words.alpha(scope)
                    + ") for "
                    + Words.list(doubts)
                    + "; such a ratio is an average over time")
            .see(tables.stream().map(table -> Captions.id(scope, table)).toList());
    String lines =
        doubted.stream()
            .filter(variable -> !modelled.contains(variable))
            .map(
                variable ->
                    YamlText.scalar(scope.plan().shown(variable.name())) + ": {form: spline}")
            .collect(Collectors.joining(", "));
    return List.of(
        lines.isEmpty() || scope.plan().interim() != null
            ? caution
            : caution.then(" To model it: ").code("time-varying: {" + lines + "}"));
  }

  /** Whether the variable's test is significant in either main model of the cause. */
  public static boolean doubts(Findings findings, Cause cause, Variable variable) {
    return Hazard.checked(findings.scope()).stream()
        .anyMatch(hazard -> rejects(findings, hazard, cause, key -> key.term(variable)));
  }

  private static boolean rejects(
      Findings findings, Hazard hazard, Cause cause, UnaryOperator<Key> which) {
    Key key = ModelSpec.main(findings.scope()).orElseThrow().key(hazard.check(), cause);
    return findings.results().test(which.apply(key)).p().orNaN()
        < findings.scope().confidence().alpha();
  }

  private static Optional<String> doubted(Findings findings, Hazard hazard, Cause cause) {
    ModelSpec main = ModelSpec.main(findings.scope()).orElseThrow();
    List<Variable> variables =
        main.variables().stream()
            .filter(variable -> rejects(findings, hazard, cause, key -> key.term(variable)))
            .toList();
    if (!variables.isEmpty()) {
      return Optional.of(Words.labels(variables));
    }
    return main.adjusted() && rejects(findings, hazard, cause, key -> key)
        ? Optional.of("the global test")
        : Optional.empty();
  }
}
