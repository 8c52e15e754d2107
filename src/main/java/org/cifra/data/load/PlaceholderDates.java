package org.cifra.data.load;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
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
          "1911-11-11",
          "1959-12-31",
          "1960-01-01",
          "1969-12-31",
          "1970-01-01",
          // What 9/9/99, 31/12/99 and 1/1/00 are read as.
          "1999-09-09",
          "1999-12-31",
          "2000-01-01");

  private static final int YEAR = 365;

  /** So many dates close together may all be placeholders. */
  private static final int FEW = 3;

  private PlaceholderDates() {}

  /**
   * Takes and gives counts of days. A date is one if no study can have it; if it is one of a few
   * that lie fifty years from the rest; or if it is an origin, or the turn of a distant year, with
   * no other date within ten years.
   */
  static Set<Long> among(NavigableSet<Long> days) {
    NavigableSet<Long> ordinary = new TreeSet<>(days);
    ordinary.removeIf(day -> impossible(day) || customary(day));
    Set<Long> found = apart(ordinary, 50 * YEAR);
    ordinary.removeAll(found);
    days.stream()
        .filter(day -> impossible(day) || (customary(day) && gap(day, ordinary) > 10 * YEAR))
        .forEach(found::add);
    return found;
  }

  /**
   * The dates that are less sure to be placeholders: a few that lie further from the rest than five
   * years and than the rest span, or a customary one that lies two years from them.
   */
  static Set<Long> doubtfulAmong(NavigableSet<Long> days) {
    NavigableSet<Long> ordinary = new TreeSet<>(days);
    ordinary.removeAll(among(days));
    ordinary.removeIf(PlaceholderDates::customary);
    Set<Long> found = apart(ordinary, 5 * YEAR);
    ordinary.removeAll(found);
    if (ordinary.size() < 10) {
      return Set.of();
    }
    found.removeIf(day -> gap(day, ordinary) <= ordinary.last() - ordinary.first());
    days.stream()
        .filter(day -> customary(day) && gap(day, ordinary) > 2 * YEAR)
        .forEach(found::add);
    return found;
  }

  /** The dates of the small groups that such gaps set apart from a larger one. */
  private static Set<Long> apart(NavigableSet<Long> days, long gap) {
    List<List<Long>> groups = new ArrayList<>();
    long before = 0;
    for (long day : days) {
      if (groups.isEmpty() || day - before > gap) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(day);
      before = day;
    }
    int most = groups.stream().mapToInt(List::size).max().orElse(0);
    return groups.stream()
        .filter(group -> 2 * group.size() <= most && group.size() <= Math.max(FEW, most / 50))
        .flatMap(List::stream)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static long gap(long day, NavigableSet<Long> others) {
    return Stream.of(others.lower(day), others.higher(day))
        .filter(Objects::nonNull)
        .mapToLong(other -> Math.abs(other - day))
        .min()
        .orElse(0);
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
