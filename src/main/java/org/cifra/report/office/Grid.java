package org.cifra.report.office;

import java.util.List;

/**
 * One part of a table, as rows of boxes.
 *
 * @param widths of its columns, in twips
 */
public record Grid(String title, List<Long> widths, List<Row> rows) implements Piece {
  /** A header's rows repeat after a page break. */
  public record Row(boolean header, List<Box> boxes) {}

  /** A cell across some columns, and whether it is ruled above and below. */
  public record Box(int columns, boolean above, boolean below, Paragraph text) {}

  /** Where a column starts, in twips. */
  public long edge(int column) {
    return widths.stream().limit(column).mapToLong(Long::longValue).sum();
  }
}
