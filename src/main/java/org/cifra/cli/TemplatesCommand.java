package org.cifra.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.cifra.report.template.TemplateSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cifra templates}. */
@Command(
    name = "templates",
    description = "Writes out the built-in templates, to be changed and given to run --templates.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TemplatesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "Where to write.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    NewFiles.write(
        folder,
        TemplateSet.builtIn().sources().stream()
            .collect(
                Collectors.toMap(
                    TemplateSet.Source::name,
                    TemplateSet.Source::content,
                    (first, second) -> first,
                    TreeMap::new)),
        "Name another folder.");
    spec.commandLine()
        .getOut()
        .println(
            "Wrote the templates to "
                + folder
                + ". Keep only those that you change. Then:\n  cifra run PLAN --templates "
                + folder);
    return 0;
  }
}
