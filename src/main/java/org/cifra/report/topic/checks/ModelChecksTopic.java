package org.cifra.report.topic.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.result.Key;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/** The tests of proportional hazards, and the diagnostic plots. */
public final class ModelChecksTopic implements Topic {
  @WordsIn("checks/proportionality.ftl")
  interface Words extends Skippable {

    record Tests(String title, String global, String note) {}

    Text methods(List<Hazard> hazards);

    String heading(Hazard hazard, boolean adjusted, boolean both);

    Tests table(List<Hazard> hazards);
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
  public List<Block> ofDoubts(EndpointView view) {
    List<Variable> doubted = ChecksTable.notProportional(view, view.mainVariables());
    return doubted.isEmpty() ? List.of() : List.of(new CheckFigures(view).residualsOf(doubted));
  }
}
