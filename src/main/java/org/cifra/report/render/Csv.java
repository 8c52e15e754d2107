package org.cifra.report.render;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cifra.plan.text.Decimals;

/** Writes rows as RFC 4180 text in UTF-8. */
public final class Csv {
  private Csv() {}

  public static byte[] of(List<String> header, Stream<List<String>> rows) {
    StringWriter text = new StringWriter();
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      printer.printRecord(header);
      for (List<String> row : rows.toList()) {
        printer.printRecord(row.stream().map(Csv::inert));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
  private static String inert(String cell) {
    boolean formula =
        cell.length() > 1 && "=+-@".indexOf(cell.charAt(0)) >= 0 && Decimals.parse(cell).isEmpty();
    return formula ? "'" + cell : cell;
  }
}
