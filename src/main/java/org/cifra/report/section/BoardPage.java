package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.interim.BoundaryFigure;
import org.cifra.report.topic.interim.MonitoringTopic;

/** The first page of a closed report: what the monitoring board decides from. */
final class BoardPage {
  private BoardPage() {}

  static List<Block> of(ReportView report) {
    EndpointView monitored = report.monitored();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Bullets("", MonitoringTopic.verdicts(monitored)));
    blocks.add(MonitoringTopic.thisLook(monitored));
    // Other endpoints are often the harms.
    for (EndpointView view :
        Stream.concat(Stream.of(monitored), report.endpoints().stream()).distinct().toList()) {
      blocks.add(EffectsTable.forBoard(view));
      List<Text> reading =
          new ArrayList<>(
              view.equals(monitored) ? FindingSentences.main(view) : FindingSentences.clear(view));
      if (view.data().armsInDoubt() > 0) {
        reading.add(view.words(EffectsTable.Words.class).armsInDoubt(view.data().armsInDoubt()));
      }
      if (!reading.isEmpty() || report.plan().shells()) {
        blocks.add(new Block.Bullets("", reading));
      }
      if (view.equals(monitored)) {
        blocks.add(BoundaryFigure.of(monitored));
      }
    }
    return blocks;
  }
}
