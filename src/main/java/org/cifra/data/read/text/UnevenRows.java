package org.cifra.data.read.text;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cifra.data.read.build.NonSubjectRows;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.input.Plural;

/**
 * The rows that have more or fewer cells than the header. Many that are nearly right may be those
 * of one arm, whose name holds a separator, and so their lines are not given.
 */
final class UnevenRows {
  private static final int MOST_NAMED = 10;

  private final TableBuilder table;
  private final int width;
  private final String separators;
  private final Map<Integer, String> first = new TreeMap<>();
  private int even;
  private int nearlyEven;

  UnevenRows(TableBuilder table, int width, String separators) {
    this.table = table;
    this.width = width;
    this.separators = separators;
  }

  void seeEven() {
    even++;
  }

  void see(RowScanner row) {
    Optional<String> what = NonSubjectRows.calledBy(row.cell(0).text());
    nearlyEven += what.isEmpty() && 2 * row.size() > width ? 1 : 0;
    if (first.size() < MOST_NAMED) {
      first.put(
          row.line(),
          what.map(name -> "this is " + name + ", not a subject. Remove it from the file.")
              .orElse(
                  "this row has "
                      + Plural.of(row.size(), "cell")
                      + ", and the header has "
                      + width
                      + ". "
                      + remedy()));
    }
  }

  void report() {
    if (nearlyEven > 2 && even > 2 && nearlyEven > even / 10) {
      throw table.refusal(
          "many rows have more or fewer cells than the header's "
              + width
              + ". "
              + remedy()
              + " No row is named, as they could be those of one arm.");
    }
    first.forEach(table::fault);
  }

  private String remedy() {
    return "Separate cells by "
        + separators
        + ", put quotes around a cell that holds one, and remove any notes below the data.";
  }
}
