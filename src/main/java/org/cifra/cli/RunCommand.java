package org.cifra.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cifra.input.Warning;
import org.cifra.job.Job;
import org.cifra.job.ReportFile;
import org.cifra.job.Run;
import org.cifra.plan.HouseStyle;
import org.cifra.plan.source.InputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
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
  private static final String CHOICES = "Use csv, html, pdf, rtf or docx.";

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PLAN", description = "The analysis plan, a YAML file.")
  private Path plan;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where to write. Default: reports/<the plan's name>, or for shells reports/<the plan's"
              + " name>-shells.")
  private @Nullable Path out;

  @Option(
      names = "--formats",
      paramLabel = "FORMAT",
      split = ",",
      defaultValue = "csv,html,pdf",
      converter = FormName.class,
      description =
          "Which of csv, html, pdf, rtf and docx to write. With rtf, each table and figure also"
              + " gets its own files. Default: ${DEFAULT-VALUE}.")
  private List<ReportFile> forms;

  @Option(names = "--shells", description = "Make empty tables and figures from the plan alone.")
  private boolean shells;

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "Templates that replace the built-in ones of the same names.")
  private @Nullable Path templates;

  @Option(
      names = "--detail",
      paramLabel = "DEPTH",
      converter = DetailName.class,
      description =
          "How much the PDF, RTF and DOCX print: by-role or full. Default: as the plan says, or"
              + " by-role.")
  private HouseStyle.@Nullable Detail detail;

  @Mixin private Strictness strictness;

  static Path defaultFolder(Path plan) {
    return Path.of("reports", InputFile.stem(plan));
  }

  @Override
  public Integer call() throws IOException {
    if (forms.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "--formats names no format. " + CHOICES);
    }
    if (shells && forms.stream().allMatch(ReportFile.CSV::equals)) {
      throw new ParameterException(
          spec.commandLine(),
          "Shells have no results to write as csv. Use html, pdf, rtf or docx.");
    }
    Path folder = out != null ? out : Path.of(defaultFolder(plan) + (shells ? "-shells" : ""));
    PrintWriter err = spec.commandLine().getErr();
    Run run;
    Run.Written written;
    try (Progress progress = new Progress(err, Main.terminal().isPresent(), Progress.PATIENCE)) {
      progress.step("Reading the plan and the data");
      Job job = Job.load(plan, shells, templates).withDetail(detail);
      strictness.check(job.warnings());
      run = job.run(progress::step, progress::share);
      progress.step("Writing the report");
      written = run.write(folder, EnumSet.copyOf(forms));
    }
    PrintWriter terminal = spec.commandLine().getOut();
    terminal.println(run.summary());
    written.files().stream()
        .map(
            file ->
                file.getFileName().toString().matches("(table|figure)-.*")
                    ? file.getParent() + File.separator
                    : file.toString())
        .distinct()
        .forEach(file -> terminal.println("Wrote " + file));
    Stream.concat(run.job().warnings().stream().map(Warning::toString), written.warnings().stream())
        .forEach(warning -> err.println("Warning: " + warning));
    return 0;
  }

  static final class DetailName implements ITypeConverter<HouseStyle.Detail> {
    @Override
    public HouseStyle.Detail convert(String name) {
      return Arrays.stream(HouseStyle.Detail.values())
          .filter(one -> one.keyword().equalsIgnoreCase(name.strip()))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "\"" + name + "\" is not a depth. Use by-role or full."));
    }
  }

  static final class FormName implements ITypeConverter<ReportFile> {
    @Override
    public ReportFile convert(String name) {
      return Arrays.stream(ReportFile.values())
          .filter(form -> form.name().equalsIgnoreCase(name.strip()))
          .findFirst()
          .orElseThrow(
              () -> new TypeConversionException("\"" + name + "\" is not a format. " + CHOICES));
    }
  }
}
