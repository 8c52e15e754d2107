package org.cifra.data.table;

import java.util.List;
import java.util.stream.IntStream;

/** Tells a file without a header, whose first subject's cells stand where the names should. */
public final class Headers {
  /** It quotes no cell, as one may be that subject's arm. */
  public static final String LACKING =
      "the file has no header: its first row looks like a subject's. Add a row above it with the"
          + " name of each column.";

  private Headers() {}

  /** Other formats keep the names apart from the rows. */
  public static boolean canBeLacking(Table table) {
    return table.layout().kind() == Layout.Kind.TEXT
        || table.layout().kind() == Layout.Kind.WORKBOOK;
  }

  /** For a table that has all its columns. */
  public static boolean lacking(Table table) {
    int[] rows = IntStream.of(table.subjectRows()).limit(100).toArray();
    List<String> overNumbers =
        table.columns().stream()
            .filter(
                column ->
                    2 * IntStream.of(rows).filter(row -> measured(column.cells().get(row))).count()
                        > rows.length)
            .map(Table.Column::name)
            .toList();
    boolean recurs =
        table.columns().stream()
            .anyMatch(
                column ->
                    IntStream.of(rows)
                        .anyMatch(row -> column.cells().get(row).equals(column.name())));
    long measured = overNumbers.stream().filter(Headers::measured).count();
    return canBeLacking(table)
        && (measured > 0
            ? recurs
                || overNumbers.stream().allMatch(name -> measured(name) || Codes.meansMissing(name))
            : recurs && overNumbers.stream().allMatch(Codes::meansMissing));
  }

  private static boolean measured(String cell) {
    return !Double.isNaN(NumberText.either(cell)) || DateText.isDate(cell);
  }
}
