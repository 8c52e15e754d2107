package org.cifra.data.table;

import static org.cifra.fault.Fault.quote;

import java.util.List;
import java.util.Optional;
import org.cifra.fault.Faults;
import org.cifra.fault.Place;
import org.cifra.fault.Spelling;
import org.cifra.plan.InputFile;
import org.cifra.plan.Name;

/**
 * The text of a data file.
 *
 * @param header the name of every column in the file
 * @param columns only those that were asked for
 * @param lines the line on which each row starts
 */
public record Table(InputFile file, List<String> header, List<Column> columns, int[] lines) {

  /** A column's cells, trimmed; the position is its place in the header. */
  public record Column(int position, String name, List<String> cells) {}

  public int rows() {
    return lines.length;
  }

  public Place place(int row) {
    return new Place(file.path().toString(), lines[row]);
  }

  /** The column that the plan names; if there is none, or two, a fault is noted. */
  public Optional<Column> column(Name name, Faults faults) {
    int position = new Codes(header).find(name.text());
    if (position == Codes.NONE) {
      boolean twice = header.stream().filter(name.text()::equalsIgnoreCase).count() > 1;
      faults.add(
          name.place(),
          twice
              ? repeated(name)
              : "there is no column "
                  + quote(name.text())
                  + " in "
                  + file.name()
                  + ". "
                  + Spelling.advice(name.text(), header));
    }
    return columns.stream().filter(column -> column.position() == position).findFirst();
  }

  private String repeated(Name name) {
    return file.name()
        + " has more than one column "
        + quote(name.text())
        + ". Rename or remove the others.";
  }
}
