package org.cifra.data.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cifra.plan.source.DataSource.DateOrder;

/** Dates as people and programs write them. A time of day is allowed. */
public final class DateText {
  /** A year of two digits is taken to lie in the hundred years from this one, as POSIX has it. */
  public static final int CENTURY_FROM = 1969;

  private static final String TIME =
      "(?:[T"
          + " :]\\s?(?<hour>\\d{1,2})(?::(?<minute>\\d{2})(?::(?<second>\\d{2}))?)?(?:[.,]\\d+)?\\s?(?<half>[AP]M)?\\s?(?:Z|UTC|(?<zone>[+-]\\d{2}):?(?<zoneMinute>\\d{1,2})?)?)?";
  private static final Pattern YEAR_FIRST = date("(\\d{4})[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?");
  private static final Pattern COMPACT = date("((?:19|20)\\d{2}|9999)(\\d{2})(\\d{2})");
  private static final Pattern NUMBERS = date("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?(\\d{4}|\\d{2})");
  private static final Pattern DAY_MONTH =
      date("(\\d{1,2})[-/. ]?([A-Z]{3,9})[-/., ]{0,2}(\\d{4}|\\d{2})");
  private static final Pattern MONTH_DAY = date("([A-Z]{3,9})\\.? (\\d{1,2}),? (\\d{4})");
  private static final Pattern PARTIAL =
      Pattern.compile(
          "(?i)(19|20)\\d{2}([-/.](\\d{1,2}|--?|UNK?|UK|XX)?([-/.](--?|00|UNK?|UK|XX)?)?)?|((UNK?|UK|XX|00|--)[-/."
              + " ]?)?(\\d{1,2}[-/.]|[A-Z]{2,9}[-/. ]?)(19|20)\\d{2}");

  /**
   * A time of day, in seconds.
   *
   * @param ahead how far its clock is ahead of UTC; 0 if it does not say
   */
  public record TimeOfDay(int seconds, int ahead) {}

  private DateText() {}

  private static Pattern date(String pattern) {
    return Pattern.compile(pattern + TIME, Pattern.CASE_INSENSITIVE);
  }

  /** The order matters only for a date in numbers alone that does not start with its year. */
  public static Optional<LocalDate> parse(String cell, DateOrder order) {
    Matcher m = YEAR_FIRST.matcher(Widths.narrow(cell));
    if (m.matches() || m.usePattern(COMPACT).matches()) {
      return of(m.group(1), m.group(2), m.group(3));
    }
    if (m.usePattern(DAY_MONTH).matches()) {
      return of(m.group(3), m.group(2), m.group(1));
    }
    if (m.usePattern(MONTH_DAY).matches()) {
      return of(m.group(3), m.group(1), m.group(2));
    }
    if (!m.usePattern(NUMBERS).matches()) {
      return Optional.empty();
    }
    return switch (order) {
      case DAY_FIRST -> of(m.group(3), m.group(2), m.group(1));
      case MONTH_FIRST -> of(m.group(3), m.group(1), m.group(2));
      case YEAR_FIRST ->
          m.group(1).length() == 2 ? of(m.group(1), m.group(2), m.group(3)) : Optional.empty();
    };
  }

  /** Whether the cell is a date in any order. */
  public static boolean isDate(String cell) {
    return Stream.of(DateOrder.values()).anyMatch(order -> parse(cell, order).isPresent());
  }

  /** Empty if the cell gives none. It may lie past the end of the day, if the cell is wrong. */
  public static Optional<TimeOfDay> timeOfDay(String cell) {
    return Stream.of(YEAR_FIRST, COMPACT, DAY_MONTH, MONTH_DAY, NUMBERS)
        .map(pattern -> pattern.matcher(Widths.narrow(cell)))
        .filter(Matcher::matches)
        .findFirst()
        .filter(m -> m.group("hour") != null)
        .map(DateText::timeOfDay);
  }

  private static TimeOfDay timeOfDay(Matcher m) {
    ToIntFunction<String> part =
        name -> m.group(name) == null ? 0 : Integer.parseInt(m.group(name));
    String half = m.group("half");
    int hour =
        half == null
            ? part.applyAsInt("hour")
            : part.applyAsInt("hour") % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    int sign = String.valueOf(m.group("zone")).startsWith("-") ? -1 : 1;
    return new TimeOfDay(
        3600 * hour + 60 * part.applyAsInt("minute") + part.applyAsInt("second"),
        3600 * part.applyAsInt("zone") + sign * 60 * part.applyAsInt("zoneMinute"));
  }

  /** Whether the cell is a date that lacks its day, or its month as well. */
  public static boolean partial(String cell) {
    return PARTIAL.matcher(cell).matches();
  }

  /** The orders in which the cell is a date; none if the order makes no difference to it. */
  static Set<DateOrder> fitting(String cell) {
    Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    if (cell.length() >= 6
        && Character.isDigit(cell.charAt(0))
        && NUMBERS.matcher(Widths.narrow(cell)).matches()) {
      Arrays.stream(DateOrder.values())
          .filter(order -> parse(cell, order).isPresent())
          .forEach(orders::add);
    }
    return orders;
  }

  static boolean lacksCentury(String cell) {
    return Stream.of(NUMBERS, DAY_MONTH)
        .map(pattern -> pattern.matcher(Widths.narrow(cell)))
        .anyMatch(m -> m.matches() && m.group(3).length() == 2);
  }

  private static Optional<LocalDate> of(String year, String month, String day) {
    int y = Integer.parseInt(year);
    try {
      return Optional.of(
          LocalDate.of(
              year.length() == 4 ? y : CENTURY_FROM + Math.floorMod(y - CENTURY_FROM, 100),
              month(month),
              Integer.parseInt(day)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }
}
