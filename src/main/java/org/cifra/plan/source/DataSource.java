package org.cifra.plan.source;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.cifra.input.Place;
import org.cifra.plan.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * A data file.
 *
 * @param place where the plan names the file
 */
public record DataSource(Path file, Place place, Options options) {

  /** Whether two mentions of a file are one reading of it. */
  public boolean sameReading(DataSource other) {
    return file.toAbsolutePath().normalize().equals(other.file.toAbsolutePath().normalize())
        && options.equals(other.options);
  }

  /** What the plan says of how to read the file; what is null is told from its content. */
  public record Options(
      @Nullable String sheet,
      @Nullable Charset encoding,
      @Nullable Character separator,
      @Nullable DecimalMark decimal,
      @Nullable DateOrder dateOrder) {
    public static final Options NONE = new Options(null, null, null, null, null);
  }

  /** The mark before a number's fraction. The other may group its thousands. */
  public enum DecimalMark implements Keyword {
    POINT,
    COMMA
  }

  /** The order of a date that is written in numbers alone. */
  public enum DateOrder implements Keyword {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }
}
