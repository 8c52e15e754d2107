package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.interim.BoundaryFigure;
import org.cifra.report.topic.interim.ThisLook;
import org.cifra.report.topic.safety.SafetyFindings;

/** The first page of a closed report: what the monitoring board decides from. */
final class BoardPage {
  private BoardPage() {}

  static List<Block> of(ReportView report) {
    List<Text> verdicts = new ArrayList<>(ThisLook.verdicts(report));
    report.safety().ifPresent(view -> verdicts.addAll(SafetyFindings.largest(view)));
    Stream.concat(report.endpoints().stream(), report.safety().stream())
        .filter(view -> view.data().armsInDoubt() > 0)
        .limit(1)
        .forEach(
            view ->
                verdicts.add(
                    view.words(EffectsTable.Words.class).armsInDoubt(view.data().armsInDoubt())));
    // Other endpoints are often the harms.
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Bullets("", verdicts), ThisLook.table(report), AnswerPage.table(report)));
    if (ThisLook.hasRoomForFigure(report)) {
      blocks.add(BoundaryFigure.of(report.monitored().get(0)));
    }
    return blocks;
  }
}
