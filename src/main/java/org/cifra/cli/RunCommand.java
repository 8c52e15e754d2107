package org.cifra.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.cifra.Cifra;
import org.cifra.Format;
import org.cifra.InvalidInputException;
import org.cifra.Report;
import org.cifra.plan.InputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code cifra run}. */
@Command(
    name = "run",
    description = "Runs every analysis of a plan, and writes the report.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PLAN", description = "The analysis plan, a YAML file.")
  private Path plan;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: reports/<the plan's name>.")
  private @Nullable Path out;

  @Option(
      names = "--formats",
      paramLabel = "FORMAT",
      split = ",",
      defaultValue = "csv,html,pdf",
      converter = FormatName.class,
      description = "Which files to write. Default: ${DEFAULT-VALUE}.")
  private List<Format> formats;

  @Override
  public Integer call() throws InvalidInputException, IOException {
    if (formats.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(), "--formats names no format. Use csv, html or pdf.");
    }
    Path folder = out != null ? out : Path.of("reports", InputFile.stem(plan));
    PrintWriter err = spec.commandLine().getErr();
    Set<Format> chosen = EnumSet.copyOf(formats);
    List<String> warnings = new ArrayList<>();
    Report report;
    try (Progress progress = new Progress(err, Main.terminal().isPresent(), Progress.PATIENCE)) {
      progress.step("Reading the plan and the data");
      Cifra cifra = Cifra.load(plan);
      warnings.addAll(cifra.warnings());
      report = cifra.run(progress::step, progress::share);
      progress.step("Writing the report");
      warnings.addAll(report.write(folder, chosen));
    }
    PrintWriter terminal = spec.commandLine().getOut();
    terminal.println(report.summary());
    chosen.forEach(format -> terminal.println("Wrote " + folder.resolve(format.fileName())));
    warnings.forEach(warning -> err.println("Warning: " + warning));
    return 0;
  }

  static final class FormatName implements ITypeConverter<Format> {
    @Override
    public Format convert(String name) {
      return Arrays.stream(Format.values())
          .filter(format -> format.name().equalsIgnoreCase(name.strip()))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "\"" + name + "\" is not a format. Use csv, html or pdf."));
    }
  }
}
