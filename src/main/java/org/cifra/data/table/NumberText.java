package org.cifra.data.table;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cifra.plan.DataSource.DecimalMark;
import org.cifra.plan.Decimals;

/** Numbers as people write them: with a decimal point or comma, and perhaps grouped thousands. */
public final class NumberText {
  private static final Pattern POINT_GROUPS = grouped(',', '.');
  private static final Pattern COMMA_GROUPS = grouped('.', ',');

  private NumberText() {}

  private static Pattern grouped(char thousands, char decimal) {
    return Pattern.compile(
        "[+-]?[1-9]\\d{0,2}(["
            + thousands
            + " '’\u00a0\u202f\u2009])\\d{3}(?:\\1\\d{3}){0,9}(["
            + decimal
            + "]\\d*)?");
  }

  public static OptionalDouble parse(String cell, DecimalMark mark) {
    boolean point = mark == DecimalMark.POINT;
    String text = cell.replace('−', '-');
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
  static Set<DecimalMark> fitting(String cell) {
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    for (DecimalMark mark : DecimalMark.values()) {
      if ((cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) && parse(cell, mark).isPresent()) {
        marks.add(mark);
      }
    }
    return marks;
  }
}
