package org.cifra.data.read.build;

import org.cifra.data.table.TextColumn;

/** A row of text whose cells can go to their columns without a String being made of each. */
public interface TextRow {
  /** The line on which the row starts. */
  int line();

  RawCell cell(int index);

  /** Adds a cell to a column, and gives its length. */
  int appendTo(TextColumn column, int index);
}
