package org.cifra.data.table;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cifra.input.Place;
import org.cifra.input.Warning;
import org.cifra.plan.source.InputFile;
import org.cifra.stats.Rows;

/**
 * The cells of a data file, as text.
 *
 * @param how how the file was read, in a phrase
 * @param header the name of every column in the file
 * @param columns only those that were asked for
 * @param clues what all the file's cells show of how it writes numbers and dates
 * @param lines the line, or the row, on which each record starts
 * @param nonSubjectRows the records that are no subjects
 * @param warnings of cells that may not be what they seem
 */
public record Table(
    InputFile file,
    Layout layout,
    String how,
    List<String> header,
    List<Column> columns,
    Clues clues,
    int[] lines,
    boolean text,
    List<NonSubjectRow> nonSubjectRows,
    List<Warning> warnings) {

  /**
   * A column's cells, trimmed.
   *
   * @param label its label in the file, or empty
   * @param valueLabels the file's label for each code that has one
   */
  public record Column(
      int position, String name, String label, Map<String, String> valueLabels, TextColumn cells) {}

  /**
   * A record that is no subject.
   *
   * @param what such as "a row of totals"
   */
  public record NonSubjectRow(int row, String what) {}

  /** Every record that is a subject. */
  public int[] subjectRows() {
    BitSet aside = new BitSet();
    nonSubjectRows.forEach(one -> aside.set(one.row));
    return Rows.where(rows(), row -> !aside.get(row));
  }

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
