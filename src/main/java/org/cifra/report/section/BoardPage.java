package org.cifra.report.section;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.interim.Watch;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.topic.interim.BoundaryFigure;
import org.cifra.report.topic.interim.ThisLook;
import org.cifra.report.topic.safety.SafetyFindings;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Effect;

/** The first page of a closed report: what the monitoring board decides from. */
final class BoardPage {
  @WordsIn("interim/board.ftl")
  interface Words {
    record Worse(Cause cause, Level arm, String ratio) {}

    Text worse(List<Worse> clearest, boolean more);
  }

  private static final int MOST_NAMED = 3;

  private BoardPage() {}

  static List<Block> of(ReportView report) {
    List<Text> verdicts = new ArrayList<>(ThisLook.verdicts(report));
    worse(report).ifPresent(verdicts::add);
    report.safety().ifPresent(view -> verdicts.addAll(SafetyFindings.largest(view)));
    Stream.concat(report.endpoints().stream(), report.safety().stream())
        .filter(view -> view.data().armsInDoubt() > 0)
        .limit(1)
        .forEach(
            view ->
                verdicts.add(
                    view.words(EffectsTable.Words.class).armsInDoubt(view.data().armsInDoubt())));

    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Bullets("", verdicts), ThisLook.table(report), AnswerPage.table(report)));
    if (ThisLook.hasRoomForFigure(report)) {
      blocks.add(BoundaryFigure.of(report.monitored().get(0)));
    }
    return blocks;
  }

  /** The causes that no boundary watches are often the harms. Under a mask no side is the worse. */
  private static Optional<Text> worse(ReportView report) {
    record Found(Words.Worse facts, double p) {}
    List<Found> found = new ArrayList<>();
    for (EndpointView view :
        report.plan().masked() ? List.<EndpointView>of() : report.mainEndpoints()) {
      for (Cause cause : view.causes()) {
        for (Term term : view.comparisons()) {
          Effect effect = ModelsTopic.mainEffect(view, Hazard.CAUSE_SPECIFIC, cause, term);
          boolean watched =
              Watch.all(view).stream()
                  .anyMatch(
                      watch ->
                          watch.cause().equals(cause) && watch.pair().arm().equals(term.level()));
          if (!watched
              && Direction.of(effect)
                  == (cause.benefit() == Benefit.FEWER ? Direction.HIGHER : Direction.LOWER)) {
            found.add(
                new Found(
                    new Words.Worse(
                        cause,
                        requireNonNull(term.level()),
                        ModelsTopic.mainRatio(view, Hazard.CAUSE_SPECIFIC, cause, term).whole()),
                    effect.p().orNaN()));
          }
        }
      }
    }
    found.sort(Comparator.comparingDouble(Found::p));
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            report
                .words(Words.class)
                .worse(
                    found.stream().limit(MOST_NAMED).map(Found::facts).toList(),
                    found.size() > MOST_NAMED));
  }
}
