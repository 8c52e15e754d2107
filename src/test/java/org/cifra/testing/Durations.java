package org.cifra.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** A workbook whose times are 6, 12, ... 48 hours, as a spreadsheet keeps durations. */
public final class Durations {
  public static final String PLAN =
      """
      format: 1
      data: {file: data.xlsx}
      endpoints: [{id: e, time: {column: t, unit: days, report: hours}, status: s, causes: {c: {codes: 1}}}]
      """;

  private Durations() {}

  public static byte[] workbook(String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      var sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "t");
      sheet.value(0, 1, "s");
      for (int row = 1; row <= 8; row++) {
        sheet.value(row, 0, row / 4.0);
        sheet.style(row, 0).format(format).set();
        sheet.value(row, 1, 1);
      }
    }
    return bytes.toByteArray();
  }
}
