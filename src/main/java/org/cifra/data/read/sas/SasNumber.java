package org.cifra.data.read.sas;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.table.CellKind;

/** What a SAS number stands for. Only its format says that it is a date. */
public enum SasNumber {
  PLAIN,
  DATE,
  DATETIME,
  TIME;

  private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);

  private static final Pattern DATETIMES =
      Pattern.compile(
          "DATETIME|DATEAMPM|MDYAMPM|(E|B|IS)8601(DT|DN|DZ|DX|LX)|NLDATM.*|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|EURDFDT");
  private static final Pattern DATES =
      Pattern.compile(
          "DATE|(YYMMDD|MMDDYY|DDMMYY|YYMM|MMYY)[BCDNPS]?|(E|B|IS)8601DA|(WORD|WEEK)DAT[EX]|MONYY|YYMON|JULIAN|NLDATE.*|EURDF(DD|DE|MY|WDX|WKX)");

  private static final Pattern TIMES =
      Pattern.compile("TIME|TIMEAMPM|TOD|HHMM|HOUR|MMSS|(E|B|IS)8601TM");

  /** The format may have its width, as in "DATE9.". */
  public static SasNumber withFormat(String format) {
    String name = format.strip().toUpperCase(Locale.ROOT).replaceFirst("\\d{0,5}(\\.\\d*)?$", "");
    if (DATETIMES.matcher(name).matches()) {
      return DATETIME;
    }
    if (TIMES.matcher(name).matches()) {
      return TIME;
    }
    return DATES.matcher(name).matches() ? DATE : PLAIN;
  }

  public RawCell cell(double value) {
    return switch (this) {
      case TIME -> RawCell.duration(value, CellKind.SECONDS);
      case PLAIN -> RawCell.of(value);
      case DATE -> RawCell.date(ORIGIN, value * RawCell.SECONDS_PER_DAY);
      case DATETIME -> RawCell.date(ORIGIN, value);
    };
  }
}
