package org.cifra.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.analysis.TrialResults;
import org.cifra.input.Plural;
import org.cifra.plan.source.InputFile;
import org.cifra.report.render.PlainTable;
import org.cifra.report.section.Outline;
import org.cifra.report.topic.ReportView;
import org.cifra.report.words.PageWords;

/** A job's results: those of one report, or of an interim look's two. */
public record Run(Job job, List<TrialResults> reports) {
  /** The files that were written, and what to beware of. */
  public record Written(List<Path> files, List<String> warnings) {}

  public String summary() {
    return reports.stream()
        .map(results -> new ReportView(results, job.wording()))
        .flatMap(
            report ->
                Stream.concat(
                    Outline.headlines(report).stream()
                        .map(table -> PlainTable.of(table, report.words(PageWords.class))),
                    Outline.advice(report).stream().map(advice -> advice.plain() + "\n")))
        .collect(Collectors.joining("\n"));
  }

  /** All the files appear, or none. */
  public Written write(Path folder, Set<ReportFile> forms) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    Set<String> warnings = new LinkedHashSet<>();
    List<Path> manifests = new ArrayList<>();
    ReportFolder destination = new ReportFolder(folder);
    for (TrialResults trialResults : reports) {
      OutputFiles output = OutputFiles.of(job, trialResults, forms, destination);
      String prefix = Manifest.folderOf(trialResults.audience());
      output.files().forEach((name, content) -> files.put(prefix + name, content));
      // What the closed report has to say stays on its own title page.
      warnings.addAll(
          trialResults.audience() == TrialResults.Audience.CLOSED ? List.of() : output.warnings());
      Path manifest = folder.resolve(prefix + Manifest.FILE);
      if (ManifestJson.isSomeoneElses(manifest)) {
        warnings.add(
            manifest
                + " is not Cifra's, so it is kept, and this report has no manifest. Choose another"
                + " output folder to get one.");
      } else {
        files.put(prefix + Manifest.FILE, ManifestJson.write(output.manifest()));
        manifests.add(manifest);
      }
    }
    List<String> stale = leftOver(folder, files.keySet());
    warnings.addAll(stale);
    if (!stale.isEmpty() && job.trial().plan().interim() != null) {
      warnings.add(
          "files of an earlier run may show the arms. Remove them before the folder is sent on.");
    }
    destination.write(files, job.trial().inputs().stream().map(InputFile::path).toList());
    manifests.forEach(manifest -> Origins.note(manifest, job));
    return new Written(
        files.keySet().stream().map(folder::resolve).toList(), List.copyOf(warnings));
  }

  /** What looks like a part of the report, and is not one of this run's. */
  private static List<String> leftOver(Path folder, Set<String> written) {
    List<String> warnings = new ArrayList<>();
    for (TrialResults.Audience audience : TrialResults.Audience.values()) {
      String prefix = Manifest.folderOf(audience);
      Stream.concat(
              Stream.of(ReportFile.values()).map(ReportFile::fileName),
              Stream.of(OutputFiles.MASK_KEY))
          .map(name -> prefix + name)
          .filter(name -> !written.contains(name) && Files.exists(folder.resolve(name)))
          .forEach(
              name ->
                  warnings.add(
                      folder.resolve(name)
                          + " is from an earlier run, and may not match this one."));
      for (String exhibits : List.of(prefix + "tables", prefix + "figures")) {
        List<String> stale =
            Stream.ofNullable(folder.resolve(exhibits).toFile().list())
                .flatMap(Stream::of)
                .filter(
                    name ->
                        name.matches("(table|figure)-.*")
                            && !written.contains(exhibits + "/" + name))
                .sorted()
                .toList();
        if (!stale.isEmpty()) {
          warnings.add(
              folder.resolve(exhibits)
                  + " has "
                  + Plural.of(stale.size(), "file")
                  + " from an earlier run, such as "
                  + stale.get(0)
                  + ", which may not match this one.");
        }
      }
    }
    return warnings;
  }
}
