package org.cifra.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Arrays;
import java.util.Optional;

/**
 * Programs that a test needs. Without one it is skipped, unless -Dcifra.tools=required is given.
 */
public final class Tools {
  private Tools() {}

  /** The first of these programs that is on the PATH. */
  public static File assume(String... names) {
    Optional<File> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    String message = "This test needs " + names[0] + " on the PATH.";
    if (found.isEmpty()) {
      assertThat(System.getProperty("cifra.tools")).as(message).isNotEqualTo("required");
      System.err.println("Skipped. " + message);
    }
    assumeTrue(found.isPresent(), message);
    return found.get();
  }
}
