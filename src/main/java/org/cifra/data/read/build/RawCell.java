package org.cifra.data.read.build;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.cifra.data.table.CellKind;
import org.cifra.plan.text.Decimals;

/** A cell as a reader finds it. */
public record RawCell(String text, CellKind kind) {
  public static final RawCell EMPTY = new RawCell("", CellKind.TEXT);

  public static final int SECONDS_PER_DAY = 86_400;

  /** Beyond this no count of days is a date. */
  private static final int MOST_DAYS = 3_100_000;

  public static RawCell of(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return new RawCell(text.substring(start, end), CellKind.TEXT);
  }

  public static RawCell of(double number) {
    if (Double.isNaN(number)) {
      return EMPTY;
    }
    boolean plain = Math.abs(number) < 1e21 && (number == 0 || Math.abs(number) > 1e-21);
    return new RawCell(plain ? Decimals.plain(number) : Double.toString(number), CellKind.NUMBER);
  }

  /** A number that is shown as hours and minutes, with the kind that tells its unit. */
  public static RawCell duration(double number, CellKind unit) {
    return Double.isNaN(number) ? EMPTY : new RawCell(of(number).text(), unit);
  }

  /** The date, and the time to the second, that lies so long after the start of another. */
  public static RawCell date(LocalDate origin, double seconds) {
    if (!(Math.abs(seconds / SECONDS_PER_DAY) < MOST_DAYS)) {
      return of(seconds);
    }
    // A fraction of a day is seldom exact, and may fall just short of the second that it means.
    LocalDateTime moment = origin.atStartOfDay().plusSeconds((long) Math.floor(seconds + 5e-4));
    boolean midnight = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    return new RawCell((midnight ? moment.toLocalDate() : moment).toString(), CellKind.DATE);
  }

  /** One of the missing values of SAS and Stata, by its letter; a full stop is the plain one. */
  public static RawCell missing(char letter) {
    return letter == '.' ? EMPTY : of("." + letter);
  }

  public static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }
}
