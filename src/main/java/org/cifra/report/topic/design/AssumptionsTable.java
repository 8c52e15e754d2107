package org.cifra.report.topic.design;

import static org.cifra.report.topic.design.DesignTables.NOT_ASSUMED;
import static org.cifra.report.topic.design.DesignTables.cell;
import static org.cifra.report.topic.design.DesignTables.given;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.result.Results;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;

/** What each scenario assumes, in a column of its own. */
record AssumptionsTable(Results results, TrialDesign design, DesignTables.Words words) {
  static final String ID = "design-assumptions";

  Table table() {
    DesignTables.Words.Assumptions said = words.assumptions(Optional.ofNullable(design.unit()));
    DesignTables.Words.OfRisks rows = words.risks(Optional.ofNullable(design.unit()));
    List<Table.Line> incidence =
        List.of(
            line(rows.overall(), Scenario.Overall.class, risks -> given(risks.incidence())),
            line(rows.censored(), Scenario.Overall.class, risks -> given(risks.censored())),
            line(rows.at(), Scenario.Incidences.class, risks -> given(risks.at())),
            line(
                rows.interest(),
                Scenario.Incidences.class,
                risks -> pair(given(risks.interest().get(0)), given(risks.interest().get(1)))),
            line(
                rows.competing(),
                Scenario.Incidences.class,
                risks -> pair(given(risks.competing().get(0)), given(risks.competing().get(1)))));
    List<Table.Line> hazards =
        List.of(
            line(rows.interest(), s -> hazards(s, 1)),
            line(rows.ratio(), s -> cell(results, Sizing.key(s), "hazard-ratio", Display::ratio)),
            line(rows.competing(), s -> hazards(s, 2)),
            line(
                rows.ratio(), s -> cell(results, Sizing.key(s), "competing-ratio", Display::ratio)),
            line(rows.dropout(), s -> s.dropout() > 0 ? given(s.dropout()) : NOT_ASSUMED));
    List<Table.Line> schedule =
        List.of(
            line(words.duration().accrual(), s -> schedule(s, known -> given(known.accrual()))),
            line(
                words.duration().followUp(),
                s ->
                    schedule(
                        s,
                        known ->
                            Double.isFinite(known.followUp())
                                ? given(known.followUp())
                                : Cell.text(words.duration().toEvent()))));
    List<Table.Group> groups =
        Stream.of(
                group(said.test(), test()),
                group(said.incidence(), incidence),
                group(said.hazards(), hazards),
                group(said.duration(), schedule))
            .filter(group -> !group.lines().isEmpty())
            .toList();
    return new Table(
        new Exhibit.Caption(ID, said.title(), words.noData()),
        said.stub(),
        design.scenarios().stream().map(scenario -> Table.Column.of(scenario.label())).toList(),
        groups,
        List.of(said.note()));
  }

  private List<Table.Line> test() {
    DesignTables.Words.OfTest rows = words.test(design.any(Scenario::hasMargin));
    return List.of(
        line(rows.approach(), s -> Cell.text(words.approach(s.model()))),
        line(rows.ratio(), s -> given(s.ratio())),
        line(rows.margin(), s -> s.hasMargin() ? given(s.margin()) : NOT_ASSUMED),
        line(rows.level(), s -> given(s.alpha())),
        line(rows.power(), s -> given(s.power())),
        line(rows.share(), s -> given(s.allocation())),
        line(rows.correlation(), s -> given(s.correlation())),
        line(rows.looks(), s -> s.hasLooks() ? fractions(s.looks()) : NOT_ASSUMED),
        line(
            rows.spending(),
            s -> s.hasLooks() ? Cell.text(words.spending(s.looks().spending())) : NOT_ASSUMED));
  }

  private static Cell fractions(Scenario.Looks looks) {
    return Cell.text(
        looks.fractions().stream().map(Decimals::plain).collect(Collectors.joining(", ")));
  }

  private static Table.Group group(String heading, List<Table.Line> lines) {
    return new Table.Group(
        heading,
        lines.stream()
            .filter(line -> !line.cells().stream().allMatch(NOT_ASSUMED::equals))
            .toList());
  }

  private Table.Line line(String label, Function<Scenario, Cell> cell) {
    return Table.Line.of(label, design.scenarios().stream().map(cell).toList());
  }

  private <T> Table.Line line(String label, Class<T> kind, Function<T, Cell> cell) {
    return line(
        label,
        scenario ->
            kind.isInstance(scenario.risks())
                ? cell.apply(kind.cast(scenario.risks()))
                : NOT_ASSUMED);
  }

  private static Cell schedule(Scenario scenario, Function<Scenario.Schedule, Cell> cell) {
    return scenario.risks() instanceof Scenario.Timed timed
        ? cell.apply(timed.schedule())
        : NOT_ASSUMED;
  }

  private Cell hazards(Scenario scenario, int cause) {
    IntFunction<Cell> hazard =
        arm -> cell(results, Sizing.key(scenario, arm, cause), "hazard", Display::significant);
    return scenario.model() == Scenario.Model.FINE_GRAY
        ? NOT_ASSUMED
        : pair(hazard.apply(0), hazard.apply(1));
  }

  private static Cell pair(Cell reference, Cell experimental) {
    return Cell.text(reference.whole() + ", " + experimental.whole());
  }
}
