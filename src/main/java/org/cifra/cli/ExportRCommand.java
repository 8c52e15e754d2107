package org.cifra.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.cifra.analysis.TrialResults;
import org.cifra.catalogue.Catalogue;
import org.cifra.data.Trial;
import org.cifra.data.load.TrialLoader;
import org.cifra.job.Manifest;
import org.cifra.job.ReportFile;
import org.cifra.job.check.RScript;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cifra export-r}. */
@Command(
    name = "export-r",
    description =
        "Writes an R script that recomputes the core results from the source data, and compares"
            + " them with results.csv.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportRCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PLAN", description = "The analysis plan, a YAML file.")
  private Path plan;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder of the report, which gets check.R. Default: as for run.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    Trial trial = TrialLoader.load(plan, Catalogue.names());
    Path folder = out != null ? out : RunCommand.defaultFolder(plan);
    // It prints results by arm, so at an interim look it belongs with the closed report.
    Path home =
        trial.plan().interim() == null
            ? folder
            : folder.resolve(Manifest.folderOf(TrialResults.Audience.CLOSED));
    // Named from the report's folder, so that it gets the access that closed/ allows.
    String name =
        folder.relativize(home.resolve("check.R")).toString().replace(File.separatorChar, '/');
    NewFiles.write(
        folder,
        Map.of(name, RScript.of(trial, home, home.resolve(ReportFile.CSV.fileName()))),
        "Remove it first, to get one for the present plan.");
    spec.commandLine()
        .getOut()
        .println(
            "Wrote "
                + home.resolve("check.R")
                + ". After cifra run:\n  Rscript "
                + home.resolve("check.R"));
    return 0;
  }
}
