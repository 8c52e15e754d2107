package org.cifra.job.check;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cifra.plan.text.Decimals;
import org.cifra.report.render.ResultsCsv;
import org.jspecify.annotations.Nullable;

/** The rows of a results.csv, or of a file that has its keys. */
record ResultsTable(Map<List<String>, List<String>> cellsByKey) {
  private static final double ACROSS_VERSIONS = 1e-9;

  /** A row whose value has changed. A value is null where there is no such row. */
  record Change(List<String> key, @Nullable String stored, @Nullable String now) {
    String analysis() {
      return key.get(2);
    }

    String variant() {
      return key.get(3);
    }

    String sentence() {
      return "Result of %s (%s): stored %s, now %s."
          .formatted(
              analysis(),
              String.join(",", key),
              Objects.toString(stored, "none"),
              Objects.toString(now, "none"));
    }
  }

  /** What cannot be read as a row is left out, and so shows as missing. */
  static ResultsTable read(byte[] content) throws IOException {
    Map<List<String>, List<String>> rows = new LinkedHashMap<>();
    try (CSVParser parser =
        CSVFormat.RFC4180
            .builder()
            .setLenientEof(true)
            .setTrailingData(true)
            .get()
            .parse(new StringReader(new String(content, StandardCharsets.UTF_8)))) {
      for (CSVRecord row : parser) {
        if (row.getRecordNumber() > 1 && row.size() > ResultsCsv.KEY_COLUMNS) {
          rows.put(
              row.toList().subList(0, ResultsCsv.KEY_COLUMNS),
              row.toList().subList(ResultsCsv.KEY_COLUMNS, row.size()));
        }
      }
    }
    return new ResultsTable(rows);
  }

  /** The value as written, NE if it is empty, or null if there is no such row. */
  @Nullable String value(List<String> key) {
    List<String> cells = cellsByKey.get(key);
    return cells == null ? null : cells.get(0).isEmpty() ? "NE" : cells.get(0);
  }

  /**
   * The rows that are not as in the fresh table. Another version may have more rows, and other last
   * digits.
   */
  List<Change> differencesFrom(ResultsTable fresh, boolean sameVersion) {
    return Stream.concat(
            cellsByKey.keySet().stream(),
            sameVersion ? fresh.cellsByKey.keySet().stream() : Stream.empty())
        .distinct()
        .filter(
            key ->
                !Objects.equals(value(key), fresh.value(key))
                    && (sameVersion
                        || !(Math.abs(number(key) - fresh.number(key))
                            <= ACROSS_VERSIONS * Math.max(1, Math.abs(number(key))))))
        .map(key -> new Change(key, value(key), fresh.value(key)))
        .toList();
  }

  /** NaN if there is none. */
  double number(List<String> key) {
    return Decimals.parse(Objects.toString(value(key), "")).orElse(Double.NaN);
  }
}
