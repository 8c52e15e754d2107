package org.cifra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.analysis.Findings;
import org.cifra.data.Trial;
import org.cifra.input.Refusal;
import org.cifra.plan.InputFile;
import org.cifra.report.ReportFolder;
import org.cifra.report.document.Document;
import org.cifra.report.render.Html;
import org.cifra.report.render.Pdf;
import org.cifra.report.render.PlainTable;
import org.cifra.report.render.ResultsCsv;
import org.cifra.report.section.Outline;
import org.cifra.report.section.SummaryPage;

/** The results of a run, ready to be written. */
public final class Report {
  private final Trial trial;
  private final List<Findings> findings;

  Report(Trial trial, List<Findings> findings) {
    this.trial = trial;
    this.findings = findings;
  }

  /** Each endpoint's summary table as plain text, for people to read. */
  public String summary() {
    return findings.stream()
        .map(SummaryPage::table)
        .map(PlainTable::of)
        .collect(Collectors.joining("\n"));
  }

  /**
   * Writes a file for each format into the folder, which is made if need be. Either all appear or
   * the folder stays as it was.
   *
   * @return warnings, such as characters that the PDF cannot show
   */
  public List<String> write(Path folder, Set<Format> formats)
      throws InvalidInputException, IOException {
    ReportFolder target = new ReportFolder(folder);
    List<Path> inputs =
        Stream.concat(
                Stream.of(trial.plan().file()), trial.sources().stream().map(Trial.Source::file))
            .map(InputFile::path)
            .toList();
    try {
      target.check(formats.stream().map(Format::fileName).toList(), inputs);
    } catch (Refusal refusal) {
      throw new InvalidInputException(refusal);
    }
    List<String> warnings = new ArrayList<>();
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Format format : Format.values()) {
      Path file = folder.resolve(format.fileName());
      if (formats.contains(format)) {
        files.put(format.fileName(), content(format, warnings));
      } else if (Files.exists(file)) {
        warnings.add(file + " is from an earlier run, and may not match this one.");
      }
    }
    target.write(files);
    return warnings;
  }

  private byte[] content(Format format, List<String> warnings) {
    return switch (format) {
      case CSV -> ResultsCsv.of(findings);
      case HTML -> Html.of(document());
      case PDF -> {
        Pdf pdf = Pdf.of(document());
        if (!pdf.notice().isEmpty()) {
          warnings.add(pdf.notice());
        }
        yield pdf.bytes();
      }
    };
  }

  private Document document() {
    return Outline.of(trial, findings, Cifra.version());
  }
}
