package org.cifra.job;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cifra.analysis.TrialResults;
import org.cifra.catalogue.Catalogue;
import org.cifra.data.Trial;
import org.cifra.plan.Plan;
import org.cifra.plan.source.InputFile;
import org.cifra.report.document.Document;
import org.cifra.report.render.MaskKey;
import org.cifra.report.render.ResultsCsv;
import org.cifra.report.section.Outline;
import org.cifra.report.topic.ReportView;
import org.jspecify.annotations.Nullable;

/** One report's files, by their paths in its folder, and the manifest that lists them. */
public record OutputFiles(Map<String, byte[]> files, Manifest manifest, List<String> warnings) {
  static final String MASK_KEY = "mask-key.csv";

  /**
   * Shells have no results, and so no results.csv.
   *
   * @param destination null if the files are only to be compared; the PDF is then not linearised
   */
  public static OutputFiles of(
      Job job,
      TrialResults trialResults,
      Set<ReportFile> wanted,
      @Nullable ReportFolder destination)
      throws IOException {
    Plan plan = trialResults.plan();
    List<ReportFile> forms =
        Stream.of(ReportFile.values())
            .filter(form -> wanted.contains(form) && !(plan.shells() && form == ReportFile.CSV))
            .toList();
    Map<String, byte[]> files = new TreeMap<>();
    List<String> warnings = new ArrayList<>();
    Manifest.Linearisation linearisation = null;
    List<List<String>> rows = ResultsCsv.rows(trialResults);
    if (forms.contains(ReportFile.CSV)) {
      files.put(ReportFile.CSV.fileName(), ResultsCsv.of(rows));
    }
    if (forms.stream().anyMatch(form -> form != ReportFile.CSV)) {
      Document document =
          new Outline(Catalogue.topics(), new ReportView(trialResults, job.wording()))
              .document(Job.VERSION, job.date());
      Rendered rendered =
          Rendered.of(
              document,
              job.printsAll() ? document : document.printed(),
              job.templates(),
              job.date(),
              plan.masked()
                  ? rows.stream().map(row -> row.stream().map(plan::shown).toList()).toList()
                  : rows,
              forms);
      rendered =
          destination == null
              ? rendered
              : rendered.linearised(destination, Manifest.folderOf(trialResults.audience()));
      files.putAll(rendered.files());
      warnings.addAll(rendered.warnings());
      linearisation = rendered.linearisation();
    }
    if (plan.mask() != null && !plan.shells()) {
      files.put(
          MASK_KEY,
          MaskKey.of(plan.mask(), requireNonNull(job.trial().plan().treatment()).reference()));
    }
    return new OutputFiles(
        files,
        new Manifest(
            Job.VERSION,
            trialResults.audience(),
            plan.shells(),
            job.date(),
            forms,
            job.detail(),
            inputs(job.trial(), trialResults.audience()),
            job.templates().sources().stream()
                .map(
                    source ->
                        new Manifest.Entry(
                            source.file() == null ? Manifest.BUILT_IN : Manifest.OWN,
                            source.name(),
                            InputFile.sha256(source.content())))
                .toList(),
            files.entrySet().stream()
                .map(
                    file ->
                        new Manifest.Entry("", file.getKey(), InputFile.sha256(file.getValue())))
                .toList(),
            linearisation),
        warnings);
  }

  /** Their paths are as the plan gives them, so that the folder of the run leaves no trace. */
  private static List<Manifest.Entry> inputs(Trial trial, TrialResults.Audience audience) {
    Path home = trial.plan().file().path().getParent();
    List<Manifest.Entry> entries = new ArrayList<>();
    for (InputFile file : trial.inputs()) {
      Path path =
          home != null && file.path().startsWith(home)
              ? file.path().subpath(home.getNameCount(), file.path().getNameCount())
              : file.path();
      String role = entries.isEmpty() ? "plan" : trial.isData(file) ? "data" : "logo";
      entries.add(
          new Manifest.Entry(
              role,
              path.toString().replace(File.separatorChar, '/'),
              audience == TrialResults.Audience.OPEN && trial.isData(file) ? "" : file.sha256()));
    }
    return entries;
  }
}
