package org.cifra.report.topic.dependence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.dependence.Fractions;
import org.cifra.analysis.dependence.WorstCases;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.TermLine;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.words.WordsIn;

/** The two worst cases, beside the main estimate. */
public final class WorstCasesTopic implements Topic {
  @WordsIn("dependence/worst-cases.ftl")
  interface Words extends Skippable {

    record Cases(String title, String spanner, String allFail, String noneFail, String note) {}

    record Shares(String title, String spanner, String note) {}

    Text methods(boolean fractions);

    Cases table();

    Shares fractions(int imputations);
  }

  private static final String TABLE = "worst-cases";

  private static final List<Key> CASES = List.of(WorstCases.ALL_FAIL, WorstCases.NONE_FAIL);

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
            .methods(endpoints.stream().anyMatch(view -> view.ran(Fractions.class))));
  }

  /** The treatment; in one cohort, the covariates. */
  private static List<Variable> shown(EndpointView view) {
    return view.treatment().isPresent()
        ? view.plan().withTreatment(List.of())
        : view.mainVariables();
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    Words.Cases words = view.words(Words.class).table();
    List<Table.Column> columns = new ArrayList<>(Tables.mainColumns(view));
    columns.addAll(Tables.columns(words.spanner(), words.allFail(), words.noneFail()));
    List<Table.Group> groups =
        view.causes().stream()
            .map(
                cause ->
                    new Table.Group(
                        cause.label(),
                        TermLine.table(view, shown(view), term -> cells(view, cause, term, CASES))))
            .toList();
    Table worst =
        new Table(
            Captions.of(view, TABLE, words.title(), Subjects.IN_MAIN_MODEL),
            view.terms().labels().term(),
            columns,
            groups,
            List.of(words.note()));
    return view.endpoint().dependence().fractions().isEmpty()
        ? List.of(worst)
        : List.of(worst, fractions(view));
  }

  private static Table fractions(EndpointView view) {
    Words.Shares words =
        view.words(Words.class).fractions(view.endpoint().dependence().imputations());
    List<Dependence.Step> fractions = view.endpoint().dependence().fractions();
    List<Table.Column> columns = new ArrayList<>(Tables.mainColumns(view));
    fractions.forEach(
        share -> columns.add(new Table.Column(words.spanner(), Display.level(share.value()))));
    List<Key> keys = fractions.stream().map(Fractions::key).toList();
    return new Table(
        Captions.of(view, "fractions", words.title(), Subjects.IN_MAIN_MODEL),
        view.terms().labels().term(),
        columns,
        Tables.byCause(
            view,
            cause -> TermLine.table(view, shown(view), term -> cells(view, cause, term, keys))),
        List.of(words.note()));
  }

  private static List<Cell> cells(EndpointView view, Cause cause, Term term, List<Key> cases) {
    return Stream.concat(
            Hazard.of(view).stream()
                .map(hazard -> ModelsTopic.mainEffect(view, hazard, cause, term)),
            cases.stream().map(key -> view.results().effect(key.cause(cause).term(term))))
        .map(Cell::ratio)
        .toList();
  }
}
