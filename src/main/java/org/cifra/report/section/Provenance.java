package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.TrialResults;
import org.cifra.input.Warning;
import org.cifra.plan.Plan;
import org.cifra.plan.source.InputFile;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ReportView;
import org.cifra.report.words.Verbatim;
import org.cifra.report.words.WordsIn;

/** The appendix that says what made the report. */
final class Provenance {
  @WordsIn("provenance.ftl")
  interface Words {
    record Labels(String reading, String doubts, String withheld, String partial) {}

    Text software(String version, boolean supplement);

    Labels labels();

    Text source(Verbatim file, Verbatim description);
  }

  private Provenance() {}

  static List<Block> of(ReportView report, String version, boolean supplement) {
    Plan plan = report.plan();
    Words words = report.words(Words.class);

    List<Document.Fact> files =
        report.trial().inputs().stream()
            .map(file -> new Document.Fact(plan.shown(file.name()), checksum(report, file)))
            .toList();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Paragraph(words.software(version, supplement)), new Block.Facts(files)));
    if (!report.trial().sources().isEmpty()) {
      blocks.add(
          new Block.Bullets(
              words.labels().reading(),
              report.trial().sources().stream()
                  .map(
                      source ->
                          words.source(
                              new Verbatim(source.file().name()),
                              new Verbatim(source.description())))
                  .toList()));
    }
    List<Text> doubts =
        report.trial().warnings().stream()
            .map(Warning::finding)
            .filter(finding -> !finding.isEmpty())
            .distinct()
            .map(finding -> Text.of(plan.shown(sentence(finding))))
            .toList();
    if (!doubts.isEmpty()) {
      blocks.add(new Block.Bullets(words.labels().doubts(), doubts));
    }
    return blocks;
  }

  private static String checksum(ReportView report, InputFile file) {
    if (report.audience() == TrialResults.Audience.OPEN && report.trial().isData(file)) {
      return report.words(Words.class).labels().withheld();
    }
    return report.plan().masked() && file.equals(report.plan().file())
        ? report.words(Words.class).labels().partial()
        : file.sha256();
  }

  /** A message starts in lower case and has plain quotes; a file's name stays as it is. */
  private static String sentence(String finding) {
    String quoted = finding.replaceAll("\"([^\"]*)\"", "“$1”");
    return quoted.matches("[a-z]+ .*")
        ? Character.toUpperCase(quoted.charAt(0)) + quoted.substring(1)
        : quoted;
  }
}
