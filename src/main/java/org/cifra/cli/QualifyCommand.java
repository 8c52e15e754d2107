package org.cifra.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.cifra.job.ReportFolder;
import org.cifra.job.check.Qualification;
import org.cifra.job.check.QualificationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cifra qualify}. */
@Command(
    name = "qualify",
    description =
        "Runs the bundled reference cases on this machine, and reports expected against obtained.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class QualifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "reports/qualification",
      description = "Where to write. Default: ${DEFAULT-VALUE}.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    return report(Qualification.of(Qualification.bundled()), folder, spec.commandLine().getOut());
  }

  static int report(Qualification qualification, Path folder, PrintWriter out) throws IOException {
    ReportFolder destination = new ReportFolder(folder);
    Map<String, byte[]> files = QualificationReport.files(qualification, destination);
    destination.write(files);
    files.keySet().forEach(name -> out.println("Wrote " + folder.resolve(name)));
    out.println(qualification.verdict());
    return qualification.failures().isEmpty() ? 0 : Main.FAILED;
  }
}
