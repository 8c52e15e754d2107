package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.cifra.data.table.CellKind;
import org.cifra.data.table.Codes;
import org.cifra.data.table.DateText;
import org.cifra.input.Spelling;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.Name;
import org.cifra.stats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of some records into numbers, dates and levels. A bad cell is noted as a fault,
 * with its place and subject, and read as missing so that the checks can go on.
 */
record Cells(Records records) {
  private static final String FILL_IN = "Fill it in, or leave the subject out by a population.";

  /** Takes in a record's cell, and gives its problem if it has one. */
  interface Check {
    @Nullable String problem(Field field, int record);
  }

  void check(Name name, Check check) {
    records
        .field(name)
        .ifPresent(
            field -> {
              CellFaults bad = new CellFaults(records, field);
              for (int i = 0; i < records.size(); i++) {
                String problem = check.problem(field, i);
                if (problem != null) {
                  bad.add(i, problem);
                }
              }
              bad.report(name.place());
            });
  }

  double[] numbers(Name name) {
    records.field(name).ifPresent(field -> Thousands.warn(records, field));
    return read(
        name,
        false,
        Field::numbers,
        cell ->
            "which is not a number. Correct it or leave it empty; if the column holds categories,"
                + " give the covariate \"levels\".");
  }

  /** Times since entry, which cannot be negative. */
  double[] times(Name name, boolean required) {
    double[] times =
        read(
            name,
            required,
            field -> Arrays.stream(field.numbers()).map(t -> t >= 0 ? t : Double.NaN).toArray(),
            Cells::timeProblem);
    records
        .field(name)
        .ifPresent(
            field -> {
              checkDurations(name, field);
              Thousands.warn(records, field);
              PlaceholderValues.warnOfTimes(records, field, times);
            });
    return times;
  }

  /** A cell that shows 36:00 holds 1.5 in a workbook, and 129600 in a file of SAS or SPSS. */
  private void checkDurations(Name name, Field field) {
    TimeUnit unit =
        records.endpoint().map(endpoint -> endpoint.time().unit()).orElse(TimeUnit.DAYS);
    String has =
        "column "
            + quote(field.name())
            + " of "
            + field.file().name()
            + " has cells that are shown as durations, such as 36:00, and hold ";
    if (field.has(CellKind.SECONDS)) {
      records
          .complaints()
          .faults()
          .add(
              name.place(),
              has
                  + "seconds, but the plan takes them as "
                  + unit.keyword()
                  + ". Divide them by 3600 in a column of plain numbers, and give \"unit:"
                  + " hours\".");
    } else if (field.has(CellKind.DAYS) && unit != TimeUnit.DAYS) {
      records
          .complaints()
          .faults()
          .add(
              name.place(),
              has
                  + "days, but the plan takes them as "
                  + unit.keyword()
                  + ". Give \"unit: days, report: "
                  + unit.keyword()
                  + "\".");
    }
  }

  /** Dates, as counts of days. */
  double[] days(Name name, boolean required) {
    double[] days = read(name, required, Field::days, Cells::dateProblem);
    check(
        name,
        (field, i) -> {
          if (Double.isNaN(days[i]) || !field.file().placeholders().contains((long) days[i])) {
            return null;
          }
          days[i] = Double.NaN;
          return "which lies so far from the other dates that it must stand for no date, or be a"
              + " slip. "
              + (required ? "Give the true date." : "Give the true date, or leave the cell empty.");
        });
    records
        .field(name)
        .ifPresent(
            field ->
                records.warn(
                    field,
                    Rows.where(
                        days.length,
                        i ->
                            !Double.isNaN(days[i])
                                && field.file().outlying().contains((long) days[i])),
                    count ->
                        "column "
                            + quote(field.name())
                            + " has a date years away from all the others for "
                            + count
                            + ", and it is analysed as a true date.",
                    "If it stands for unknown, or is a slip, give the true date"));
    return days;
  }

  private static String timeProblem(String cell) {
    if (cell.matches("[-−][\\d.,]+")) {
      return "but a time cannot be negative. Correct it.";
    }
    return DateText.isDate(cell)
        ? "which is a date. To use dates, name the date of entry as \"from\" in the endpoint's"
            + " \"time\"."
        : "which is not a number. Give the time as a plain number, such as 12.5.";
  }

  private static String dateProblem(String cell) {
    if (DateText.partial(cell)) {
      return "which is a partial date. Complete it as the analysis plan lays down: Cifra never"
          + " guesses a day.";
    }
    return Decimals.parse(cell).isPresent()
        ? "which is a number, not a date. Give the column a date format; or, if it holds times"
            + " since entry, use \"column\" and \"unit\" without \"from\"."
        : "which is not a date, or not in the order of the file's other dates. Write it as"
            + " 2021-01-04.";
  }

  private double[] read(
      Name name,
      boolean required,
      Function<Field, double[]> parser,
      UnaryOperator<String> problem) {
    double[] values =
        records
            .field(name)
            .map(parser)
            .orElseGet(
                () -> DoubleStream.generate(() -> Double.NaN).limit(records.size()).toArray());
    check(
        name,
        (field, i) -> {
          if (!Double.isNaN(values[i])) {
            return null;
          }
          if (field.missing(i)) {
            return required ? "but every subject needs a time. " + FILL_IN : null;
          }
          return problem.apply(field.cell(i));
        });
    return values;
  }

  /**
   * The index of each cell's code.
   *
   * @param required whether a missing value is a fault
   * @param declaredIn the plan's keys that list the codes
   */
  int[] codes(Name name, List<String> codes, boolean required, String declaredIn) {
    Codes known = new Codes(codes);
    String undeclared =
        "which the plan does not declare. Add it to "
            + declaredIn
            + ", or correct the data. The plan has "
            + Spelling.list(codes)
            + ".";
    int[] indices =
        records
            .field(name)
            .map(field -> field.codes(known))
            .orElseGet(() -> new int[records.size()]);
    check(
        name,
        (field, i) -> {
          if (indices[i] != Codes.NONE) {
            return null;
          }
          if (field.missing(i)) {
            return required ? "but every subject needs one. " + FILL_IN : null;
          }
          return known.find(field.cell(i)) == Codes.NONE
              ? undeclared
              : twin(field, i) + "List each in " + declaredIn + ", or correct the data.";
        });
    return indices;
  }

  /** For a cell that would match a code as a number, but for another cell that does. */
  static String twin(Field field, int record) {
    return "but it also has "
        + Spelling.list(field.equalAsNumbers(field.cell(record)))
        + ", and cells that differ are never merged for being equal as numbers. ";
  }
}
