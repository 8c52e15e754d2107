package org.cifra.data.load;

import org.cifra.data.table.Codes;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Table;
import org.cifra.input.Place;
import org.cifra.plan.DataSource;
import org.cifra.plan.Decimals;

/** One column's cells for some records, which are numbered from 0. */
record Field(DataFile file, Table.Column column, int[] rows) {
  String cell(int record) {
    return column.cells().get(rows[record]);
  }

  Place place(int record) {
    return file.table().place(rows[record]);
  }

  /** NaN if the cell is not a number. */
  double number(int record) {
    return file.notation().number(column, rows[record]).orElse(Double.NaN);
  }

  /** The date as a count of days; NaN if the cell is not a date. */
  double day(int record) {
    return file.notation()
        .date(cell(record))
        .map(date -> (double) date.toEpochDay())
        .orElse(Double.NaN);
  }

  /** The index of the cell's code. A plan's 0.5 is a file's 0,5. */
  int code(int record, Codes codes) {
    int found = codes.find(cell(record));
    if (found != Codes.NONE || cell(record).indexOf(',') < 0) {
      return found;
    }
    double number =
        Double.isNaN(number(record))
            ? NumberText.parse(cell(record), DataSource.DecimalMark.COMMA).orElse(Double.NaN)
            : number(record);
    return Double.isNaN(number) ? found : codes.find(Decimals.plain(number));
  }
}
