package org.cifra.data.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cifra.plan.DataSource.DateOrder;

/** Dates as people and programs write them. A time of day is allowed, and ignored. */
public final class DateText {
  /** A year of two digits is taken to lie in the hundred years from this one, as POSIX has it. */
  public static final int CENTURY_FROM = 1969;

  private static final String TIME =
      "(?:[T"
          + " :]\\s?\\d{1,2}(?::\\d{2}){0,2}(?:[.,]\\d+)?\\s?(?:[AP]M)?\\s?(?:Z|UTC|[+-]\\d{2}:?\\d{0,2})?)?";
  private static final Pattern YEAR_FIRST = date("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
  private static final Pattern COMPACT = date("((?:19|20)\\d{2})(\\d{2})(\\d{2})");
  private static final Pattern NUMBERS = date("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?(\\d{4}|\\d{2})");
  private static final Pattern DAY_MONTH =
      date("(\\d{1,2})[-/. ]?([A-Z]{3,9})[-/., ]{0,2}(\\d{4}|\\d{2})");
  private static final Pattern MONTH_DAY = date("([A-Z]{3,9})\\.? (\\d{1,2}),? (\\d{4})");
  private static final Pattern PARTIAL =
      Pattern.compile(
          "(?i)(19|20)\\d{2}([-/.](\\d{1,2}|--?|UNK?|UK|XX)?([-/.](--?|00|UNK?|UK|XX)?)?)?|((UNK?|UK|XX|00|--)[-/."
              + " ]?)?(\\d{1,2}[-/.]|[A-Z]{2,9}[-/. ]?)(19|20)\\d{2}");

  private DateText() {}

  private static Pattern date(String pattern) {
    return Pattern.compile(pattern + TIME, Pattern.CASE_INSENSITIVE);
  }

  /** The order matters only for a date in numbers alone that does not start with its year. */
  public static Optional<LocalDate> parse(String cell, DateOrder order) {
    Matcher m = YEAR_FIRST.matcher(cell);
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

  /** Whether the cell is a date that lacks its day, or its month as well. */
  public static boolean partial(String cell) {
    return PARTIAL.matcher(cell).matches();
  }

  /** The orders in which the cell is a date; none if the order makes no difference to it. */
  static Set<DateOrder> fitting(String cell) {
    Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    if (cell.length() >= 6
        && Character.isDigit(cell.charAt(0))
        && NUMBERS.matcher(cell).matches()) {
      Arrays.stream(DateOrder.values())
          .filter(order -> parse(cell, order).isPresent())
          .forEach(orders::add);
    }
    return orders;
  }

  static boolean lacksCentury(String cell) {
    return Stream.of(NUMBERS, DAY_MONTH)
        .map(pattern -> pattern.matcher(cell))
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
