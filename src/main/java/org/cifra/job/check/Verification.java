package org.cifra.job.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.analysis.TrialResults;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.input.Spelling;
import org.cifra.input.SystemFiles;
import org.cifra.job.Job;
import org.cifra.job.Manifest;
import org.cifra.job.ManifestJson;
import org.cifra.job.Origins;
import org.cifra.job.OutputFiles;
import org.cifra.job.ReportFile;
import org.cifra.job.Run;
import org.cifra.plan.source.InputFile;
import org.cifra.report.render.ResultsCsv;
import org.jspecify.annotations.Nullable;

/** Checks a folder against its manifest, runs its plan again, and names what differs. */
public final class Verification {
  private static final int MOST_NAMED = 20;

  /** Which plan was run and on what terms, and each thing that differs. */
  public record Outcome(List<String> remarks, List<String> differences) {}

  /** What makes two manifests those of one run. */
  private record Rerun(
      Path plan, boolean shells, Optional<Path> templates, Optional<LocalDate> date) {}

  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<String> differences = new LinkedHashSet<>();
  private final Map<Rerun, Run> runs = new HashMap<>();

  private Verification() {}

  /** The plan and the templates are looked for, unless they are given. */
  public static Outcome of(Path folder, @Nullable Path plan, @Nullable Path templates)
      throws IOException {
    List<Path> manifests =
        Stream.of(TrialResults.Audience.values())
            .map(audience -> folder.resolve(Manifest.folderOf(audience) + Manifest.FILE))
            .filter(Files::isRegularFile)
            .toList();
    if (manifests.isEmpty()) {
      throw new Refusal(
          Place.of(folder.toString()),
          "there is no "
              + Manifest.FILE
              + " here. Give a folder that \"cifra run\" wrote. One from before version 0.2.0 has"
              + " none, and can only be run again.");
    }
    Verification verification = new Verification();
    for (Path file : manifests) {
      Manifest manifest = ManifestJson.read(file);
      // A closed result is shown only to someone who asks for that very folder.
      boolean discreet =
          manifest.audience() == TrialResults.Audience.CLOSED
              && !file.equals(folder.resolve(Manifest.FILE));
      verification.check(
          file,
          manifest,
          plan != null ? Optional.of(plan) : Origins.plan(file, manifest),
          templates != null ? Optional.of(templates) : Origins.templates(file, manifest),
          discreet);
    }
    return new Outcome(List.copyOf(verification.remarks), List.copyOf(verification.differences));
  }

  private void check(
      Path file, Manifest manifest, Optional<Path> plan, Optional<Path> templates, boolean discreet)
      throws IOException {
    manifest
        .outputs()
        .forEach(output -> compare("Output", file.resolveSibling(output.file()), output));
    noteStrangers(file, manifest);
    if (plan.isEmpty()) {
      differences.add(
          "Input "
              + manifest.inputs().get(0).file()
              + " was not found, so the plan was not run again. Say where it is with --plan.");
      return;
    }
    remarks.add("Plan: " + plan.get());
    for (Manifest.Entry input : manifest.inputs()) {
      compare(
          "Input",
          input.role().equals("plan") ? plan.get() : plan.get().resolveSibling(input.file()),
          input);
    }
    for (Manifest.Entry own :
        manifest.templates().stream()
            .filter(template -> template.role().equals(Manifest.OWN))
            .toList()) {
      templates.ifPresentOrElse(
          found -> compare("Template", found.resolve(own.file()), own),
          () ->
              differences.add(
                  "The run's own templates were not found. Say where they are with --templates."));
    }
    try {
      Run run =
          runs.computeIfAbsent(
              new Rerun(
                  plan.get(), manifest.shells(), templates, Optional.ofNullable(manifest.date())),
              rerun ->
                  Job.load(rerun.plan, rerun.shells, rerun.templates.orElse(null), rerun::date)
                      .run());
      TrialResults trialResults =
          run.reports().stream()
              .filter(one -> one.audience() == manifest.audience())
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          Place.of(plan.get().toString()),
                          "it has gained or lost its \"interim\"."));
      compareResults(
          file.resolveSibling(ReportFile.CSV.fileName()), manifest, trialResults, discreet);
      compareFiles(file, manifest, run.job(), trialResults);
    } catch (Refusal refusal) {
      refusal.faults().forEach(fault -> differences.add("The plan no longer runs: " + fault));
    }
  }

  /** In a package that is sent on whole, a stray file could unblind. */
  private void noteStrangers(Path file, Manifest manifest) {
    Set<String> known = new HashSet<>(List.of(Manifest.FILE, "check.R", "check-r.csv"));
    manifest.outputs().forEach(output -> known.add(output.file()));
    List<String> strangers =
        Stream.of("", "tables/", "figures/")
            .flatMap(
                folder ->
                    Stream.ofNullable(
                            file.toAbsolutePath()
                                .resolveSibling(folder)
                                .toFile()
                                .listFiles(
                                    found -> found.isFile() && !SystemFiles.is(found.toPath())))
                        .flatMap(Stream::of)
                        .map(found -> folder + found.getName()))
            .filter(name -> !known.contains(name))
            .sorted()
            .toList();
    if (!strangers.isEmpty()) {
      (manifest.audience() == TrialResults.Audience.EVERYONE ? remarks : differences)
          .add("Not listed in " + file + ": " + Spelling.list(strangers) + ".");
    }
  }

  private void compare(String what, Path file, Manifest.Entry entry) {
    Optional<String> found = InputFile.sha256(file);
    if (found.isEmpty()) {
      differences.add(what + " " + file + " is missing, or cannot be read.");
    } else if (!entry.sha256().isEmpty() && !found.get().equals(entry.sha256())) {
      differences.add(what + " " + file + " has changed since the run.");
    }
  }

  private void compareResults(
      Path stored, Manifest manifest, TrialResults trialResults, boolean discreet)
      throws IOException {
    if (!manifest.forms().contains(ReportFile.CSV) || !Files.isRegularFile(stored)) {
      return;
    }
    List<ResultsTable.Change> changed = new ArrayList<>();
    for (ResultsTable.Change change :
        ResultsTable.read(Files.readAllBytes(stored))
            .differencesFrom(
                ResultsTable.read(ResultsCsv.of(ResultsCsv.rows(trialResults))),
                manifest.version().equals(Job.VERSION))) {
      Corrections.explaining(change, manifest.version())
          .ifPresentOrElse(remarks::add, () -> changed.add(change));
    }
    if (discreet && !changed.isEmpty()) {
      differences.add(
          "Results in "
              + stored
              + " differ. Verify that folder by itself to see which; that unblinds.");
      return;
    }
    changed.stream().limit(MOST_NAMED).forEach(change -> differences.add(change.sentence()));
    if (changed.size() > MOST_NAMED) {
      Map<String, Long> counts =
          changed.stream()
              .collect(
                  Collectors.groupingBy(
                      ResultsTable.Change::analysis, TreeMap::new, Collectors.counting()));
      differences.add(
          "In all, "
              + changed.size()
              + " results in "
              + stored
              + " differ: "
              + counts.entrySet().stream()
                  .map(count -> count.getKey() + " " + count.getValue())
                  .collect(Collectors.joining(", "))
              + ".");
    }
  }

  private void compareFiles(Path file, Manifest manifest, Job job, TrialResults trialResults)
      throws IOException {
    if (!manifest.version().equals(Job.VERSION)) {
      remarks.add(
          "The files are from Cifra "
              + manifest.version()
              + ", and this is "
              + Job.VERSION
              + ". So the stored results are compared to nine digits, and the report's bytes only"
              + " with the manifest.");
      if (!manifest.forms().contains(ReportFile.CSV) && !manifest.shells()) {
        differences.add(
            "There is no results.csv to compare across versions. Verify with Cifra "
                + manifest.version()
                + ".");
      }
      return;
    }
    OutputFiles output =
        OutputFiles.of(
            job.withDetail(manifest.detail()), trialResults, Set.copyOf(manifest.forms()), null);
    Manifest again = output.manifest();
    again.templates().stream()
        .filter(template -> !manifest.templates().contains(template))
        .forEach(
            template ->
                differences.add(
                    "Template " + template.file() + " is not the one that the run used."));
    for (String name :
        Stream.concat(manifest.outputs().stream(), again.outputs().stream())
            .map(Manifest.Entry::file)
            .distinct()
            .toList()) {
      Path stored = file.resolveSibling(name);
      if (again.asMade(name).equals(manifest.asMade(name))) {
        continue;
      }
      byte[] fresh = output.files().get(name);
      if (fresh != null
          && Files.isRegularFile(stored)
          && FileContents.alike(name, Files.readAllBytes(stored), fresh)) {
        remarks.add(
            "Some files are compressed differently here, as with another build of zlib. Their"
                + " content is the same.");
      } else {
        differences.add("Output " + stored + " comes out differently when the plan is run again.");
      }
    }
  }
}
