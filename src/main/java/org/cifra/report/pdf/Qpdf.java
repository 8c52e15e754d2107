package org.cifra.report.pdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Linearises a PDF for fast web view, which no library of ours can. It needs the program qpdf. */
public record Qpdf(String command) {
  public static final Qpdf ON_PATH = new Qpdf("qpdf");

  /** A linearised file, and the program and version that made it. */
  public record Linearised(byte[] bytes, String tool) {}

  /** Empty if qpdf is not installed, or fails. */
  public Optional<Linearised> linearise(byte[] pdf) throws IOException {
    Optional<byte[]> version = run("--version");
    if (version.isEmpty()) {
      return Optional.empty();
    }
    String tool =
        new String(version.get(), StandardCharsets.UTF_8).lines().findFirst().orElse(command);
    Path file = Files.createTempFile("cifra", ".pdf");
    try {
      Files.write(file, pdf);
      return run("--linearize", "--deterministic-id", file.toString(), "-")
          .map(bytes -> new Linearised(bytes, tool));
    } finally {
      Files.delete(file);
    }
  }

  private Optional<byte[]> run(String... arguments) {
    try {
      Process process =
          new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(arguments)).toList())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      byte[] output = process.getInputStream().readAllBytes();
      return process.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
