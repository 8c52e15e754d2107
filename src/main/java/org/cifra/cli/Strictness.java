package org.cifra.cli;

import java.util.List;
import org.cifra.input.Refusal;
import org.cifra.input.Warning;
import picocli.CommandLine.Option;

/** The option that makes a warning about the input a fault. */
final class Strictness {
  @Option(
      names = "--strict",
      description = "Stop with exit status 2 if the plan or the data raise a warning.")
  private boolean strict;

  void check(List<Warning> warnings) {
    if (strict && !warnings.isEmpty()) {
      throw new Refusal(warnings.stream().map(Warning::asFault).toList());
    }
  }
}
