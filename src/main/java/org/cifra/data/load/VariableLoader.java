package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.data.Values;
import org.cifra.data.table.Codes;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Name;
import org.cifra.stats.Rows;

/** Reads the arms and the covariates. */
final class VariableLoader {
  private VariableLoader() {}

  static Values levels(
      Cells cells, Name column, List<Level> levels, boolean required, String declaredIn) {
    int[] levelOfCode =
        IntStream.range(0, levels.size())
            .flatMap(l -> levels.get(l).inData().stream().mapToInt(unused -> l))
            .toArray();
    int[] found =
        cells.codes(
            column,
            levels.stream().flatMap(level -> level.inData().stream()).toList(),
            required,
            declaredIn);
    Arrays.setAll(
        found, i -> found[i] == Codes.NONE ? Values.Levels.MISSING : levelOfCode[found[i]]);
    return new Values.Levels(found);
  }

  static Values values(Variable variable, Cells cells) {
    if (!(variable instanceof Variable.Categorical categorical)) {
      return new Values.Numbers(numbers(variable, cells));
    }
    if (!categorical.cuts().isEmpty()) {
      return new Values.Levels(
          Arrays.stream(numbers(variable, cells))
              .mapToInt(x -> Double.isNaN(x) ? Values.Levels.MISSING : categorical.levelOf(x))
              .toArray());
    }
    return levels(
        cells,
        variable.column(),
        categorical.levels(),
        false,
        "the \"levels\" of " + quote(variable.name()));
  }

  private static double[] numbers(Variable variable, Cells cells) {
    double[] numbers = cells.numbers(variable.column());
    cells
        .records()
        .field(variable.column())
        .ifPresent(field -> PlaceholderValues.warn(cells.records(), field, numbers));
    return numbers;
  }

  /**
   * Counts the subjects for whom the two files differ in a column.
   *
   * @param quietly for the arms at an interim look, where only the closed report may tell
   */
  static int disagreements(Name column, Records records, boolean quietly) {
    List<Field> copies = records.everywhere(column);
    if (copies.size() < 2) {
      return 0;
    }
    Field own = copies.get(0);
    Field other = copies.get(1);
    double[] ownNumbers = own.numbers();
    double[] otherNumbers = other.numbers();
    int[] differing =
        Rows.where(
            records.size(),
            i ->
                !own.cell(i).equalsIgnoreCase(other.cell(i))
                    && ownNumbers[i] != otherNumbers[i]
                    && !(own.missing(i) && other.missing(i)));
    if (!quietly) {
      records.warn(
          own,
          differing,
          count ->
              own.file().name()
                  + " and "
                  + other.file().name()
                  + " differ in column "
                  + quote(own.name())
                  + " for "
                  + count
                  + ", and the first is used.",
          "Make them agree");
    }
    return differing.length;
  }
}
