package org.cifra.report.topic.hazards;

import java.util.List;
import java.util.function.BiFunction;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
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
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;

/** The log-rank test's table of events. */
public final class ObservedExpectedTopic implements Topic {
  @Override
  public String title() {
    return "Observed and expected events";
  }

  @Override
  public List<Block> appendix(Findings findings) {
    return ObservedExpected.applies(findings.scope())
        ? List.of(observedExpected(findings))
        : List.of();
  }

  private static Table observedExpected(Findings findings) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    BiFunction<Cause, Level, Table.Line> line =
        (cause, arm) -> {
          Key counts = ObservedExpected.KEY.cause(cause).group(arm);
          Key pair =
              ObservedExpected.KEY
                  .cause(cause)
                  .term(new Term(scope.treatment().orElseThrow(), arm));
          Cell ratio =
              arm.equals(scope.arms().get(0))
                  ? Words.firstArm(scope, "1")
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
        Captions.of(
            findings,
            "observed-expected",
            "Observed and expected events of the log-rank test",
            Subjects.IN_TESTS),
        scope.treatment().orElseThrow().label(),
        Tables.columns(
            "", "Observed (O)", "Expected (E)", "Ratio of O/E (" + Words.ci(scope) + ")"),
        Tables.byCause(
            scope, cause -> scope.arms().stream().map(arm -> line.apply(cause, arm)).toList()),
        List.of(
            "CI, confidence interval. E is the number expected if all arms had one hazard. Each"
                + " ratio takes E from that arm and "
                + Words.reference(scope)
                + " alone, which differs from the E shown if there are other arms. It approximates"
                + " the hazard ratio, and lies too near 1 when the effect is large."
                + Words.stratified(scope)));
  }
}
