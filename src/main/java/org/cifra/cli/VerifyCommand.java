package org.cifra.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cifra.job.check.Verification;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cifra verify}. */
@Command(
    name = "verify",
    description =
        "Checks a report's files against its manifest, runs the plan again, and names what"
            + " differs.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A folder that run wrote.")
  private Path folder;

  @Option(
      names = "--plan",
      paramLabel = "PLAN",
      description = "The plan, if it is not found by itself.")
  private @Nullable Path plan;

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "The templates of the run, if they are not found by themselves.")
  private @Nullable Path templates;

  @Override
  public Integer call() throws IOException {
    Verification.Outcome outcome = Verification.of(folder, plan, templates);
    PrintWriter out = spec.commandLine().getOut();
    outcome.remarks().forEach(out::println);
    outcome.differences().forEach(out::println);
    out.println(
        outcome.differences().isEmpty()
            ? "Verified: the files match the manifest, and the plan gives the same again."
            : "Not verified.");
    return outcome.differences().isEmpty() ? 0 : Main.FAILED;
  }
}
