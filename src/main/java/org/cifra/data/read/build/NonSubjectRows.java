package org.cifra.data.read.build;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cifra.data.table.Codes;
import org.cifra.data.table.DateText;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Table;
import org.cifra.data.table.TextColumn;

/** Finds the rows that are no subjects: totals, units, and the header over again. */
public final class NonSubjectRows {
  private static final String TOTALS = "a row of totals or averages";

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iu)((grand|sub)["
              + " -]?)?(totale?s?|sums?|summe|somme|suma|gesamt|ergebnis|totaal|means?|average|median|mittelwert|moyenne|итого|всего|合計|合计|总计)(\\s*[:(].*)?");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?iu)[(\\[].*[)\\]]|(in"
              + " )?(units?|hours|days?|weeks?|months?|years?|yrs?)|[dmy]{1,4}([-/."
              + " ][dmy]{1,4}){2}|[kmµ]?g(/.*)?|[mµu]?mol/l|cm|mm(hg)?|%");

  /** So many labelled rows are kept in mind; with more, the label is a category. */
  private static final int MOST = 1000;

  private final List<String> header;
  private final Map<Integer, String> labelled = new TreeMap<>();
  private int rows;

  /** Whether the first row has nothing but units, in the columns that are used or in others. */
  private boolean onlyUnits;

  /** How many rows start with a cell that ends in a digit, as an id does. */
  private int numbered;

  NonSubjectRows(List<String> header) {
    this.header = header;
  }

  /** What a row is that starts with this cell, if that tells. */
  public static Optional<String> calledBy(String firstCell) {
    return Optional.of(TOTALS).filter(unused -> SUMMARY.matcher(firstCell).matches());
  }

  /** Takes in the next row, by its first cell that is not empty. */
  void see(IntFunction<RawCell> cells) {
    int at = 0;
    String first = "";
    while (first.isEmpty() && at < header.size()) {
      first = cells.apply(at++).text();
    }
    if (rows == 0) {
      List<String> filled =
          IntStream.range(0, header.size())
              .mapToObj(i -> cells.apply(i).text())
              .filter(cell -> !cell.isEmpty())
              .toList();
      onlyUnits = !filled.isEmpty() && filled.stream().allMatch(UNIT.asMatchPredicate());
    }
    if (first.isEmpty() || Character.isDigit(first.charAt(first.length() - 1))) {
      numbered++;
    } else if (labelled.size() < MOST) {
      Optional<String> what =
          first.equals(header.get(at - 1)) && repeatsHeader(cells)
              ? Optional.of("the header over again")
              : calledBy(first);
      what.ifPresent(name -> labelled.put(rows, name));
    }
    rows++;
  }

  private boolean repeatsHeader(IntFunction<RawCell> cells) {
    return header.size() > 1
        && IntStream.range(0, header.size())
            .allMatch(i -> cells.apply(i).text().equals(header.get(i)));
  }

  List<Table.NonSubjectRow> among(List<TextColumn> columns) {
    Map<Integer, String> found = new TreeMap<>(labelled);
    // "Total" is also a kind of operation, so the word counts only among ids or beside a gap.
    if (numbered < 0.8 * (rows - labelled.size())) {
      boolean gaps = columns.stream().anyMatch(column -> emptyOnlyIn(column, labelled.keySet()));
      found.values().removeIf(what -> what.equals(TOTALS) && !gaps);
    }
    if (rows > 3 && addsUp(columns)) {
      found.putIfAbsent(rows - 1, TOTALS);
    }
    if (onlyUnits || (rows > 2 && givesUnits(columns))) {
      found.putIfAbsent(0, "a row of units or descriptions");
    }
    return found.entrySet().stream()
        .map(row -> new Table.NonSubjectRow(row.getKey(), row.getValue()))
        .toList();
  }

  private boolean emptyOnlyIn(TextColumn column, Set<Integer> chosen) {
    return chosen.stream().allMatch(row -> column.get(row).isEmpty())
        && IntStream.range(0, rows)
            .allMatch(row -> chosen.contains(row) || !column.get(row).isEmpty());
  }

  /** Whether the last row has sums, and either nothing else or a gap where no other row has one. */
  private boolean addsUp(List<TextColumn> columns) {
    List<TextColumn> filled =
        columns.stream().filter(column -> !column.get(rows - 1).isEmpty()).toList();
    long sums = filled.stream().filter(this::endsInItsSum).count();
    return sums > 0
        && (sums == filled.size()
            || columns.stream().anyMatch(column -> emptyOnlyIn(column, Set.of(rows - 1))));
  }

  private boolean endsInItsSum(TextColumn column) {
    double last = NumberText.either(column.get(rows - 1));
    double sum = 0;
    int terms = 0;
    for (int row = 0; row < rows - 1 && sum <= last * (1 + 1e-6); row++) {
      double value = NumberText.either(column.get(row));
      sum += value > 0 ? value : 0;
      terms += value > 0 ? 1 : 0;
    }
    return terms >= 3 && Math.abs(sum - last) <= 1e-6 * last;
  }

  /** Whether the first row has words wherever the next have numbers or dates. */
  private boolean givesUnits(List<TextColumn> columns) {
    List<String> words =
        columns.stream()
            .filter(column -> measured(column.get(1)) && measured(column.get(2)))
            .map(column -> column.get(0))
            .filter(cell -> !Codes.meansMissing(cell))
            .toList();
    return columns.stream().noneMatch(column -> measured(column.get(0)))
        && (words.stream().anyMatch(UNIT.asMatchPredicate())
            || words.stream().filter(word -> Character.isLetter(word.charAt(0))).distinct().count()
                > 1);
  }

  private static boolean measured(String cell) {
    return !Double.isNaN(NumberText.either(cell)) || DateText.isDate(cell);
  }
}
