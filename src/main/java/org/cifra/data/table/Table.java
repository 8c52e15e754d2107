package org.cifra.data.table;

import java.util.List;
import java.util.Optional;
import org.cifra.input.Place;
import org.cifra.plan.InputFile;

/**
 * The cells of a data file, as text.
 *
 * @param how how the file was read, in a phrase
 * @param header the name of every column in the file
 * @param columns only those that were asked for
 * @param clues what all the file's cells show of how it writes numbers and dates
 * @param lines the line, or the row, on which each record starts
 */
public record Table(
    InputFile file,
    Layout layout,
    String how,
    List<String> header,
    List<Column> columns,
    Clues clues,
    int[] lines,
    boolean text) {

  /**
   * A column's cells, trimmed.
   *
   * @param label its label in the file, or empty
   */
  public record Column(int position, String name, String label, TextColumn cells) {}

  public int rows() {
    return lines.length;
  }

  public Place place(int row) {
    return new Place(file.path().toString(), lines[row], text);
  }

  public Optional<Column> column(String name) {
    int position = new Codes(header).find(name);
    return columns.stream().filter(column -> column.position() == position).findFirst();
  }

  /** Whether the name fits several columns, and so none. */
  public boolean repeats(String name) {
    return column(name).isEmpty() && header.stream().filter(name::equalsIgnoreCase).count() > 1;
  }
}
