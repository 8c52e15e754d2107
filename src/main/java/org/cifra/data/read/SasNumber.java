package org.cifra.data.read;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a SAS number stands for. Only its format says that it is a date. */
enum SasNumber {
  PLAIN(0),
  DATE(1),
  DATETIME(86_400);

  private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);
  private static final int MOST_DAYS = 2_900_000;
  private static final Pattern DATETIMES =
      Pattern.compile(
          "DATETIME|DATEAMPM|MDYAMPM|(E|B|IS)8601(DT|DN|DZ|DX|LX)|NLDATM.*|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|EURDFDT");
  private static final Pattern DATES =
      Pattern.compile(
          "DATE|(YYMMDD|MMDDYY|DDMMYY|YYMM|MMYY)[BCDNPS]?|(E|B|IS)8601DA|(WORD|WEEK)DAT[EX]|MONYY|YYMON|JULIAN|NLDATE.*|EURDF(DD|DE|MY|WDX|WKX)");

  private final int perDay;

  SasNumber(int perDay) {
    this.perDay = perDay;
  }

  /** The format may have its width, as in "DATE9.". */
  static SasNumber withFormat(String format) {
    String name = format.strip().toUpperCase(Locale.ROOT).replaceFirst("\\d{0,5}(\\.\\d*)?$", "");
    if (DATETIMES.matcher(name).matches()) {
      return DATETIME;
    }
    return DATES.matcher(name).matches() ? DATE : PLAIN;
  }

  RawCell cell(double value) {
    boolean date = this != PLAIN && Math.abs(value / perDay) < MOST_DAYS;
    return date
        ? RawCell.of(ORIGIN.plusDays((long) Math.floor(value / perDay)).toString())
        : RawCell.of(value);
  }
}
