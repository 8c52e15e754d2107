package org.cifra.cli;

import java.nio.file.Path;
import org.cifra.catalogue.Catalogue;
import org.cifra.data.Trial;
import org.cifra.data.load.TrialLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cifra validate}. */
@Command(
    name = "validate",
    description =
        "Checks a plan and its data, and says what it understood. It fits and writes nothing.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ValidateCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PLAN", description = "The analysis plan, a YAML file.")
  private Path plan;

  @Option(names = "--by-arm", description = "Also count by arm. This unblinds.")
  private boolean byArm;

  @Mixin private Strictness strictness;

  @Override
  public void run() {
    Trial trial = TrialLoader.load(plan, Catalogue.names());
    strictness.check(trial.warnings());
    spec.commandLine().getOut().println(PlanReadBack.of(trial, byArm));
    spec.commandLine().getOut().println("The plan and its data are valid.");
    trial.warnings().forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
  }
}
