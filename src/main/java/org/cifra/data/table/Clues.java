package org.cifra.data.table;

import org.cifra.plan.source.DataSource.DateOrder;
import org.cifra.plan.source.DataSource.DecimalMark;

/** What a file's cells show of how it writes numbers and dates, used by the plan or not. */
public final class Clues {
  final Tally<DecimalMark> marks = new Tally<>(DecimalMark.values());
  final Tally<DateOrder> orders = new Tally<>(DateOrder.values());
  boolean commaSeparated;

  /** Takes in a cell that the file holds as text. */
  public void see(String cell) {
    marks.count(NumberText.fitting(cell), 1);
    orders.count(DateText.fitting(cell), 1);
  }

  public void seeCommaSeparators() {
    commaSeparated = true;
  }
}
