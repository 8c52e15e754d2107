package org.cifra.report.section;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.data.Trial;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Text;

/** The appendix that says what made the report. */
final class Provenance {
  private Provenance() {}

  static List<Block> of(Trial trial, String version) {
    List<Document.Fact> files =
        Stream.concat(
                Stream.of(trial.plan().file()), trial.sources().stream().map(Trial.Source::file))
            .map(file -> new Document.Fact(file.name(), file.sha256()))
            .toList();
    return List.of(
        new Block.Paragraph(
            Text.of(
                "This report was made by Cifra "
                    + version
                    + ". Every result in it is a row of results.csv, at full precision. The inputs"
                    + " have these SHA-256 checksums.")),
        new Block.Facts(files),
        new Block.Bullets(
            "How the data were read",
            trial.sources().stream()
                .map(source -> Text.leadIn(source.file().name() + ":", source.description() + "."))
                .toList()));
  }
}
