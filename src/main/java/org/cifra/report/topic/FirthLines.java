package org.cifra.report.topic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.analysis.hazards.PenalisedRatios;
import org.cifra.analysis.result.Key;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;

/** Sets Firth's estimate under a cause-specific ratio that has none of its own. */
public final class FirthLines {

  private FirthLines() {}

  /**
   * A row of so many cells, with the ratio in one and, if that is wanted, its p-value in the next.
   */
  public static Optional<Table.Line> under(
      EndpointView view, Key ratio, int cells, int column, boolean withP) {
    return PenalisedRatios.beside(ratio, view.results())
        .map(
            effect -> {
              List<Cell> row = new ArrayList<>(Collections.nCopies(cells, Cell.EMPTY));
              row.set(column, Cell.ratio(effect));
              if (withP) {
                row.set(column + 1, Cell.p(effect.p()));
              }
              return new Table.Line(view.terms().labels().firth(), true, row);
            });
  }

  /** A table's note, and then the one on Firth's estimate if any row has it. */
  public static List<String> notes(EndpointView view, String note, List<Table.Group> groups) {
    return notes(
        view,
        note,
        groups.stream().flatMap(group -> group.lines().stream()).map(Table.Line::label));
  }

  public static List<String> notes(EndpointView view, String note, Stream<String> rowLabels) {
    Terms.Labels labels = view.terms().labels();
    return rowLabels.anyMatch(label -> label.startsWith(labels.firth()))
        ? List.of(note, labels.firthNote())
        : List.of(note);
  }
}
