package org.cifra.report.topic.subjects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Balance;
import org.cifra.analysis.subjects.Baseline;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.draw.Trace;
import org.cifra.report.topic.ByArm;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** The covariates by arm. */
public final class BaselineTopic implements Topic {
  @WordsIn("subjects/baseline.ftl")
  interface Words extends Skippable {
    record Statistics(
        String mean,
        String median,
        String quartiles,
        String range,
        String missing,
        String difference,
        String largestDifference,
        String effective) {}

    TableWords table(boolean numeric, boolean categorical, List<Variable> unlisted);

    String levelsOf(Variable covariate);

    Statistics statistics();
  }

  private static final int MOST_LEVELS = 30;

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  /** Endpoints that share their subjects share the first's table. */
  @Override
  public List<Block> body(EndpointView view) {
    boolean described =
        view.report().followed().stream()
            .sorted(
                Comparator.comparing((EndpointView one) -> one.endpoint().standing().variant())
                    .thenComparing(EndpointView::role))
            .takeWhile(other -> !other.equals(view))
            .anyMatch(
                earlier ->
                    earlier.endpoint().population().equals(view.endpoint().population())
                        && printed(earlier).equals(printed(view)));
    return described || (listed(view).isEmpty() && !view.ran(Balance.class))
        ? List.of()
        : List.of(table(view));
  }

  private static List<String> printed(EndpointView view) {
    return view.ran(Baseline.NAME)
        ? table(view).cells().map(cell -> Trace.strip(cell.whole())).toList()
        : List.of();
  }

  /** Hundreds of centres would fill pages; results.csv has them. */
  private static List<Variable> listed(EndpointView view) {
    return view.data().covariates().stream()
        .filter(
            covariate ->
                !(covariate instanceof Variable.Categorical many
                    && many.levels().size() > MOST_LEVELS))
        .toList();
  }

  private static Table table(EndpointView view) {
    Words words = view.words(Words.class);
    List<Table.Group> groups = new ArrayList<>();
    for (Variable covariate : listed(view)) {
      Key key = Baseline.KEY.term(covariate);
      List<Table.Line> lines =
          new ArrayList<>(
              covariate instanceof Variable.Categorical categorical
                  ? levels(view, categorical)
                  : numbers(view, key));
      Estimate missing = view.results().number(key, "missing");
      if (missing.orNaN() > 0 || missing.isPlaceholder()) {
        lines.add(Table.Line.of(words.statistics().missing(), ByArm.counts(view, key, "missing")));
      }
      if (view.ran(Balance.class) && view.treatment().isPresent()) {
        lines.add(
            Table.Line.of(
                covariate instanceof Variable.Categorical
                    ? words.statistics().largestDifference()
                    : words.statistics().difference(),
                balance(view, key, Balance.DIFFERENCE, 2)));
      }
      groups.add(
          new Table.Group(
              covariate instanceof Variable.Categorical
                  ? words.levelsOf(covariate)
                  : covariate.label(),
              lines));
    }
    if (view.ran(Balance.class)) {
      groups.add(
          0,
          new Table.Group(
              "",
              List.of(
                  Table.Line.of(
                      words.statistics().effective(),
                      balance(view, Baseline.KEY, Balance.EFFECTIVE, 1)))));
    }
    boolean numeric =
        view.data().covariates().stream().anyMatch(Variable.Numeric.class::isInstance);
    boolean categorical =
        view.data().covariates().stream().anyMatch(Variable.Categorical.class::isInstance);
    TableWords table =
        words.table(
            numeric,
            categorical,
            view.data().covariates().stream()
                .filter(covariate -> !listed(view).contains(covariate))
                .toList());
    return new Table(
        new Exhibit.Caption(
            Captions.id(view, "baseline"),
            table.title(),
            view.terms().population(view.results().number(Subjects.ANALYSED, "n"))),
        table.stub(),
        ByArm.columns(view),
        groups,
        List.of(table.note()));
  }

  private static List<Cell> balance(EndpointView view, Key key, String statistic, int decimals) {
    return ByArm.cells(
        view,
        key,
        own ->
            view.results().has(own, statistic)
                ? Cell.of(view.results().number(own, statistic), x -> Display.fixed(x, decimals))
                : Cell.EMPTY);
  }

  private static List<Table.Line> levels(EndpointView view, Variable.Categorical covariate) {
    return covariate.levels().stream()
        .map(
            level ->
                Table.Line.of(
                    level.label(),
                    ByArm.shares(view, Baseline.KEY.term(new Term(covariate, level)))))
        .toList();
  }

  private static List<Table.Line> numbers(EndpointView view, Key key) {
    Results results = view.results();
    Words.Statistics words = view.words(Words.class).statistics();
    int decimals = decimals(results.number(key, "sd").orNaN());
    DoubleFunction<String> format = x -> Display.fixed(x, decimals);
    BiFunction<String, String, List<Cell>> range =
        (from, to) ->
            ByArm.cells(
                view,
                key,
                k -> Cell.range(results.number(k, from), " to ", results.number(k, to), format));
    return List.of(
        Table.Line.of(
            words.mean(),
            ByArm.cells(
                view,
                key,
                k ->
                    Cell.pair(
                        Cell.of(results.number(k, "mean"), format),
                        Cell.of(results.number(k, "sd"), format)))),
        Table.Line.of(
            words.median(),
            ByArm.cells(view, key, k -> Cell.of(results.number(k, "median"), format))),
        Table.Line.of(words.quartiles(), range.apply("q1", "q3")),
        Table.Line.of(words.range(), range.apply("min", "max")));
  }

  /** Enough to show two digits of the spread; at least one, short of thousands. */
  private static int decimals(double sd) {
    if (sd >= 1000) {
      return 0;
    }
    return sd > 0 ? Math.max(1, Math.min(8, 1 - (int) Math.floor(StrictMath.log10(sd)))) : 1;
  }
}
