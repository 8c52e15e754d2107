package org.cifra.report.topic.hazards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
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
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.TermLine;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/** The models that need more data: internal covariates, and known times of censoring. */
public final class OtherModelsTopic implements Topic {
  @WordsIn("hazards/other-models.ftl")
  interface Words extends Skippable {
    record Model(String title, String name, String note) {}

    Text timeDependentMethods();

    Text censoringCompleteMethods();

    Model timeDependent();

    Model censoringComplete();
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    Words words = endpoints.get(0).words(Words.class);
    List<Text> methods = new ArrayList<>();
    if (endpoints.stream().anyMatch(view -> view.ran(TimeDependent.class))) {
      methods.add(words.timeDependentMethods());
    }
    if (endpoints.stream().anyMatch(view -> view.ran(CensoringComplete.class))) {
      methods.add(words.censoringCompleteMethods());
    }
    return methods;
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    Words words = view.words(Words.class);
    List<Block> blocks = new ArrayList<>();
    if (view.ran(TimeDependent.class)) {
      blocks.add(
          table(
              view,
              words.timeDependent(),
              TimeDependent.KEY,
              Hazard.CAUSE_SPECIFIC,
              TimeDependent.variables(view)));
    }
    if (view.ran(CensoringComplete.class)) {
      blocks.add(
          table(
              view,
              words.censoringComplete(),
              CensoringComplete.KEY,
              Hazard.SUBDISTRIBUTION,
              view.mainVariables()));
    }
    return blocks;
  }

  /** The main model's ratios, and then the further model's ratio and p-value. */
  private static Table table(
      EndpointView view, Words.Model words, Key key, Hazard hazard, List<Variable> variables) {
    List<Table.Column> columns = new ArrayList<>(Tables.mainColumns(view));
    columns.addAll(
        Tables.columns(words.name(), view.terms().ratioHeading(hazard), view.terms().labels().p()));
    BiFunction<Cause, Term, List<Cell>> cells =
        (cause, term) ->
            Stream.concat(
                    Hazard.of(view).stream()
                        .map(
                            main ->
                                term.variable() instanceof Variable.Onset
                                    ? Cell.EMPTY
                                    : Cell.ratio(ModelsTopic.mainEffect(view, main, cause, term))),
                    Tables.effectCells(
                        Stream.of(view.results().effect(key.cause(cause).term(term))))
                        .stream())
                .toList();
    return new Table(
        Captions.of(view, key.variant(), words.title(), Subjects.IN_MAIN_MODEL),
        view.terms().labels().term(),
        columns,
        Tables.byCause(
            view, cause -> TermLine.table(view, variables, term -> cells.apply(cause, term))),
        List.of(words.note()));
  }

  @Override
  public boolean requested(EndpointView view) {
    return true;
  }
}
