package org.cifra.report.topic;

import java.util.List;
import java.util.function.Function;
import org.cifra.analysis.Findings;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;

/** The parts of a table that has a column for each arm, and one for all subjects. */
public final class ByArm {
  private ByArm() {}

  public static List<Table.Column> columns(Findings findings) {
    return findings.scope().armsAndTotal().stream()
        .map(
            arm ->
                Table.Column.of(
                    arm.label()
                        + "\n(N\u00a0=\u00a0"
                        + Display.of(
                            findings.results().number(Subjects.ANALYSED.group(arm), "n"),
                            Display::count)
                        + ")"))
        .toList();
  }

  public static List<Cell> cells(Findings findings, Key key, Function<Key, Cell> cell) {
    return findings.scope().armsAndTotal().stream().map(key::group).map(cell).toList();
  }

  public static List<Cell> counts(Findings findings, Key key, String statistic) {
    return cells(findings, key, inArm -> Cell.count(findings.results().number(inArm, statistic)));
  }

  /** A count and its percentage. */
  public static List<Cell> shares(Findings findings, Key key) {
    Results results = findings.results();
    return cells(
        findings,
        key,
        inArm ->
            Cell.pair(
                Cell.count(results.number(inArm, "n")),
                Cell.of(results.number(inArm, "proportion"), Display::percent)));
  }
}
