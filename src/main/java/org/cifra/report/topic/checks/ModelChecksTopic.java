package org.cifra.report.topic.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.Verbatim;
import org.cifra.report.words.WordsIn;

/** The tests of proportional hazards, and the diagnostic plots. */
public final class ModelChecksTopic implements Topic {
  @WordsIn("checks/proportionality.ftl")
  interface Words extends Skippable {
    /** With no variables, only the global test has doubts. */
    record Doubt(List<Hazard> models, List<Variable> variables) {}

    record Doubts(Cause cause, List<Doubt> doubts) {}

    record Tests(String title, String global, String note) {}

    Text methods(List<Hazard> hazards);

    String heading(Hazard hazard, boolean adjusted, boolean both);

    Tests table(List<Hazard> hazards);

    Text doubtful(List<Doubts> causes, List<String> tables, List<Verbatim> toModel);
  }

  private static final String TABLE = "proportional-hazards";

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    return List.of(
        endpoints
            .get(0)
            .words(Words.class)
            .methods(
                endpoints.stream()
                    .flatMap(view -> view.checked().stream())
                    .distinct()
                    .sorted()
                    .toList()));
  }

  @Override
  public List<Block> appendix(EndpointView view) {

    List<Block> blocks = new ArrayList<>(List.of(table(view)));
    blocks.addAll(new CheckFigures(view).all());
    return blocks;
  }

  private static Table table(EndpointView view) {
    ModelSpec main = ModelSpec.main(view).orElseThrow();
    Words words = view.words(Words.class);
    Words.Tests said = words.table(view.checked());
    List<Boolean> variants = main.adjusted() ? List.of(false, true) : List.of(false);
    List<Table.Column> columns =
        Tables.testColumns(
            view,
            view.checked().stream()
                .flatMap(
                    hazard ->
                        variants.stream()
                            .map(adjusted -> words.heading(hazard, adjusted, main.adjusted()))));
    List<Table.Group> groups = new ArrayList<>();
    for (Cause cause : view.causes()) {
      List<Table.Line> lines = new ArrayList<>();
      main.variables()
          .forEach(
              variable ->
                  lines.add(Table.Line.of(variable.label(), cells(view, main, cause, variable))));
      if (main.adjusted()) {
        lines.add(
            Table.Line.of(
                said.global(),
                view.checked().stream()
                    .flatMap(
                        hazard ->
                            Stream.concat(
                                Stream.of(Cell.EMPTY, Cell.EMPTY),
                                cells(view, main.key(hazard.check(), cause))))
                    .toList()));
      }
      groups.add(new Table.Group(cause.label(), lines));
    }

    return new Table(
        Captions.of(view, TABLE, said.title()),
        view.terms().labels().variable(),
        columns,
        groups,
        List.of(said.note()));
  }

  private static List<Cell> cells(
      EndpointView view, ModelSpec main, Cause cause, Variable variable) {
    return view.checked().stream()
        .flatMap(
            hazard ->
                Stream.of(ModelSpec.alone(variable), main)
                    .distinct()
                    .flatMap(spec -> cells(view, spec.key(hazard.check(), cause).term(variable))))
        .toList();
  }

  private static Stream<Cell> cells(EndpointView view, Key key) {
    return Tables.testCells(Stream.of(view.results().test(key))).stream();
  }

  @Override
  public List<Text> cautions(EndpointView view) {

    List<Words.Doubts> doubts = new ArrayList<>();
    for (Cause cause : view.causes()) {
      // Both models usually doubt the same variables, and are then named together.
      Map<List<Variable>, List<Hazard>> byDoubt = new LinkedHashMap<>();
      view.checked()
          .forEach(
              hazard ->
                  doubted(view, hazard, cause)
                      .ifPresent(
                          what ->
                              byDoubt
                                  .computeIfAbsent(what, unused -> new ArrayList<>())
                                  .add(hazard)));
      if (!byDoubt.isEmpty()) {
        doubts.add(
            new Words.Doubts(
                cause,
                byDoubt.entrySet().stream()
                    .map(doubt -> new Words.Doubt(doubt.getValue(), doubt.getKey()))
                    .toList()));
      }
    }
    if (doubts.isEmpty()) {
      return List.of();
    }
    List<Variable> modelled = TimeVaryingEffects.variables(view, view.results());
    List<Variable> doubted =
        view.mainVariables().stream()
            .filter(
                variable -> view.causes().stream().anyMatch(cause -> doubts(view, cause, variable)))
            .toList();
    List<String> tables =
        doubted.stream().anyMatch(modelled::contains)
            ? List.of(TABLE, "time-varying")
            : List.of(TABLE);
    return List.of(
        view.words(Words.class)
            .doubtful(
                doubts,
                tables.stream().map(table -> Captions.id(view, table)).toList(),
                doubted.stream()
                    .filter(variable -> !modelled.contains(variable))
                    .map(variable -> new Verbatim(YamlText.scalar(variable.name())))
                    .toList()));
  }

  /** Whether the variable's test is significant in either main model of the cause. */
  public static boolean doubts(EndpointView view, Cause cause, Variable variable) {
    return view.checked().stream()
        .anyMatch(hazard -> rejects(view, hazard, cause, key -> key.term(variable)));
  }

  private static boolean rejects(
      EndpointView view, Hazard hazard, Cause cause, UnaryOperator<Key> which) {
    Key key = ModelSpec.main(view).orElseThrow().key(hazard.check(), cause);
    return view.results().test(which.apply(key)).p().orNaN() < view.confidence().alpha();
  }

  private static Optional<List<Variable>> doubted(EndpointView view, Hazard hazard, Cause cause) {
    ModelSpec main = ModelSpec.main(view).orElseThrow();
    List<Variable> variables =
        main.variables().stream()
            .filter(variable -> rejects(view, hazard, cause, key -> key.term(variable)))
            .toList();
    return Optional.of(variables)
        .filter(
            some ->
                !some.isEmpty() || (main.adjusted() && rejects(view, hazard, cause, key -> key)));
  }
}
