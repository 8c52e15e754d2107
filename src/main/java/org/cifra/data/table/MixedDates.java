package org.cifra.data.table;

import static org.cifra.input.Fault.quote;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.input.Faults;
import org.cifra.plan.source.DataSource;

/**
 * A spreadsheet that expects the month first turns a typed 03/04/2021 into the wrong date, and
 * keeps 25/04/2021 as text. So where such text stands among date cells, those cannot be trusted.
 */
final class MixedDates {
  private MixedDates() {}

  /**
   * Date cells that no swap could have made, with the order given for the text, clear the column.
   */
  static void check(Table table, Table.Column column, boolean orderGiven, Faults faults) {
    TextColumn cells = column.cells();
    List<String> texts = cells.texts();
    List<LocalDate> typed =
        IntStream.range(0, texts.size())
            .filter(i -> cells.kind(i) == CellKind.DATE)
            .boxed()
            .flatMap(i -> DateText.parse(texts.get(i), DataSource.DateOrder.YEAR_FIRST).stream())
            .toList();
    if (typed.isEmpty()
        || (orderGiven && typed.stream().anyMatch(date -> date.getDayOfMonth() > 12))) {
      return;
    }
    IntStream.range(0, texts.size())
        .filter(i -> cells.kind(i) == CellKind.TEXT && !DateText.fitting(texts.get(i)).isEmpty())
        .findFirst()
        .ifPresent(
            i ->
                faults.add(
                    table.place(cells.firstRowOf(i)),
                    "column "
                        + quote(column.name())
                        + " mixes date cells with text such as "
                        + quote(texts.get(i))
                        + ". The spreadsheet may have swapped day and month in those that it took"
                        + " for dates. Check them against the source, and make every cell of the"
                        + " column a date."));
  }
}
