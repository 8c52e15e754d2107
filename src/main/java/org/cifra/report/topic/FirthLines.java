package org.cifra.report.topic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.hazards.PenalisedRatios;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;

/** Sets Firth's estimate under a cause-specific ratio that has none of its own. */
public final class FirthLines {
  public static final String LABEL = "Firth’s estimate";

  private static final String NOTE =
      "Firth’s estimate is a penalised cause-specific ratio, given where the usual one has no"
          + " finite value. Its interval and p-value are from the profile likelihood. It rests on"
          + " few events, and the penalty draws it towards 1.";

  private FirthLines() {}

  /**
   * A row of so many cells, with the ratio in one and, if that is wanted, its p-value in the next.
   */
  public static Optional<Table.Line> under(
      Key ratio, Results results, int cells, int column, boolean withP) {
    return PenalisedRatios.beside(ratio, results)
        .map(
            effect -> {
              List<Cell> row = new ArrayList<>(Collections.nCopies(cells, Cell.EMPTY));
              row.set(column, Cell.ratio(effect));
              if (withP) {
                row.set(column + 1, Cell.p(effect.p()));
              }
              return new Table.Line(LABEL, true, row);
            });
  }

  /** A table's note, and then the one on Firth's estimate if any row has it. */
  public static List<String> notes(String note, List<Table.Group> groups) {
    return notes(
        note, groups.stream().flatMap(group -> group.lines().stream()).map(Table.Line::label));
  }

  public static List<String> notes(String note, Stream<String> rowLabels) {
    return rowLabels.anyMatch(label -> label.startsWith(LABEL))
        ? List.of(note, NOTE)
        : List.of(note);
  }
}
