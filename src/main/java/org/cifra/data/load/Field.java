package org.cifra.data.load;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cifra.data.table.Codes;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Table;
import org.cifra.input.Place;
import org.cifra.plan.DataSource;
import org.cifra.plan.Decimals;

/**
 * One column's cells for some records, which are numbered from 0. Each text is understood once,
 * however many cells have it.
 */
record Field(DataFile file, Table.Column column, int[] rows) {
  String cell(int record) {
    return column.cells().get(rows[record]);
  }

  Place place(int record) {
    return file.table().place(rows[record]);
  }

  /** NaN where the cell is not a number. */
  double[] numbers() {
    return byText(this::number);
  }

  /** The dates as counts of days; NaN where the cell is not a date. */
  double[] days() {
    return byText(
        text ->
            file.notation()
                .date(column.cells().texts().get(text))
                .map(date -> (double) date.toEpochDay())
                .orElse(Double.NaN));
  }

  /** The index of each cell's code. */
  int[] codes(Codes codes) {
    int[] ofText =
        IntStream.range(0, column.cells().texts().size()).map(text -> code(text, codes)).toArray();
    int[] found = new int[rows.length];
    Arrays.setAll(found, record -> ofText[column.cells().textOf(rows[record])]);
    return found;
  }

  private double[] byText(IntToDoubleFunction meaning) {
    double[] ofText =
        IntStream.range(0, column.cells().texts().size()).mapToDouble(meaning).toArray();
    double[] values = new double[rows.length];
    Arrays.setAll(values, record -> ofText[column.cells().textOf(rows[record])]);
    return values;
  }

  private double number(int text) {
    return file.notation().number(column, text).orElse(Double.NaN);
  }

  /** A plan's 0.5 is a file's 0,5. */
  private int code(int text, Codes codes) {
    String cell = column.cells().texts().get(text);
    int found = codes.find(cell);
    if (found != Codes.NONE || cell.indexOf(',') < 0) {
      return found;
    }
    double number =
        Double.isNaN(number(text))
            ? NumberText.parse(cell, DataSource.DecimalMark.COMMA).orElse(Double.NaN)
            : number(text);
    return Double.isNaN(number) ? found : codes.find(Decimals.plain(number));
  }
}
