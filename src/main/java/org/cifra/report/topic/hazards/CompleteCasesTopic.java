package org.cifra.report.topic.hazards;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.CompleteCases;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.TermLine;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** What was filled in, and the main model beside that of the complete cases. */
public final class CompleteCasesTopic implements Topic {
  @WordsIn("hazards/complete-cases.ftl")
  interface Words extends Titled, Described {
    record Filled(Variable variable, Variable.Missing rule, Estimate subjects) {}

    record Headings(String title, String complete, String note) {}

    Headings table(List<Filled> filled, Estimate complete);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> core(EndpointView view) {
    Words.Headings words =
        view.words(Words.class)
            .table(
                CompleteCases.filled(view).stream()
                    .map(
                        variable ->
                            new Words.Filled(
                                variable,
                                variable.missing(),
                                view.results().number(CompleteCases.FILLED.term(variable), "n")))
                    .toList(),
                view.results().number(CompleteCases.COMPLETE, "n"));
    List<Table.Column> columns = new ArrayList<>(Tables.mainColumns(view));
    Hazard.of(view)
        .forEach(
            hazard ->
                columns.add(new Table.Column(words.complete(), view.terms().ratioHeading(hazard))));
    List<Variable> shown =
        view.treatment().isPresent() ? view.plan().withTreatment(List.of()) : view.mainVariables();
    return List.of(
        new Table(
            Captions.of(view, "complete-cases", words.title(), Subjects.IN_MAIN_MODEL),
            view.terms().labels().term(),
            columns,
            Tables.byCause(
                view, cause -> TermLine.table(view, shown, term -> cells(view, cause, term))),
            List.of(words.note())));
  }

  private static List<Cell> cells(EndpointView view, Cause cause, Term term) {
    return Stream.concat(
            view.effects(hazard -> hazard.main(view, cause, term)),
            view.effects(hazard -> CompleteCases.key(hazard, cause).term(term)))
        .map(effect -> Cell.ratio(effect.interval(), ModelsTopic.margins(view, cause, term)))
        .toList();
  }
}
