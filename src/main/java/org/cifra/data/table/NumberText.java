package org.cifra.data.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cifra.plan.source.DataSource.DecimalMark;
import org.cifra.plan.text.Decimals;

/** Numbers as people write them: with a decimal point or comma, and perhaps grouped thousands. */
public final class NumberText {
  private static final Pattern POINT_GROUPS = grouped(',', '.');
  private static final Pattern COMMA_GROUPS = grouped('.', ',');

  private NumberText() {}

  /** In threes; or as in India, in twos before the last three. */
  private static Pattern grouped(char thousands, char decimal) {
    return Pattern.compile(
        "[+-]?[1-9]\\d{0,2}(["
            + thousands
            + " '’\u00a0\u202f\u2009\u2007])(?:(?:\\d{3}\\1){0,9}|(?<!\\d{3}.)(?:\\d{2}\\1){1,9})\\d{3}(["
            + decimal
            + "]\\d*)?");
  }

  /** The number with whichever mark reads it, the point first; NaN if neither does. */
  public static double either(String cell) {
    return parse(cell, DecimalMark.POINT)
        .orElseGet(() -> parse(cell, DecimalMark.COMMA).orElse(Double.NaN));
  }

  public static OptionalDouble parse(String cell, DecimalMark mark) {
    boolean point = mark == DecimalMark.POINT;
    String text = Widths.narrow(cell).replace('−', '-');
    OptionalDouble plain =
        text.indexOf(point ? ',' : '.') < 0
            ? Decimals.parse(text.replace(',', '.'))
            : OptionalDouble.empty();
    if (plain.isPresent()) {
      return plain;
    }
    Matcher groups = (point ? POINT_GROUPS : COMMA_GROUPS).matcher(text);
    return groups.matches()
        ? Decimals.parse(text.replace(groups.group(1), "").replace(',', '.'))
        : plain;
  }

  /** The marks with which the cell is a number; none if the mark makes no difference to it. */
  static Set<DecimalMark> fitting(String typed) {
    String cell = Widths.narrow(typed);
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    for (DecimalMark mark : DecimalMark.values()) {
      if ((cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) && parse(cell, mark).isPresent()) {
        marks.add(mark);
      }
    }
    return marks;
  }

  /**
   * The decimal mark of a column whose other mark can only group thousands: its plain numbers are
   * whole, mostly in the hundreds, and stop short of 1000 about where those like "1,139" take over.
   */
  static Optional<DecimalMark> groupingThousands(List<String> cells) {
    List<String> marked = cells.stream().filter(cell -> !fitting(cell).isEmpty()).toList();
    double[] plain =
        cells.stream()
            .filter(cell -> fitting(cell).isEmpty())
            .mapToDouble(NumberText::either)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (plain.length < 5 || plain[plain.length / 2] < 100 || plain[plain.length - 1] >= 1000) {
      return Optional.empty();
    }
    return Stream.of(DecimalMark.values())
        .filter(
            mark -> {
              double least =
                  marked.stream().mapToDouble(cell -> parse(cell, mark).orElse(0)).min().orElse(0);
              return least >= 1000 && least < 2 * plain[plain.length - 1];
            })
        .findFirst();
  }
}
