package org.cifra.report.topic.hazards;

import java.util.List;
import java.util.function.BiFunction;
import org.cifra.analysis.hazards.ObservedExpected;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;

/** The log-rank test's table of events. */
public final class ObservedExpectedTopic implements Topic {
  @WordsIn("hazards/observed-expected.ftl")
  interface Words extends Skippable {
    record Events(String title, String observed, String expected, String ratio, String note) {}

    Events table();
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    return List.of(observedExpected(view));
  }

  private static Table observedExpected(EndpointView view) {
    Words.Events words = view.words(Words.class).table();
    Results results = view.results();
    BiFunction<Cause, Level, Table.Line> line =
        (cause, arm) -> {
          Key counts = ObservedExpected.KEY.cause(cause).group(arm);
          Key pair =
              ObservedExpected.KEY.cause(cause).term(new Term(view.treatment().orElseThrow(), arm));
          Cell ratio =
              arm.equals(view.arms().get(0))
                  ? Tables.firstArm(view, "1")
                  : Cell.ratio(
                      results.number(pair, "ratio"),
                      results.number(pair, "lower"),
                      results.number(pair, "upper"));
          return Table.Line.of(
              arm.label(),
              List.of(
                  Cell.count(results.number(counts, "observed")),
                  Cell.of(results.number(counts, "expected"), e -> Display.fixed(e, 1)),
                  ratio));
        };
    return new Table(
        Captions.of(view, "observed-expected", words.title(), Subjects.IN_TESTS),
        view.treatment().orElseThrow().label(),
        Tables.columns("", words.observed(), words.expected(), words.ratio()),
        Tables.byCause(
            view, cause -> view.arms().stream().map(arm -> line.apply(cause, arm)).toList()),
        List.of(words.note()));
  }
}
