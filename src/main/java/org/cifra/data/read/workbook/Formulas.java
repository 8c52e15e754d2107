package org.cifra.data.read.workbook;

import static org.cifra.input.Fault.quote;

import org.cifra.data.read.build.TableBuilder;
import org.cifra.input.Plural;

/**
 * Judges the saved values of one column's formulas. Scripts write formulas without calculating
 * them, and save nothing, or 0, in place of the value.
 */
final class Formulas {
  private static final String REMEDY =
      "Open the workbook in Excel or LibreOffice, recalculate it (Ctrl+Alt+F9, or Ctrl+Shift+F9),"
          + " and save it.";

  private final String column;
  private final boolean awaitsCalculation;
  private int formulas;
  private int blanks;
  private int unsaved;
  private int first;
  private int firstUnsaved;

  Formulas(String column, boolean awaitsCalculation) {
    this.column = column;
    this.awaitsCalculation = awaitsCalculation;
  }

  void see(int row, SheetRows.SheetCell cell) {
    if (!cell.formula()) {
      return;
    }
    first = formulas++ == 0 ? row : first;
    boolean blank = cell.value().text().matches("|0|FALSE");
    blanks += blank ? 1 : 0;
    if (!cell.saved() || (blank && awaitsCalculation)) {
      firstUnsaved = unsaved++ == 0 ? row : firstUnsaved;
    }
  }

  void reportTo(TableBuilder table) {
    String has = "column " + quote(column) + " has ";
    if (unsaved > 0) {
      table.fault(
          firstUnsaved,
          has
              + Plural.of(unsaved, "formula")
              + " with no saved value that can be trusted, as the workbook was not calculated. "
              + REMEDY);
    } else if (formulas > 0 && awaitsCalculation) {
      table.warn(
          first,
          has
              + Plural.of(formulas, "formula")
              + " whose saved values are used, though the workbook asks to be calculated again.",
          REMEDY);
    } else if (formulas > 1 && blanks == formulas) {
      table.warn(
          first, has + formulas + " formulas, and the saved value of each is 0 or empty.", REMEDY);
    }
  }
}
