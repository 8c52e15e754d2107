package org.cifra.report.topic.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Tables;
import org.cifra.report.words.WordsIn;

/** The tables of the design's scenarios. */
public final class DesignTables {
  @WordsIn("design/tables.ftl")
  interface Words {
    record Labels(String scenario, String events, String subjects) {}

    record Sizes(
        String title,
        String chance,
        String margin,
        String causeSpecific,
        String fineGray,
        String csHr,
        String sHr,
        String note) {}

    record Power(
        String title,
        String expected,
        String trials,
        String causeSpecific,
        String fineGray,
        String formula,
        String simulated,
        String note) {}

    record Correction(
        String title,
        String correlation,
        String factor,
        String uncorrected,
        String corrected,
        String note) {}

    record Assumptions(
        String title,
        String stub,
        String test,
        String incidence,
        String hazards,
        String duration,
        String note) {}

    record OfTest(
        String approach,
        String ratio,
        String margin,
        String level,
        String power,
        String share,
        String correlation,
        String looks,
        String spending) {}

    record OfRisks(
        String overall,
        String censored,
        String at,
        String interest,
        String competing,
        String ratio,
        String dropout) {}

    record OfDuration(String accrual, String followUp, String toEvent) {}

    String noData();

    Labels labels();

    Sizes sizes(boolean anyCauseSpecific, boolean anyFineGray, boolean anyMargin, boolean anyLooks);

    Power power(boolean anyFineGray, boolean anyMargin, boolean anyLooks);

    Correction correction();

    Assumptions assumptions(Optional<TimeUnit> unit);

    OfTest test(boolean anyMargin);

    String spending(Interim.Spending spending);

    OfRisks risks(Optional<TimeUnit> unit);

    OfDuration duration();

    String approach(Scenario.Model approach);

    String caution(String text);
  }

  static final String SIZES = "design-sizes";

  static final String POWER = "design-power";

  static final Cell NOT_ASSUMED = Cell.text("–");

  private final Results results;
  private final TrialDesign design;
  private final Words words;

  public DesignTables(ReportView report) {
    results = report.design();
    words = report.words(Words.class);
    design = requireNonNull(report.plan().design());
  }

  private Exhibit.Caption caption(String id, String title) {
    return new Exhibit.Caption(id, title, words.noData());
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
                    cautions.stream().map(caution -> words.caution(caution.plain())))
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

  private boolean any(Scenario.Model model) {
    return design.any(scenario -> scenario.model() == model);
  }

  Table sizes() {
    boolean anyMargin = design.any(Scenario::hasMargin);
    Words.Sizes said =
        words.sizes(
            any(Scenario.Model.CAUSE_SPECIFIC),
            any(Scenario.Model.FINE_GRAY),
            anyMargin,
            design.any(Scenario::hasLooks));
    Words.Labels labels = words.labels();
    List<Table.Column> columns = new ArrayList<>(Tables.columns("", said.chance()));
    if (anyMargin) {
      columns.add(Table.Column.of(said.margin()));
    }
    columns.addAll(
        Tables.columns(said.causeSpecific(), said.csHr(), labels.events(), labels.subjects()));
    columns.addAll(Tables.columns(said.fineGray(), said.sHr(), labels.events(), labels.subjects()));
    Function<Key, Stream<Cell>> size =
        key ->
            Stream.of(
                cell(results, key, "ratio", Display::ratio),
                cell(results, key, "events", Display::count),
                cell(results, key, "subjects", Display::count));

    return new Table(
        caption(SIZES, said.title()),
        words.labels().scenario(),
        columns,
        byScenario(
            design.scenarios(),
            scenario ->
                Stream.concat(
                    Stream.of(
                            cell(
                                results,
                                Sizing.key(scenario),
                                "event-probability",
                                Display::percent),
                            scenario.hasMargin() ? given(scenario.margin()) : NOT_ASSUMED)
                        .limit(anyMargin ? 2 : 1),
                    Stream.of(Hazard.values())
                        .map(approach -> Sizing.key(scenario, approach))
                        .flatMap(size))),
        List.of(said.note()));
  }

  Table power() {
    Words.Power said =
        words.power(
            any(Scenario.Model.FINE_GRAY),
            design.any(Scenario::hasMargin),
            design.any(Scenario::hasLooks));
    List<Table.Column> columns =
        new ArrayList<>(
            Tables.columns("", words.labels().subjects(), said.expected(), said.trials()));
    Stream.of(said.causeSpecific(), said.fineGray())
        .forEach(
            approach -> columns.addAll(Tables.columns(approach, said.formula(), said.simulated())));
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
        caption(POWER, said.title()),
        words.labels().scenario(),
        columns,
        byScenario(
            design.scenarios(),
            scenario ->
                Stream.concat(
                    size.apply(Sizing.key(scenario)),
                    Stream.of(Hazard.values())
                        .map(approach -> Sizing.key(scenario, approach))
                        .flatMap(power))),
        List.of(said.note()));
  }

  Optional<Table> correction() {
    Words.Correction said = words.correction();
    List<Scenario> correlated =
        design.scenarios().stream().filter(scenario -> scenario.correlation() != 0).toList();
    List<Table.Column> columns =
        new ArrayList<>(Tables.columns("", said.correlation(), said.factor()));
    Stream.of(said.uncorrected(), said.corrected())
        .forEach(
            spanner ->
                columns.addAll(
                    Tables.columns(spanner, words.labels().events(), words.labels().subjects())));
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
                caption("design-correction", said.title()),
                words.labels().scenario(),
                columns,
                byScenario(correlated, cells),
                List.of(said.note())))
        .filter(unused -> !correlated.isEmpty());
  }

  static Cell given(double value) {
    return Cell.text(Decimals.plain(value).replace('-', '−'));
  }
}
