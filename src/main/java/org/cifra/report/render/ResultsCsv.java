package org.cifra.report.render;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cifra.analysis.Findings;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Row;
import org.cifra.plan.Decimals;
import org.cifra.stats.Estimate;

/** Every result as a row of text, at full precision. */
public final class ResultsCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setHeader(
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
              "note")
          .get();

  private ResultsCsv() {}

  public static byte[] of(List<Findings> all) {
    StringWriter text = new StringWriter();
    try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
      for (Findings findings : all) {
        for (Row row : findings.results().rows()) {
          printer.printRecord(cells(findings.scope().endpoint().id(), row).map(ResultsCsv::inert));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static Stream<String> cells(String endpoint, Row row) {
    Key key = row.key();
    return Stream.of(
        endpoint,
        key.subset(),
        key.analysis().keyword(),
        key.variant(),
        key.cause(),
        key.group(),
        key.term(),
        key.time().isPresent() ? Decimals.plain(key.time().getAsDouble()) : "",
        row.statistic(),
        row.value() instanceof Estimate.Value value ? number(value.number()) : "",
        row.value() instanceof Estimate.NotEstimable none ? none.reason() : "");
  }

  /** The digits that read back as this very number. */
  private static String number(double value) {
    double size = Math.abs(value);
    return value == 0 || (size >= 1e-6 && size < 1e15)
        ? Decimals.plain(value)
        : Double.toString(value);
  }

  /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
  private static String inert(String cell) {
    boolean formula =
        cell.length() > 1 && "=+-@".indexOf(cell.charAt(0)) >= 0 && Decimals.parse(cell).isEmpty();
    return formula ? "'" + cell : cell;
  }
}
