package org.cifra.init;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.table.DateText;
import org.cifra.data.table.NumberText;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.source.DataSource;

/** Tells the unit of a column of times from two columns of dates that span them. */
final class UnitByDates {
  private UnitByDates() {}

  /** The one unit in which nearly all these rows' times agree with their dates. */
  static Optional<TimeUnit> of(Profile time, Profile start, Profile end, int[] rows) {
    int[] sample = Arrays.copyOf(rows, Math.min(rows.length, 200));
    List<TimeUnit> fitting =
        Stream.of(TimeUnit.values())
            .filter(
                unit ->
                    IntStream.of(sample)
                            .filter(
                                i -> {
                                  double days = day(end.cells().get(i)) - day(start.cells().get(i));
                                  return Math.abs(
                                          NumberText.either(time.cells().get(i)) * unit.days()
                                              - days)
                                      <= 1 + 0.05 * days;
                                })
                            .count()
                        >= 0.8 * sample.length)
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  private static double day(String cell) {
    return DateText.parse(cell, DataSource.DateOrder.DAY_FIRST)
        .map(date -> (double) date.toEpochDay())
        .orElse(Double.NaN);
  }
}
