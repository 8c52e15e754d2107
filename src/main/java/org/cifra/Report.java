package org.cifra;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cifra.input.Refusal;
import org.cifra.job.Run;

/** The results of a run, ready to be written. */
public final class Report {
  private final Run run;

  Report(Run run) {
    this.run = run;
  }

  /**
   * The headline tables as plain text, for people to read. At an interim look they are the open
   * ones.
   */
  public String summary() {
    return run.summary();
  }

  /**
   * Writes a file for each format, and a manifest, into the folder, which is made if need be.
   * Either all appear or the folder stays as it was. An interim look has them in "open" and in
   * "closed".
   *
   * @return warnings, such as characters that the PDF cannot show
   */
  public List<String> write(Path folder, Set<Format> formats)
      throws InvalidInputException, IOException {
    try {
      return run.write(folder, formats.stream().map(Format::form).collect(Collectors.toSet()))
          .warnings();
    } catch (Refusal refusal) {
      throw new InvalidInputException(refusal);
    }
  }
}
