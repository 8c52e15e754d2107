package org.cifra.cli;

import java.util.concurrent.Callable;
import org.cifra.catalogue.PlanSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code cifra schema}. */
@Command(name = "schema", description = "Prints the plan's JSON Schema, for completion in editors.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SchemaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(PlanSchema.text());
    return 0;
  }
}
