package org.cifra.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Holds a text to the copy in a file, so that every change to it shows in a diff. With
 * -Dcifra.snapshots=update the file is rewritten instead.
 */
public final class Snapshot {
  private Snapshot() {}

  public static void check(String name, String text) throws IOException {
    check(Path.of("src/test/resources/snapshots", name), text);
  }

  public static void check(Path file, String text) throws IOException {
    if ("update".equals(System.getProperty("cifra.snapshots"))) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
    assertThat(file)
        .as("if the change is meant, run the tests with -Dcifra.snapshots=update")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(text);
  }
}
