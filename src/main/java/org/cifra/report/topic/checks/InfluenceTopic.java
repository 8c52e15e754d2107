package org.cifra.report.topic.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.checks.Influence;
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

/** The subjects with the most influence on the treatment's ratios. */
public final class InfluenceTopic implements Topic {
  @WordsIn("checks/influence.ftl")
  interface Words extends Skippable {
    record Ranking(String title, String stub, String spanner, String note) {}

    Ranking table();

    String comparison(Term it, boolean estimable);

    String subject(String name, Level arm, Optional<Cause> outcome);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    return ChecksTable.influential(view) ? table(view) : List.of();
  }

  @Override
  public boolean requested(EndpointView view) {
    return ChecksTable.influential(view);
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    return ChecksTable.influential(view) ? List.of() : table(view);
  }

  private static List<Block> table(EndpointView view) {
    Words.Ranking words = view.words(Words.class).table();
    return List.of(
        new Table(
            Captions.of(view, "influence", words.title(), Subjects.IN_MAIN_MODEL),
            words.stub(),
            Tables.afterTime(
                view,
                Hazard.of(view).stream()
                    .map(hazard -> new Table.Column(words.spanner(), view.terms().model(hazard)))
                    .toList()),
            Tables.byCause(
                view,
                cause ->
                    view.comparisons().stream()
                        .flatMap(term -> lines(view, cause, term).stream())
                        .toList()),
            List.of(words.note())));
  }

  private static List<Table.Line> lines(EndpointView view, Cause cause, Term term) {
    Results results = view.results();
    List<Influence.Subject> ranked =
        results
            .forPlot(Influence.key(cause, term), Influence.Ranking.class)
            .orElseThrow()
            .subjects();
    List<Table.Line> lines =
        new ArrayList<>(
            List.of(
                Table.Line.of(
                    view.words(Words.class).comparison(term, !ranked.isEmpty()), List.of())));
    for (Influence.Subject subject : ranked) {
      Key key = Influence.key(cause, term, subject);
      List<Cell> cells =
          new ArrayList<>(List.of(Cell.of(results.number(key, "time"), t -> Display.fixed(t, 2))));
      Hazard.of(view)
          .forEach(
              hazard ->
                  cells.add(
                      Cell.of(
                          results.number(key.variant(hazard.model().keyword()), "dfbeta"),
                          d -> Display.fixed(d, 3))));
      lines.add(
          new Table.Line(
              view.words(Words.class).subject(subject.name(), subject.arm(), subject.outcome()),
              true,
              cells));
    }
    return lines;
  }
}
