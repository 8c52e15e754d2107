package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.Volume;
import org.cifra.plan.InputFile;
import org.cifra.plan.Plan;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Text;

/** The appendix that says what made the report. */
final class Provenance {
  private Provenance() {}

  static List<Block> of(Volume volume, String version) {
    Plan plan = volume.plan();

    List<Document.Fact> files =
        volume.trial().inputs().stream()
            .map(file -> new Document.Fact(plan.shown(file.name()), checksum(volume, file)))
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
    if (!volume.trial().sources().isEmpty()) {
      blocks.add(
          new Block.Bullets(
              "How the data were read",
              volume.trial().sources().stream()
                  .map(
                      source ->
                          Text.leadIn(
                              plan.shown(source.file().name()) + ":",
                              plan.shown(source.description()) + "."))
                  .toList()));
    }
    return blocks;
  }

  private static String checksum(Volume volume, InputFile file) {
    if (volume.audience() == Volume.Audience.OPEN && volume.trial().isData(file)) {
      return "Withheld, as it depends on the arms";
    }
    return volume.plan().masked() && file.equals(volume.plan().file())
        ? "In the manifest; the plan printed here is not the whole file"
        : file.sha256();
  }
}
