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

/** The appendix that says what made the report. */
final class Provenance {
  private Provenance() {}

  static List<Block> of(TrialResults trialResults, String version) {
    Plan plan = trialResults.plan();

    List<Document.Fact> files =
        trialResults.trial().inputs().stream()
            .map(file -> new Document.Fact(plan.shown(file.name()), checksum(trialResults, file)))
            .toList();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Paragraph(
                    Text.of(
                        "This report was made by Cifra "
                            + version
                            + (plan.shells()
                                ? ", from the plan alone"
                                : ". Every result in it is a row of results.csv, at full precision")
                            + ". The inputs have these SHA-256 checksums.")),
                new Block.Facts(files)));
    if (!trialResults.trial().sources().isEmpty()) {
      blocks.add(
          new Block.Bullets(
              "How the data were read",
              trialResults.trial().sources().stream()
                  .map(
                      source ->
                          Text.leadIn(
                              plan.shown(source.file().name()) + ":",
                              plan.shown(source.description()) + "."))
                  .toList()));
    }
    List<Text> doubts =
        trialResults.trial().warnings().stream()
            .map(Warning::finding)
            .filter(finding -> !finding.isEmpty())
            .distinct()
            .map(finding -> Text.of(plan.shown(sentence(finding))))
            .toList();
    if (!doubts.isEmpty()) {
      blocks.add(new Block.Bullets("Doubts about the plan and the data", doubts));
    }
    return blocks;
  }

  private static String checksum(TrialResults trialResults, InputFile file) {
    if (trialResults.audience() == TrialResults.Audience.OPEN
        && trialResults.trial().isData(file)) {
      return "Withheld, as it depends on the arms";
    }
    return trialResults.plan().masked() && file.equals(trialResults.plan().file())
        ? "In the manifest; the plan printed here is not the whole file"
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
