package org.cifra.report.topic.incidence;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.incidence.AdjustedContrasts;
import org.cifra.analysis.incidence.Predictions;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/**
 * The risks that the cause-specific models predict for each arm, and their differences and ratios.
 */
public final class AdjustedRisksTopic implements Topic {
  @WordsIn("incidence/adjusted-risks.ftl")
  interface Words extends Skippable, Described {
    record Headings(String title, String risk, String difference, String ratio, String note) {}

    Headings table(List<Double> times);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> body(EndpointView view) {
    return view.endpoint().adjust().isEmpty()
        ? List.of()
        : List.of(table(view, "adjusted-risks", List.of(view.lastKnownTimepoint())));
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    return view.endpoint().adjust().isEmpty() || view.times().timepoints().size() > 1
        ? List.of(table(view, "adjusted-risks-all", view.times().timepoints()))
        : List.of();
  }

  private static Table table(EndpointView view, String id, List<Double> times) {
    Words.Headings words = view.words(Words.class).table(times);
    List<Table.Group> groups =
        Tables.byCause(
            view,
            cause ->
                view.arms().stream()
                    .flatMap(
                        arm ->
                            Tables.overTime(
                                view, times, arm.label(), t -> cells(view, cause, arm, t))
                                .stream())
                    .toList());
    return new Table(
        Captions.of(view, id, words.title(), Subjects.IN_MAIN_MODEL),
        Tables.armStub(view),
        Tables.afterTime(
            view,
            Tables.columns(
                "", words.risk(), words.difference(), view.terms().labels().p(), words.ratio())),
        groups,
        List.of(words.note()));
  }

  private static List<Cell> cells(EndpointView view, Cause cause, Level arm, double t) {
    Results results = view.results();
    Cell risk =
        Cell.percent(
            results.interval(Predictions.key(Hazard.CAUSE_SPECIFIC).cause(cause).group(arm).at(t)));
    if (arm.equals(view.arms().get(0))) {
      return List.of(risk, Tables.firstArm(view, "0"), Cell.EMPTY, Tables.firstArm(view, "1"));
    }
    UnaryOperator<Key> own =
        key -> key.cause(cause).term(new Term(view.treatment().orElseThrow(), arm)).at(t);
    return List.of(
        risk,
        Cell.points(results.interval(own.apply(AdjustedContrasts.DIFFERENCE)), List.of()),
        Cell.p(results.number(own.apply(AdjustedContrasts.DIFFERENCE), "p")),
        Cell.ratio(results.interval(own.apply(AdjustedContrasts.RATIO))));
  }
}
