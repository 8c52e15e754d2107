package org.cifra.data.load;

import java.util.regex.Pattern;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Vocabulary;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Tells which cells give a subject's arm away. A message shows them without subject, line or count.
 */
record ArmSecrecy(Variable.@Nullable Categorical treatment) {
  private static final Pattern ARM_COLUMNS =
      Pattern.compile("(?i)TRT(\\d\\d|SEQ)?[PA](G\\d+)?N?|TR\\d\\d[PA]G\\d+N?|(ACT)?ARM(CD|N)?");

  /** The treatment's column, or one of those in which CDISC keeps arms. */
  boolean holdsArms(String column) {
    return ARM_COLUMNS.matcher(column).matches()
        || (treatment != null && treatment.column().text().equalsIgnoreCase(column));
  }

  boolean reveals(String column, String cell) {
    if (Codes.meansMissing(cell) || Vocabulary.meansNoArm(cell)) {
      return false;
    }
    // A number or a single character also stands for much else.
    return holdsArms(column)
        || (treatment != null
            && cell.length() > 1
            && Decimals.parse(cell).isEmpty()
            && treatment.levels().stream()
                .anyMatch(
                    arm ->
                        cell.equalsIgnoreCase(arm.code()) || cell.equalsIgnoreCase(arm.label())));
  }
}
