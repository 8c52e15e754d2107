package org.cifra.data.load;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the dates that stand for no date, such as 9999-12-31, among those of a file. */
final class PlaceholderDates {
  /** Where the calendars of Excel, SAS, Stata, Unix and databases start, and the day before. */
  private static final Set<String> ORIGINS =
      Set.of(
          "1753-01-01",
          "1800-01-01",
          "1899-12-30",
          "1899-12-31",
          "1900-01-01",
          "1901-01-01",
          "1904-01-01",
          "1959-12-31",
          "1960-01-01",
          "1969-12-31",
          "1970-01-01");

  private static final int YEAR = 365;

  private PlaceholderDates() {}

  /**
   * Takes and gives counts of days. A date is one if no study can have it; if it is an origin, or
   * the turn of a distant year, with no other date within ten years; or if it has none within
   * fifty.
   */
  static Set<Long> among(NavigableSet<Long> days) {
    NavigableSet<Long> ordinary = new TreeSet<>(days);
    ordinary.removeIf(day -> impossible(day) || customary(day));
    Set<Long> found = new HashSet<>();
    for (long day : days) {
      long gap =
          Stream.of(ordinary.lower(day), ordinary.higher(day))
              .filter(Objects::nonNull)
              .mapToLong(other -> Math.abs(other - day))
              .min()
              .orElse(0);
      if (impossible(day)
          || (customary(day) ? gap > 10 * YEAR : gap > 50 * YEAR && ordinary.size() > 2)) {
        found.add(day);
      }
    }
    return found;
  }

  private static boolean impossible(long day) {
    int year = LocalDate.ofEpochDay(day).getYear();
    return year < 1600 || year >= 2500;
  }

  private static boolean customary(long day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    return ORIGINS.contains(date.toString())
        || (date.getYear() >= 2049
            && (date.getDayOfYear() == 1 || date.plusDays(1).getDayOfYear() == 1));
  }
}
