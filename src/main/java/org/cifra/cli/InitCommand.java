package org.cifra.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import org.cifra.init.StartingPlan;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cifra init}. */
@Command(
    name = "init",
    description = "Writes a starting plan from a data file, and marks each guess in it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DATA",
      arity = "1..3",
      description = "A data file; or ADSL with ADTTE or ADAE, or their folder.")
  private List<Path> data;

  @Option(
      names = "--out",
      paramLabel = "PLAN",
      defaultValue = "plan.yaml",
      description = "The file to write, which must not exist. Default: ${DEFAULT-VALUE}.")
  private Path plan;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet to read, if a workbook has several.")
  private @Nullable String sheet;

  @Override
  public Integer call() throws IOException {
    if (Files.exists(plan, LinkOption.NOFOLLOW_LINKS)) {
      throw new Refusal(
          Place.of(plan.toString()),
          "this exists already, and init never overwrites. Name a new file with --out.");
    }
    StartingPlan.Drafted drafted = StartingPlan.of(data, sheet, plan);
    Path folder = requireNonNull(plan.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.writeString(plan, drafted.text(), StandardOpenOption.CREATE_NEW);
    drafted.notes().forEach(spec.commandLine().getOut()::println);
    spec.commandLine()
        .getOut()
        .println(
            "Wrote "
                + plan
                + ". Check each line marked GUESS, above all the causes, and remove the mark."
                + " Then:\n"
                + "  cifra validate "
                + plan
                + "\n  cifra run "
                + plan);
    return 0;
  }
}
