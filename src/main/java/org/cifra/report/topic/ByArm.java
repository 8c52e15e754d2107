package org.cifra.report.topic;

import java.util.List;
import java.util.function.Function;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;

/** The parts of a table that has a column for each arm, and one for all subjects. */
public final class ByArm {
  private ByArm() {}

  public static List<Table.Column> columns(EndpointView view) {
    return view.armsAndTotal().stream()
        .map(
            arm ->
                Table.Column.of(
                    view.terms()
                        .armHeading(arm, view.results().number(Subjects.ANALYSED.group(arm), "n"))))
        .toList();
  }

  public static List<Cell> cells(EndpointView view, Key key, Function<Key, Cell> cell) {
    return view.armsAndTotal().stream().map(key::group).map(cell).toList();
  }

  public static List<Cell> counts(EndpointView view, Key key, String statistic) {
    return cells(view, key, inArm -> Cell.count(view.results().number(inArm, statistic)));
  }

  /** A count and its percentage. */
  public static List<Cell> shares(EndpointView view, Key key) {
    Results results = view.results();
    return cells(
        view,
        key,
        inArm ->
            Cell.pair(
                Cell.count(results.number(inArm, "n")),
                Cell.of(results.number(inArm, "proportion"), Display::percent)));
  }
}
