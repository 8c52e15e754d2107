package org.cifra.report.topic.checks;

import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.checks.Influence;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;

/** The subjects with the most influence on the treatment's ratios. */
public final class InfluenceTopic implements Topic {
  @Override
  public String title() {
    return "Influential subjects";
  }

  @Override
  public boolean checksModels() {
    return true;
  }

  @Override
  public List<Block> appendix(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!Influence.applies(scope)) {
      return List.of();
    }
    return List.of(
        new Table(
            Captions.of(
                findings,
                "influence",
                "The subjects with most influence on the treatment’s effect",
                Subjects.IN_MAIN_MODEL),
            "Subject (arm; outcome)",
            Tables.afterTime(
                scope,
                Hazard.of(scope).stream()
                    .map(hazard -> new Table.Column("Dfbeta", Words.model(scope, hazard)))
                    .toList()),
            Tables.byCause(
                scope,
                cause ->
                    scope.comparisons().stream()
                        .flatMap(term -> lines(findings, cause, term).stream())
                        .toList()),
            List.of(
                "Dfbeta approximates how much a subject raises the log hazard ratio of the main"
                    + " model: leaving out a subject whose dfbeta is 0.05 would lower the ratio by"
                    + " about 5%. Subjects are ranked by its size, in whichever model it is larger."
                    + " Influence is a reason to check the data, not to leave anyone out.")));
  }

  private static List<Table.Line> lines(Findings findings, Cause cause, Term term) {
    Results results = findings.results();
    List<Influence.Subject> ranked =
        results
            .forPlot(Influence.key(cause, term), Influence.Ranking.class)
            .orElseThrow()
            .subjects();
    List<Table.Line> lines =
        new ArrayList<>(
            List.of(
                Table.Line.of(
                    Words.versus(term) + (ranked.isEmpty() ? ": the ratio is not estimable" : ""),
                    List.of())));
    for (Influence.Subject subject : ranked) {
      Key key = Influence.key(cause, term, subject);
      List<Cell> cells =
          new ArrayList<>(List.of(Cell.of(results.number(key, "time"), t -> Display.fixed(t, 2))));
      Hazard.of(findings.scope())
          .forEach(
              hazard ->
                  cells.add(
                      Cell.of(
                          results.number(key.variant(hazard.model().keyword()), "dfbeta"),
                          d -> Display.fixed(d, 3))));
      lines.add(
          new Table.Line(
              findings.scope().plan().shells()
                  ? "xxx (arm; outcome)"
                  : subject.name() + " (" + subject.arm().label() + "; " + subject.outcome() + ")",
              true,
              cells));
    }
    return lines;
  }
}
