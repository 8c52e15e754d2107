package org.cifra.report.render;

import java.util.List;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Row;
import org.cifra.plan.text.Decimals;
import org.cifra.stats.Estimate;

/** Every result as a row of text, at full precision. */
public final class ResultsCsv {
  public static final List<String> HEADER =
      List.of(
          "endpoint",
          "subset",
          "analysis",
          "variant",
          "cause",
          "group",
          "term",
          "time",
          "statistic",
          "value",
          "note");

  /** How many columns, from the first, identify a row. */
  public static final int KEY_COLUMNS = 9;

  private ResultsCsv() {}

  public static byte[] of(List<List<String>> rows) {
    return Csv.of(HEADER, rows.stream());
  }

  /** The cells of each row under the header. */
  public static List<List<String>> rows(TrialResults trialResults) {
    return trialResults.parts().stream()
        .flatMap(part -> part.results().rows().stream().map(row -> cells(part, row)))
        .toList();
  }

  private static List<String> cells(TrialResults.Part part, Row row) {
    Key key = row.key();
    String subset =
        part.masked()
            ? "masked" + (key.subset().isEmpty() ? "" : ";" + key.subset())
            : key.subset();
    return List.of(
        part.endpoint(),
        subset,
        key.analysis().keyword(),
        key.variant(),
        key.cause(),
        key.group(),
        key.term(),
        key.time().isPresent() ? Decimals.plain(key.time().getAsDouble()) : "",
        row.statistic(),
        row.value() instanceof Estimate.Value value ? Decimals.exact(value.number()) : "",
        row.value() instanceof Estimate.NotEstimable none ? none.reason() : "");
  }
}
