package org.cifra.report.topic.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Tables;

/** The tables of the design's scenarios. */
public final class DesignTables {
  static final String SIZES = "design-sizes";
  static final String ASSUMPTIONS = "design-assumptions";
  static final String POWER = "design-power";
  static final String RATIOS =
      "csHR, cause-specific hazard ratio; sHR, subdistribution hazard ratio.";
  static final Cell NOT_ASSUMED = Cell.text("–");

  private final Results results;
  private final TrialDesign design;

  public DesignTables(TrialResults trialResults) {
    results = trialResults.design();
    design = requireNonNull(trialResults.plan().design());
  }

  static Exhibit.Caption caption(String id, String title) {
    return new Exhibit.Caption(id, title, "From the design’s assumptions; no data are used");
  }

  /** Such as " a year"; empty if the unit is not known. */
  static String perTime(TrialDesign design) {
    return design.unit() == null ? "" : " a " + design.unit().keyword().replaceFirst("s$", "");
  }

  /** A result of a scenario, which may not have it. */
  static Cell cell(Results results, Key key, String statistic, DoubleFunction<String> format) {
    return results.has(key, statistic)
        ? Cell.of(results.number(key, statistic), format)
        : NOT_ASSUMED;
  }

  /** For a terminal, with the cautions as the last notes. */
  public List<Table> headlines(List<Text> cautions) {
    Table power = power();
    return List.of(
        sizes(),
        new Table(
            power.caption(),
            power.stub(),
            power.columns(),
            power.groups(),
            Stream.concat(
                    power.notes().stream(),
                    cautions.stream().map(caution -> "Caution. " + caution.plain() + "."))
                .toList()));
  }

  private List<Table.Group> byScenario(
      List<Scenario> scenarios, Function<Scenario, Stream<Cell>> cells) {
    return List.of(
        new Table.Group(
            "",
            scenarios.stream()
                .map(scenario -> Table.Line.of(scenario.label(), cells.apply(scenario).toList()))
                .toList()));
  }

  private String dashes() {
    return design.scenarios().stream()
            .anyMatch(scenario -> scenario.model() == Scenario.Model.FINE_GRAY)
        ? " A Fine–Gray scenario says nothing of the competing hazard, so it has no cause-specific"
            + " side (–)."
        : "";
  }

  Table sizes() {
    List<Table.Column> columns = new ArrayList<>(Tables.columns("", "Chance of\nan event, %"));
    columns.addAll(Tables.columns("Cause-specific approach", "csHR", "Events", "Subjects"));
    columns.addAll(Tables.columns("Fine–Gray approach", "sHR", "Events", "Subjects"));
    Function<Key, Stream<Cell>> size =
        key ->
            Stream.of(
                cell(results, key, "ratio", Display::ratio),
                cell(results, key, "events", Display::count),
                cell(results, key, "subjects", Display::count));
    boolean implied =
        design.scenarios().stream()
            .anyMatch(scenario -> scenario.model() == Scenario.Model.CAUSE_SPECIFIC);
    return new Table(
        caption(SIZES, "Events and subjects needed for the planned power"),
        "Scenario",
        columns,
        byScenario(
            design.scenarios(),
            scenario ->
                Stream.concat(
                    Stream.of(
                        cell(results, Sizing.key(scenario), "event-probability", Display::percent)),
                    Stream.of(Hazard.values())
                        .map(approach -> Sizing.key(scenario, approach))
                        .flatMap(size))),
        List.of(
            RATIOS
                + " Events are those of the cause of interest, and subjects are those of both arms."
                + (implied
                    ? " A cause-specific scenario’s sHR is the one that its hazards imply."
                    : "")
                + dashes()));
  }

  Table power() {
    List<Table.Column> columns =
        new ArrayList<>(Tables.columns("", "Subjects", "Expected\nevents", "Trials\nsimulated"));
    Stream.of("Cause-specific", "Fine–Gray")
        .forEach(
            approach ->
                columns.addAll(
                    Tables.columns(approach + "\npower, %", "Formula", "Simulated (SE)")));
    Function<Key, Stream<Cell>> power =
        key ->
            Stream.of(
                cell(results, key, "power", Display::chance),
                results.has(key, "power")
                    ? Cell.pair(
                        cell(results, key, "simulated-power", Display::percent),
                        cell(results, key, "mc-error", Display::percent))
                    : NOT_ASSUMED);
    Function<Key, Stream<Cell>> size =
        key ->
            Stream.of(
                cell(results, key, "size", Display::count),
                cell(results, key, "expected-events", events -> Display.fixed(events, 1)),
                cell(results, key, "simulations", Display::count));
    return new Table(
        caption(POWER, "Power by formula and by simulation"),
        "Scenario",
        columns,
        byScenario(
            design.scenarios(),
            scenario ->
                Stream.concat(
                    size.apply(Sizing.key(scenario)),
                    Stream.of(Hazard.values())
                        .map(approach -> Sizing.key(scenario, approach))
                        .flatMap(power))),
        List.of(
            "SE, standard error of the simulation. The subjects are the number that the scenario"
                + " gives, or else the number that its own approach needs."
                + dashes()));
  }

  Optional<Table> correction() {
    List<Scenario> correlated =
        design.scenarios().stream().filter(scenario -> scenario.correlation() != 0).toList();
    List<Table.Column> columns = new ArrayList<>(Tables.columns("", "Correlation", "Factor"));
    Stream.of("Uncorrected", "Corrected")
        .forEach(spanner -> columns.addAll(Tables.columns(spanner, "Events", "Subjects")));
    Function<Scenario, Stream<Cell>> cells =
        scenario ->
            Stream.concat(
                Stream.of(
                    given(scenario.correlation()),
                    cell(
                        results,
                        Sizing.key(scenario),
                        "inflation",
                        factor -> Display.fixed(factor, 3))),
                Stream.of("events-uncorrected", "subjects-uncorrected", "events", "subjects")
                    .map(
                        statistic ->
                            cell(results, Sizing.key(scenario), statistic, Display::count)));
    return Optional.of(
            new Table(
                caption("design-correction", "The correction for a correlated covariate"),
                "Scenario",
                columns,
                byScenario(correlated, cells),
                List.of(
                    "Adjusting for a covariate whose correlation with the arm is ρ multiplies the"
                        + " events needed by the factor 1/(1 − ρ²). Randomisation makes ρ nearly"
                        + " 0.")))
        .filter(unused -> !correlated.isEmpty());
  }

  Table assumptions() {
    String unit = design.unit() == null ? "" : ", " + design.unit().keyword();
    List<Table.Line> incidence =
        List.of(
            line(
                "Of interest, both arms together",
                Scenario.Overall.class,
                risks -> given(risks.incidence())),
            line(
                "Share of it that is censored",
                Scenario.Overall.class,
                risks -> given(risks.censored())),
            line("At time" + unit, Scenario.Incidences.class, risks -> given(risks.at())),
            line(
                "Of interest, by arm",
                Scenario.Incidences.class,
                risks -> pair(given(risks.interest().get(0)), given(risks.interest().get(1)))),
            line(
                "Competing, by arm",
                Scenario.Incidences.class,
                risks -> pair(given(risks.competing().get(0)), given(risks.competing().get(1)))));
    List<Table.Line> hazards =
        List.of(
            line("Of interest, by arm", s -> hazards(s, 1)),
            line("Their ratio", s -> cell(results, Sizing.key(s), "hazard-ratio", Display::ratio)),
            line("Competing, by arm", s -> hazards(s, 2)),
            line(
                "Their ratio",
                s -> cell(results, Sizing.key(s), "competing-ratio", Display::ratio)));
    List<Table.Line> schedule =
        List.of(
            line("Accrual", s -> schedule(s, known -> given(known.accrual()))),
            line(
                "Follow-up after the last entry",
                s ->
                    schedule(
                        s,
                        known ->
                            Double.isFinite(known.followUp())
                                ? given(known.followUp())
                                : Cell.text("To the event"))));
    List<Table.Group> groups =
        Stream.of(
                group("The test", test()),
                group("Cumulative incidence", incidence),
                group("Hazards" + perTime(design), hazards),
                group("Duration" + unit, schedule))
            .filter(group -> !group.lines().isEmpty())
            .toList();
    return new Table(
        caption(ASSUMPTIONS, "The assumptions of each scenario"),
        "Assumption",
        design.scenarios().stream().map(scenario -> Table.Column.of(scenario.label())).toList(),
        groups,
        List.of(
            "Values by arm are those of the reference and then of the experimental arm. A dash"
                + " marks what a scenario does not use."
                + (design.unit() == null
                    ? " Times and hazards are in one unit, which the plan does not name."
                    : "")));
  }

  private List<Table.Line> test() {
    return List.of(
        line(
            "Approach",
            s -> Cell.text(s.model() == Scenario.Model.FINE_GRAY ? "Fine–Gray" : "Cause-specific")),
        line("Ratio to detect", s -> given(s.ratio())),
        line("Two-sided level", s -> given(s.alpha())),
        line("Power", s -> given(s.power())),
        line("Experimental arm’s share", s -> given(s.allocation())),
        line("Correlation with a covariate", s -> given(s.correlation())));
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

  private static Cell given(double value) {
    return Cell.text(Decimals.plain(value).replace('-', '−'));
  }
}
