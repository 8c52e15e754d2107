package org.cifra.init;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cifra.data.table.Codes;
import org.cifra.data.table.DateText;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Table;
import org.cifra.plan.DataSource;

/** What a column holds. */
record Profile(String name, String label, List<String> cells, List<String> values, Kind kind) {
  /** Up to so many different values, a column can be a set of categories. */
  private static final int MOST_CATEGORIES = 12;

  /** Numbers with up to so many different values are taken for codes. */
  private static final int MOST_NUMERIC_CODES = 5;

  enum Kind {
    NUMBERS,
    DATES,
    TEXT
  }

  /** The values are the different cells that are not missing, in order. */
  static Profile of(Table.Column column) {
    List<String> values =
        column.cells().stream()
            .distinct()
            .filter(cell -> !Codes.meansMissing(cell))
            .sorted(
                Comparator.comparingDouble(Profile::number)
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    Kind kind = Kind.TEXT;
    if (!values.isEmpty() && values.stream().allMatch(cell -> !Double.isNaN(number(cell)))) {
      kind = Kind.NUMBERS;
    } else if (values.stream().filter(Profile::isDate).count() > values.size() / 2) {
      kind = Kind.DATES;
    }
    return new Profile(column.name(), column.label(), column.cells(), values, kind);
  }

  static double number(String cell) {
    return NumberText.parse(cell, DataSource.DecimalMark.POINT)
        .orElseGet(() -> NumberText.parse(cell, DataSource.DecimalMark.COMMA).orElse(Double.NaN));
  }

  private static boolean isDate(String cell) {
    return Arrays.stream(DataSource.DateOrder.values())
        .anyMatch(order -> DateText.parse(cell, order).isPresent());
  }

  /** Whether the whole name matches, in any case. */
  boolean named(String pattern) {
    return name.matches("(?i)" + pattern);
  }

  boolean complete() {
    return cells.stream().noneMatch(Codes::meansMissing);
  }

  boolean fewValues() {
    return kind != Kind.DATES && !values.isEmpty() && values.size() <= MOST_CATEGORIES;
  }

  boolean categorical() {
    return fewValues()
        && values.size() > 1
        && (kind == Kind.TEXT || values.size() <= MOST_NUMERIC_CODES);
  }

  boolean continuous() {
    return kind == Kind.NUMBERS && values.size() > MOST_NUMERIC_CODES;
  }
}
