package org.cifra.report.rtf;

import org.cifra.report.office.Grid;

/** A grid as RTF rows. */
final class RtfTable {
  private static final String RULE = "\\brdrs\\brdrw12";

  private RtfTable() {}

  static String of(Grid grid) {
    StringBuilder rtf = new StringBuilder();
    for (Grid.Row row : grid.rows()) {
      rtf.append("\\trowd\\trgaph0\\trkeep").append(row.header() ? "\\trhdr" : "");
      int column = 0;
      for (Grid.Box box : row.boxes()) {
        column += box.columns();
        rtf.append("\\clvertalb")
            .append(box.above() ? "\\clbrdrt" + RULE : "")
            .append(box.below() ? "\\clbrdrb" + RULE : "")
            .append("\\cellx")
            .append(grid.edge(column));
      }
      row.boxes().forEach(box -> rtf.append('\n').append(RtfParagraph.cell(box.text())));
      rtf.append("\\row\n");
    }
    return rtf.toString();
  }
}
