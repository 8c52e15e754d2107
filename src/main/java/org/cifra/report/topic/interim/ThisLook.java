package org.cifra.report.topic.interim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.interim.Watch;
import org.cifra.analysis.result.Direction;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Tables;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;

/** Where every monitored test stands now, in sentences and in a table. */
public final class ThisLook {
  /** Below this share of the information, the trend is too uncertain to project. */
  private static final double EARLY = 0.2;

  /** How many lines of tables and verdicts leave a board's page room for a figure. */
  private static final int LINES_BESIDE_FIGURE = 18;

  private final EndpointView view;
  private final Watch watch;
  private final MonitoringTopic.Words words;
  private final MonitoringTopic.Words.Rules rules;

  private ThisLook(EndpointView view, Watch watch) {
    this.view = view;
    this.watch = watch;
    words = view.words(MonitoringTopic.Words.class);
    rules = MonitoringTopic.rules(view, watch.test());
  }

  private static List<ThisLook> all(ReportView report) {
    return report.monitored().stream()
        .flatMap(view -> Watch.all(view).stream().map(watch -> new ThisLook(view, watch)))
        .toList();
  }

  public static boolean hasRoomForFigure(ReportView report) {
    int lines =
        report.mainEndpoints().stream()
                .mapToInt(view -> 1 + view.causes().size() * (view.arms().size() + 1))
                .sum()
            + 5 * all(report).size()
            + (report.safety().isPresent() ? 6 : 0);
    return report.audience() == TrialResults.Audience.CLOSED
        && report.monitored().size() == 1
        && lines <= LINES_BESIDE_FIGURE;
  }

  private Estimate number(String statistic) {
    return view.results().number(watch.key(), statistic);
  }

  /** Any sign of harm comes first. */
  public static List<Text> verdicts(ReportView report) {
    List<ThisLook> all = all(report);
    MonitoringTopic.Words words = all.get(0).words;
    List<Text> verdicts = new ArrayList<>();
    all.stream()
        .filter(ThisLook::harmful)
        .forEach(
            one ->
                verdicts.add(
                    one.words.harm(one.rules, one.watch.pair().arm(), one.watch.pair().against())));
    if (all.stream()
        .anyMatch(
            one ->
                one.number("information").orNaN() < EARLY
                    && one.number("conditional-power").exists())) {
      verdicts.add(words.early());
    }
    all.forEach(one -> verdicts.add(one.verdict()));
    if (!all.get(0).watch.pair().sided()) {
      verdicts.add(words.masked());
    }
    return verdicts;
  }

  /** With a margin z is not about no difference, so the repeated interval tells. */
  private boolean harmful() {
    Direction worse = watch.test().benefit() == Benefit.FEWER ? Direction.HIGHER : Direction.LOWER;
    return watch.pair().sided()
        && (watch.test().hasMargin()
            ? Direction.of(interval(), 1) == worse
            : -number("z").orNaN() >= number("boundary").orNaN());
  }

  private Interval interval() {
    return new Interval(
        number("ratio"), Estimate.none(""), number("repeated-lower"), number("repeated-upper"));
  }

  private Text verdict() {
    String name = MonitoringTopic.name(view, watch);
    if (number("crossed") instanceof Estimate.NotEstimable none) {
      return words.untested(name, none.reason());
    }
    double z = number("z").orNaN();
    Direction trend =
        (z > 0) == (watch.test().benefit() == Benefit.FEWER) ? Direction.LOWER : Direction.HIGHER;
    Interval interval = interval();
    Function<Estimate, String> shown =
        value -> Display.of(value, Cell.ratioFormat(interval, rules.margins()));
    return words.verdict(
        new MonitoringTopic.Words.Verdict(
            name,
            watch.pair().arm(),
            watch.pair().against(),
            number("crossed").orNaN() == 1,
            Optional.of("futility-crossed")
                .filter(statistic -> view.results().has(watch.key(), statistic))
                .map(this::number)
                .filter(Estimate::exists)
                .map(flag -> flag.orNaN() == 1),
            Optional.of(number("conditional-power"))
                .filter(Estimate::exists)
                .map(power -> Display.of(power, Display::chance)),
            Optional.of(interval)
                .filter(one -> one.lower().exists() && one.upper().exists())
                .map(
                    one ->
                        new MonitoringTopic.Words.Repeated(
                            Hazard.of(rules.measure()),
                            shown.apply(one.estimate()),
                            shown.apply(one.lower()),
                            shown.apply(one.upper()),
                            Direction.of(one, 1))),
            z == 0 ? Direction.UNCLEAR : trend,
            number("events"),
            !view.results().has(watch.key(watch.now() + 1), "boundary")),
        rules);
  }

  public static Table table(ReportView report) {
    List<ThisLook> all = all(report);
    boolean futility =
        all.stream().anyMatch(one -> one.view.results().has(one.watch.key(), "futility-boundary"));
    boolean last = all.get(0).rules.last();
    MonitoringTopic.Words.Now words =
        all.get(0)
            .words
            .thisLook(
                futility,
                all.stream().anyMatch(one -> one.watch.test().hasMargin()),
                all.stream().anyMatch(one -> !one.rules.measure().hasEstimate()),
                last);
    List<Table.Column> columns =
        new ArrayList<>(Tables.columns("", words.events(), words.information(), words.z()));
    columns.addAll(
        futility
            ? Tables.columns(words.boundaries(), words.efficacy(), words.futility())
            : Tables.columns("", words.boundaries()));
    columns.addAll(
        last
            ? Tables.columns("", words.interval())
            : Tables.columns("", words.interval(), words.power()));
    return new Table(
        new Exhibit.Caption("this-look", words.title(), words.subjects()),
        words.stub(),
        columns,
        List.of(new Table.Group("", all.stream().map(one -> one.line(futility, last)).toList())),
        List.of(words.note()));
  }

  private Table.Line line(boolean futility, boolean last) {
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                Cell.count(number("events")),
                Cell.of(number("information"), Display::percent),
                Cell.of(number("z"), MonitoringTopic::z),
                MonitoringTopic.boundary(watch.pair(), number("boundary"))));
    if (futility) {
      cells.add(MonitoringTopic.futility(view, watch.key()));
    }
    cells.add(Cell.ratio(interval(), rules.margins()));
    if (!last) {
      cells.add(Cell.of(number("conditional-power"), Display::chance));
    }
    return Table.Line.of(MonitoringTopic.name(view, watch), cells);
  }
}
