package org.cifra.cli;

import static org.cifra.input.Fault.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.input.Spelling;
import org.cifra.job.Example;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cifra example}. */
@Command(name = "example", description = "Writes out an example plan with its data.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExampleCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "NAME",
      defaultValue = "colon",
      description =
          "colon (the default), colon-adam, pbc, head-and-neck, dates, design or interim.")
  private String name;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = ".",
      description = "Where to write. Default: here.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    Example example =
        Stream.of(Example.values())
            .filter(one -> one.keyword().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Place.of("cifra example"),
                        "there is no example "
                            + quote(name)
                            + ". "
                            + Spelling.advice(
                                name, Stream.of(Example.values()).map(Example::keyword).toList())
                            + " Name a folder with --out."));
    NewFiles.write(folder, example.files(), "Name another folder with --out.");
    example
        .files()
        .keySet()
        .forEach(
            file ->
                spec.commandLine().getOut().println("Wrote " + folder.resolve(file).normalize()));
    spec.commandLine()
        .getOut()
        .println("Now:\n  cifra run " + folder.resolve(example.planName()).normalize());
    return 0;
  }
}
