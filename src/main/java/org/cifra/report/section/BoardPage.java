package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Key;
import org.cifra.report.document.Block;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Words;
import org.cifra.report.topic.interim.BoundaryFigure;
import org.cifra.report.topic.interim.MonitoringTopic;

/** The first page of a closed report: what the monitoring board decides from. */
final class BoardPage {
  private BoardPage() {}

  static List<Block> of(TrialResults trialResults) {
    Findings monitored = trialResults.monitored();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Bullets("", MonitoringTopic.verdicts(monitored)));
    blocks.add(MonitoringTopic.thisLook(monitored));
    // Other endpoints are often the harms.
    for (Findings findings :
        Stream.concat(Stream.of(monitored), trialResults.findings().stream()).distinct().toList()) {
      AnalysisSet scope = findings.scope();
      blocks.add(
          SummaryPage.table(
              findings,
              Captions.of(findings, "board", "Every cause by arm"),
              latestKnown(findings),
              false));
      List<Text> reading = new ArrayList<>(RatioReading.of(findings));
      if (scope.data().armsInDoubt() > 0) {
        reading.add(
            Text.leadIn(
                "Check the data.",
                "The two data files disagree on the arm of "
                    + Words.count(scope.data().armsInDoubt(), "subject")
                    + "; the endpoint’s own file is used."));
      }
      blocks.add(new Block.Bullets("", reading));
      if (findings.equals(monitored)) {
        blocks.add(BoundaryFigure.of(monitored));
      }
    }
    return blocks;
  }

  /** At an early look the plan's last timepoint may not have been reached. */
  private static double latestKnown(Findings findings) {
    AnalysisSet scope = findings.scope();
    Key key = Curves.INCIDENCE.cause(scope.endpoint().primary());
    return scope.times().timepoints().stream()
        .filter(
            t ->
                scope.arms().stream()
                    .allMatch(
                        arm ->
                            findings.results().number(key.group(arm).at(t), "estimate").exists()))
        .max(Double::compare)
        .orElse(scope.times().timepoints().get(0));
  }
}
