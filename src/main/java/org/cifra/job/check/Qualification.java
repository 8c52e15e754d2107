package org.cifra.job.check;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.TrialResults;
import org.cifra.input.Resources;
import org.cifra.input.TemporaryFolder;
import org.cifra.job.Example;
import org.cifra.job.Job;
import org.cifra.job.ReportFolder;
import org.cifra.plan.text.Decimals;
import org.cifra.report.render.ResultsCsv;

/**
 * Runs the bundled reference cases on this machine, and compares each value with what its source
 * gives.
 */
public record Qualification(List<Checked> cases) {
  /**
   * The expected values of an example plan: those of results.csv's columns, then "tolerance" and
   * "source".
   */
  public record Case(Example example, byte[] expected) {}

  /** One value. It is NE, or a number. */
  public record Comparison(
      List<String> key, String expected, String obtained, double tolerance, String source) {
    /** The error as a share of the tolerance; infinite if only one of the two is a number. */
    public double share() {
      double error =
          Math.abs(
              Decimals.parse(expected).orElse(Double.NaN)
                  - Decimals.parse(obtained).orElse(Double.NaN));
      return expected.equals(obtained) || error == 0
          ? 0
          : Double.isNaN(error) ? Double.POSITIVE_INFINITY : error / tolerance;
    }

    public boolean passes() {
      return share() <= 1;
    }
  }

  /** A case's comparisons. */
  public record Checked(String name, List<Comparison> comparisons) {}

  public static List<Case> bundled() {
    return Stream.of(
            Example.COLON,
            Example.PBC,
            Example.HEAD_AND_NECK,
            Example.DESIGN,
            Example.INTERIM,
            Example.ESTIMANDS,
            Example.BOARD,
            Example.PREGNANCY)
        .map(
            example ->
                new Case(example, Resources.bytes("qualification/" + example.keyword() + ".csv")))
        .toList();
  }

  /** Each case goes the whole way from files on disk, as a user's plan does. */
  public static Qualification of(List<Case> cases) throws IOException {
    List<Checked> checked = new ArrayList<>();
    Path scratch = Files.createTempDirectory(TemporaryFolder.folder(), "cifra");
    try {
      for (Case one : cases) {
        new ReportFolder(scratch).write(one.example.files());
        List<TrialResults> reports =
            Job.load(scratch.resolve(one.example.planName()), false, null, Optional::empty)
                .run()
                .reports();
        ResultsTable obtained =
            ResultsTable.read(ResultsCsv.of(ResultsCsv.rows(reports.get(reports.size() - 1))));
        checked.add(
            new Checked(
                one.example.keyword(),
                ResultsTable.read(one.expected).cellsByKey().entrySet().stream()
                    .map(row -> compare(row.getKey(), row.getValue(), obtained))
                    .toList()));
      }
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
    return new Qualification(checked);
  }

  private static Comparison compare(List<String> key, List<String> cells, ResultsTable obtained) {
    return new Comparison(
        key,
        cells.get(0),
        Objects.toString(obtained.value(key), "no such row"),
        Double.parseDouble(cells.get(1)),
        cells.get(2));
  }

  public Stream<Comparison> comparisons() {
    return cases.stream().flatMap(one -> one.comparisons.stream());
  }

  public List<Comparison> failures() {
    return comparisons().filter(comparison -> !comparison.passes()).toList();
  }

  public String verdict() {
    long all = comparisons().count();
    return failures().isEmpty()
        ? "Passed: all " + all + " values are within their tolerance."
        : "Failed: " + failures().size() + " of " + all + " values are outside their tolerance.";
  }
}
