package org.cifra.data.load;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cifra.data.table.CellKind;
import org.cifra.data.table.Codes;
import org.cifra.data.table.DateText;
import org.cifra.data.table.NumberText;
import org.cifra.data.table.Table;
import org.cifra.input.Place;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.text.Decimals;

/**
 * One column's cells for some records, which are numbered from 0. Each text is understood once,
 * however many cells have it.
 */
record Field(DataFile file, Table.Column column, int[] rows) {
  String name() {
    return column.name();
  }

  /** Whether the cell stands for a missing value, unless the plan lists it as a code. */
  boolean missing(int record) {
    return column.cells().missing(column.cells().textOf(rows[record]));
  }

  String cell(int record) {
    return column.cells().get(rows[record]);
  }

  Place place(int record) {
    return file.table().place(rows[record]);
  }

  /** NaN where the cell is not a number. */
  double[] numbers() {
    return byText(this::number);
  }

  /** The dates as counts of days; NaN where the cell is not a date. */
  double[] days() {
    return byText(text -> file.notation().day(column, text));
  }

  /** A number made of each cell's time of day, or another where it has none. */
  double[] timesOfDay(ToDoubleFunction<DateText.TimeOfDay> number, double otherwise) {
    return byText(
        text ->
            DateText.timeOfDay(column.cells().texts().get(text))
                .map(number::applyAsDouble)
                .orElse(otherwise));
  }

  /** Whether the file holds the cell as a date, which is then at midnight if it shows no time. */
  boolean typedDate(int record) {
    return column.cells().kind(column.cells().textOf(rows[record])) == CellKind.DATE;
  }

  /** The different cells of the whole column, in an order that tells nothing of the rows'. */
  List<String> held() {
    return column.cells().texts().stream().distinct().sorted().toList();
  }

  List<String> equalAsNumbers(String cell) {
    Codes alone = new Codes(List.of(cell));
    return held().stream()
        .filter(other -> !other.equals(cell) && alone.find(other) != Codes.NONE)
        .toList();
  }

  /** The same column, for every row of its file. */
  Field whole() {
    return new Field(file, column, file.table().subjectRows());
  }

  /** The index of each cell's code. */
  int[] codes(Codes codes) {
    int[] ofText = codes.findEach(column.cells().texts(), this::withPoint);
    int[] found = new int[rows.length];
    Arrays.setAll(found, record -> ofText[column.cells().textOf(rows[record])]);
    return found;
  }

  /** The number of each different cell of the whole column, once. */
  double[] differentNumbers() {
    return ofTexts(this::number);
  }

  private double[] ofTexts(IntToDoubleFunction meaning) {
    return IntStream.range(0, column.cells().texts().size()).mapToDouble(meaning).toArray();
  }

  private double[] byText(IntToDoubleFunction meaning) {
    double[] ofText = ofTexts(meaning);
    double[] values = new double[rows.length];
    Arrays.setAll(values, record -> ofText[column.cells().textOf(rows[record])]);
    return values;
  }

  private double number(int text) {
    return file.notation().number(column, text).orElse(Double.NaN);
  }

  /** A plan's 0.5 is a file's 0,5. */
  private String withPoint(int text) {
    String cell = column.cells().texts().get(text);
    double number =
        cell.indexOf(',') < 0
            ? Double.NaN
            : Double.isNaN(number(text))
                ? NumberText.parse(cell, DataSource.DecimalMark.COMMA).orElse(Double.NaN)
                : number(text);
    return Double.isNaN(number) ? cell : Decimals.plain(number);
  }

  /** Whether any of the records has a cell of this kind. */
  boolean has(CellKind kind) {
    return IntStream.range(0, column.cells().texts().size())
            .anyMatch(text -> column.cells().kind(text) == kind)
        && IntStream.of(rows)
            .anyMatch(row -> column.cells().kind(column.cells().textOf(row)) == kind);
  }

  /** Numbers the different cells in their own order. Case and spacing make no new one. */
  int[] groups() {
    List<String> spelt = column.cells().texts().stream().map(Codes::spelling).toList();
    List<String> sorted = spelt.stream().distinct().sorted().toList();
    int[] ofText =
        spelt.stream().mapToInt(text -> Collections.binarySearch(sorted, text)).toArray();
    return Arrays.stream(rows).map(row -> ofText[column.cells().textOf(row)]).toArray();
  }
}
