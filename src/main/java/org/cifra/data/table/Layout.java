package org.cifra.data.table;

import org.cifra.plan.Keyword;

/**
 * What kind of file a table came from, and where in it. A text is empty where it does not apply.
 *
 * @param headerRow the line or the row of the header, from 1
 */
public record Layout(Kind kind, String encoding, String separator, String sheet, int headerRow) {
  /** The formats that are read. */
  public enum Kind implements Keyword {
    TEXT,
    WORKBOOK,
    XPORT,
    SAS7BDAT,
    JSON,
    NDJSON
  }

  public static Layout of(Kind kind) {
    return new Layout(kind, "", "", "", 1);
  }
}
