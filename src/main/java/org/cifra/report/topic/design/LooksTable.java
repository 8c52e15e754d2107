package org.cifra.report.topic.design;

import static org.cifra.report.topic.design.DesignTables.cell;

import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Tables;
import org.cifra.report.words.WordsIn;

/** The events, boundary and power at each look, of the scenarios that have interim looks. */
record LooksTable(Results results, TrialDesign design, LooksTable.Words words, String subjects) {
  @WordsIn("design/looks.ftl")
  interface Words {
    record Labels(
        String title,
        String stub,
        String information,
        String events,
        String boundary,
        String spent,
        String power,
        String note) {}

    Labels table();

    String look(int number, boolean last);
  }

  static final String ID = "design-looks";

  /** A smaller level than this is not shown to its digits. */
  private static final double SMALLEST_LEVEL = 0.00001;

  Table table() {
    Words.Labels said = words.table();
    return new Table(
        new Exhibit.Caption(ID, said.title(), subjects),
        said.stub(),
        Tables.columns(
            "", said.information(), said.events(), said.boundary(), said.spent(), said.power()),
        design.scenarios().stream().filter(Scenario::hasLooks).map(this::group).toList(),
        List.of(said.note()));
  }

  private Table.Group group(Scenario scenario) {
    int interim = scenario.looks().fractions().size();
    return new Table.Group(
        scenario.label(),
        IntStream.rangeClosed(0, interim)
            .mapToObj(
                look -> line(words.look(look + 1, look == interim), Sizing.look(scenario, look)))
            .toList());
  }

  private Table.Line line(String label, Key key) {
    return Table.Line.of(
        label,
        List.of(
            cell(results, key, "information", Display::percent),
            cell(results, key, "events", Display::count),
            cell(results, key, "boundary", z -> Display.fixed(z, 3)),
            cell(results, key, "alpha-spent", LooksTable::level),
            cell(results, key, "power", Display::chance)));
  }

  private static String level(double alpha) {
    return alpha < SMALLEST_LEVEL
        ? "<" + Display.fixed(SMALLEST_LEVEL, 5)
        : Display.fixed(alpha, 5);
  }
}
