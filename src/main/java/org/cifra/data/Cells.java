package org.cifra.data;

import static org.cifra.fault.Fault.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Table;
import org.cifra.fault.Faults;
import org.cifra.fault.Spelling;
import org.cifra.plan.Decimals;
import org.cifra.plan.Name;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of some rows into numbers and levels. A bad cell is noted as a fault, with its
 * line and subject, and given a stand-in so that the checks can go on.
 */
final class Cells {
  /** So many kinds of bad value are named in a column; a wrong column would fill the screen. */
  private static final int MOST_VALUES = 10;

  private static final int MOST_SUBJECTS = 5;

  private final Table table;
  private final Table.@Nullable Column subject;
  private final int[] rows;
  private final Faults faults;

  Cells(Table table, Table.@Nullable Column subject, int[] rows, Faults faults) {
    this.table = table;
    this.subject = subject;
    this.rows = rows;
    this.faults = faults;
  }

  /** Times, which can be neither missing nor negative. */
  double[] times(Name name) {
    return numbers(name, true);
  }

  double[] numbers(Name name) {
    return numbers(name, false);
  }

  private double[] numbers(Name name, boolean time) {
    double[] numbers = new double[rows.length];
    read(
        name,
        (i, cell) -> {
          double number = Decimals.parse(cell).orElse(Double.NaN);
          boolean good = time ? number >= 0 : !Double.isNaN(number) || Codes.meansMissing(cell);
          numbers[i] = good ? number : 0;
          return good;
        },
        cell ->
            time
                ? timeProblem(cell)
                : "which is not a number. Correct it or leave it empty; if the column holds"
                    + " categories, give the covariate \"levels\".");
    return numbers;
  }

  private static String timeProblem(String cell) {
    if (Codes.meansMissing(cell)) {
      return "but every subject needs a time. Fill it in, or leave the subject out by a"
          + " population.";
    }
    return Decimals.parse(cell).isPresent()
        ? "but a time cannot be negative. Correct it."
        : "which is not a number. Give the time as a plain number, such as 12.5.";
  }

  /**
   * The index of each cell's code.
   *
   * @param required whether a missing value is a fault
   * @param declaredIn the plan's keys that list the codes
   */
  int[] codes(Name name, List<String> codes, boolean required, String declaredIn) {
    Codes known = new Codes(codes);
    int[] indices = new int[rows.length];
    read(
        name,
        (i, cell) -> {
          indices[i] = known.find(cell);
          return indices[i] != Codes.NONE || (!required && Codes.meansMissing(cell));
        },
        cell ->
            Codes.meansMissing(cell)
                ? "but every subject needs one. Fill it in, or leave the subject out by a"
                    + " population."
                : "which the plan does not declare. Add it to "
                    + declaredIn
                    + ", or correct the data. The plan has "
                    + Spelling.list(codes)
                    + ".");
    return indices;
  }

  /** Checks that every row has a subject of its own. */
  void checkSubjects(Name name) {
    Map<String, Integer> first = new HashMap<>();
    read(
        name,
        (i, cell) -> !cell.isEmpty() && first.putIfAbsent(cell, rows[i]) == null,
        cell ->
            cell.isEmpty()
                ? "but every row needs a subject. Fill it in."
                : "as it has on line "
                    + table.place(first.getOrDefault(cell, 0)).line()
                    + ". Keep one row for each subject.");
  }

  private interface CellReader {
    /** Takes in a cell, and says whether it was good. */
    boolean accept(int index, String cell);
  }

  private void read(Name name, CellReader reader, UnaryOperator<String> problem) {
    table.column(name, faults).ifPresent(column -> read(column, reader, problem));
  }

  private void read(Table.Column column, CellReader reader, UnaryOperator<String> problem) {
    Map<String, List<Integer>> bad = new LinkedHashMap<>();
    List<Integer> further = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      String cell = column.cells().get(rows[i]);
      if (!reader.accept(i, cell)) {
        boolean named = bad.size() < MOST_VALUES || bad.containsKey(cell);
        (named ? bad.computeIfAbsent(cell, unused -> new ArrayList<>()) : further).add(rows[i]);
      }
    }
    String subjectOfMessage = "column " + quote(column.name()) + " has ";
    bad.forEach(
        (cell, where) -> {
          String value = cell.isEmpty() ? "no value" : quote(cell);
          faults.add(
              table.place(where.get(0)),
              subjectOfMessage + value + whose(where, column) + ", " + problem.apply(cell));
        });
    if (!further.isEmpty()) {
      faults.add(
          table.place(further.get(0)),
          subjectOfMessage
              + "other bad values in "
              + further.size()
              + " more rows from here on. Check that it is the right column.");
    }
  }

  private String whose(List<Integer> where, Table.Column column) {
    Table.Column ids = column.equals(subject) ? null : subject;
    if (ids == null && where.size() == 1) {
      return "";
    }
    String some =
        where.stream()
            .limit(MOST_SUBJECTS)
            .map(
                row -> ids == null ? String.valueOf(table.place(row).line()) : ids.cells().get(row))
            .collect(Collectors.joining(", "));
    String noun =
        ids == null ? " on lines " : where.size() == 1 ? " for subject " : " for subjects ";
    return noun
        + some
        + (where.size() > MOST_SUBJECTS ? " and " + (where.size() - MOST_SUBJECTS) + " more" : "");
  }
}
