package org.cifra.data.table;

import java.nio.charset.Charset;
import org.cifra.plan.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * What kind of file a table came from, and where in it. A text is empty where it does not apply.
 *
 * @param sheet a workbook's sheet, or a transport file's data set
 * @param headerRow the line or the row of the header, from 1
 */
public record Layout(Kind kind, String encoding, String separator, String sheet, int headerRow) {
  /** The formats that are read. */
  public enum Kind implements Keyword {
    TEXT,
    WORKBOOK,
    XPORT,
    SAS7BDAT,
    STATA,
    SPSS,
    JSON,
    NDJSON
  }

  public static Layout of(Kind kind) {
    return of(kind, null, "");
  }

  /** For a binary file. Its encoding is null if each text is taken for what it looks like. */
  public static Layout of(Kind kind, @Nullable Charset encoding, String dataSet) {
    return new Layout(kind, encoding == null ? "" : encoding.name(), "", dataSet, 1);
  }
}
