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

  /** The exit status with which it has written the file, but warned of something. */
  private static final int WARNINGS = 3;

  /** What came of it. */
  public sealed interface Outcome {}

  /** A linearised file, and the program and version that made it. */
  public record Linearised(byte[] bytes, String tool) implements Outcome {}

  /** The remedy is a sentence or two. */
  public record NotLinearised(String remedy) implements Outcome {}

  private record Exit(int status, byte[] output) {}

  /**
   * The program reads only files, so the PDF is put in the scratch folder, which the caller clears.
   */
  public Outcome linearise(byte[] pdf, Path scratch) throws IOException {
    Optional<Exit> version = run("--version");
    if (version.isEmpty()) {
      return new NotLinearised("Install qpdf, and run this again.");
    }
    String tool =
        new String(version.get().output, StandardCharsets.UTF_8)
            .lines()
            .findFirst()
            .orElse(command);
    Path file = Files.write(scratch.resolve("plain.pdf").toAbsolutePath(), pdf);
    Exit exit =
        run("--linearize", "--deterministic-id", file.toString(), "-")
            .orElse(new Exit(-1, new byte[0]));
    return (exit.status == 0 || exit.status == WARNINGS) && exit.output.length > 0
        ? new Linearised(exit.output, tool)
        : new NotLinearised(
            "qpdf is installed, but failed with exit status "
                + exit.status
                + ". Try another version of it.");
  }

  /** Empty if the program does not start. */
  private Optional<Exit> run(String... arguments) {
    try {
      Process process =
          new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(arguments)).toList())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      byte[] output = process.getInputStream().readAllBytes();
      return Optional.of(new Exit(process.onExit().join().exitValue(), output));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
