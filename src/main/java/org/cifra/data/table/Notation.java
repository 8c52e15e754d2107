package org.cifra.data.table;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.input.Faults;
import org.cifra.input.Place;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.source.DataSource.DateOrder;
import org.cifra.plan.source.DataSource.DecimalMark;
import org.cifra.plan.text.Decimals;

/**
 * How one file writes numbers and dates.
 *
 * <p>Each is decided once for the whole file: by the plan; or else by the columns that are used,
 * the way that reads most of their cells; or else by the other columns. If it is still open, and it
 * matters, that is a fault.
 *
 * @param how a phrase for each decision that mattered
 */
public record Notation(DecimalMark mark, DateOrder order, List<String> how) {

  public static Notation of(
      Table table,
      DataSource.Options options,
      List<Table.Column> numbers,
      List<Table.Column> dates,
      Faults faults) {
    Tally<DecimalMark> marks = tally(DecimalMark.values(), numbers, NumberText::fitting);
    Tally<DateOrder> orders = tally(DateOrder.values(), dates, DateText::fitting);
    List<DecimalMark> mark =
        options.decimal() != null
            ? List.of(options.decimal())
            : marks(table, numbers, marks.best());
    List<DateOrder> order =
        options.dateOrder() != null
            ? List.of(options.dateOrder())
            : table.clues().orders.best(orders.best());
    Optional<Found> number =
        mark.size() == 1
            ? Optional.empty()
            : find(table, numbers, cell -> differs(mark, way -> NumberText.parse(cell, way)));
    Optional<Found> date =
        order.size() == 1
            ? Optional.empty()
            : find(table, dates, cell -> differs(order, way -> DateText.parse(cell, way)));
    number.ifPresent(
        found ->
            found.fault(
                faults,
                "the file's numbers can be read with a decimal point or a decimal comma",
                "\"decimal: point\" or \"decimal: comma\""));
    date.ifPresent(
        found ->
            found.fault(
                faults,
                "the file's dates can be read in more than one order",
                order.stream()
                    .map(way -> "\"date-format: " + way.keyword() + "\"")
                    .collect(Collectors.joining(" or "))));
    dates.forEach(column -> MixedDates.check(table, column, options.dateOrder() != null, faults));
    List<String> how = new ArrayList<>();
    if (!marks.isEmpty()) {
      how.add("decimal " + mark.get(0).keyword());
    }
    if (!orders.isEmpty()) {
      how.add("dates " + order.get(0).keyword().replace('-', ' '));
    }
    if (find(table, dates, DateText::lacksCentury).isPresent()) {
      how.add(
          "two-digit years as " + DateText.CENTURY_FROM + " to " + (DateText.CENTURY_FROM + 99));
    }
    return new Notation(mark.get(0), order.get(0), how);
  }

  /** Whoever separates cells by commas rarely writes a thousand as 1.000. */
  private static List<DecimalMark> marks(
      Table table, List<Table.Column> numbers, List<DecimalMark> open) {
    List<DecimalMark> likely = table.clues().marks.best(open);
    if (table.clues().commaSeparated
        && open.size() > 1
        && find(table, numbers, cell -> cell.contains(",")).isEmpty()) {
      return likely.contains(DecimalMark.POINT) ? List.of(DecimalMark.POINT) : open;
    }
    return likely.size() > 1 ? byScale(numbers).map(List::of).orElse(likely) : likely;
  }

  /**
   * The mark on which all the columns that have such cells agree, going by the size of their
   * numbers.
   */
  private static Optional<DecimalMark> byScale(List<Table.Column> numbers) {
    List<Optional<DecimalMark>> marks =
        numbers.stream()
            .map(column -> untyped(column).mapToObj(column.cells().texts()::get).toList())
            .filter(cells -> cells.stream().anyMatch(cell -> NumberText.fitting(cell).size() > 1))
            .map(NumberText::groupingThousands)
            .distinct()
            .toList();
    return marks.size() == 1 ? marks.get(0) : Optional.empty();
  }

  /** One of a column's texts as a number. */
  public OptionalDouble number(Table.Column column, int text) {
    String cell = column.cells().texts().get(text);
    return switch (column.cells().kind(text)) {
      case TEXT -> NumberText.parse(cell, mark);
      case NUMBER, DAYS, SECONDS -> Decimals.parse(cell);
      case DATE, DECLARED_MISSING -> OptionalDouble.empty();
    };
  }

  /** One of a column's texts as a count of days from 1970; NaN if it is no date. */
  public double day(Table.Column column, int text) {
    return column.cells().missing(text)
        ? Double.NaN
        : DateText.parse(column.cells().texts().get(text), order)
            .map(date -> (double) date.toEpochDay())
            .orElse(Double.NaN);
  }

  private static <W extends Enum<W>> Tally<W> tally(
      W[] ways, List<Table.Column> columns, Function<String, Set<W>> fitting) {
    Tally<W> tally = new Tally<>(ways);
    for (Table.Column column : columns) {
      int[] counts = column.cells().counts();
      untyped(column)
          .forEach(
              text -> tally.count(fitting.apply(column.cells().texts().get(text)), counts[text]));
    }
    return tally;
  }

  private static <W> boolean differs(List<W> ways, Function<W, Object> reading) {
    return ways.stream().map(reading).distinct().count() > 1;
  }

  private static Optional<Found> find(
      Table table, List<Table.Column> columns, Predicate<String> test) {
    for (Table.Column column : columns) {
      TextColumn cells = column.cells();
      OptionalInt first =
          untyped(column).filter(text -> test.test(cells.texts().get(text))).findFirst();
      if (first.isPresent()) {
        return Optional.of(
            new Found(
                // A cell that recurs may be a dose, and its line would then tell a subject's arm.
                cells.counts()[first.getAsInt()] > 2
                    ? Place.of(table.place(0).file())
                    : table.place(cells.firstRowOf(first.getAsInt())),
                column.name(),
                cells.texts().get(first.getAsInt())));
      }
    }
    return Optional.empty();
  }

  private static IntStream untyped(Table.Column column) {
    return IntStream.range(0, column.cells().texts().size())
        .filter(text -> column.cells().kind(text) == CellKind.TEXT);
  }

  private record Found(Place place, String column, String cell) {
    void fault(Faults faults, String problem, String keys) {
      faults.add(
          place,
          "column "
              + quote(column)
              + " has "
              + quote(cell)
              + ", and "
              + problem
              + ". Say which in the plan, beside this \"file\": "
              + keys
              + ".");
    }
  }
}
