package org.cifra.report.topic.interim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.cifra.analysis.Comparison;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.interim.Watch;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.interim.Monitored;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** The monitored tests and their boundaries. It says when one is crossed, and never what to do. */
public final class MonitoringTopic implements Topic {
  @WordsIn("interim/monitoring.ftl")
  interface Words extends Titled {
    /** What the plan says of one test. Its margins are none for superiority. */
    record Rules(
        Cause cause,
        Measure measure,
        List<Double> margins,
        Benefit benefit,
        int plannedEvents,
        double alpha,
        Interim.Spending spending,
        Optional<Futility> futility,
        boolean last) {}

    record Futility(Interim.Spending spending, String power) {}

    /** Where one comparison stands. What is not known is absent. */
    record Verdict(
        String name,
        Level arm,
        Level against,
        boolean crossed,
        Optional<Boolean> futile,
        Optional<String> power,
        Optional<Repeated> interval,
        Direction trend,
        Estimate events,
        boolean ends) {}

    record Repeated(Hazard hazard, String ratio, String lower, String upper, Direction shown) {}

    record Now(
        String title,
        String subjects,
        String stub,
        String events,
        String information,
        String z,
        String boundaries,
        String efficacy,
        String futility,
        String interval,
        String power,
        String note) {}

    record Looks(
        String title,
        String stub,
        String events,
        String information,
        String spent,
        String boundary,
        String p,
        String futility,
        String note) {}

    Text methods(Rules rules, Optional<Level> arm, boolean first);

    String name(Rules rules, Level arm, Level against, boolean several);

    Text verdict(Verdict it, Rules rules);

    Text untested(String name, String reason);

    Text masked();

    Text harm(Rules rules, Level arm, Level against);

    Text early();

    Now thisLook(boolean futility, boolean margins, boolean tests, boolean last);

    Looks looks(Rules rules, boolean futility);

    String look(int number, boolean present, boolean last);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    List<Text> methods = new ArrayList<>();
    endpoints.forEach(
        view ->
            view.monitored()
                .forEach(
                    test ->
                        methods.add(
                            view.words(Words.class)
                                .methods(
                                    rules(view, test),
                                    Optional.ofNullable(test.arm()),
                                    methods.isEmpty()))));
    return methods;
  }

  static Words.Rules rules(EndpointView view, Monitored test) {
    Interim interim = requireNonNull(view.plan().monitoring());
    return new Words.Rules(
        test.causeIn(view.endpoint()),
        test.measure(),
        test.hasMargin() ? test.margins() : List.of(),
        test.benefit(),
        test.plannedEvents(),
        test.alpha(),
        interim.spending(),
        Optional.ofNullable(interim.futility())
            .map(
                futility ->
                    new Words.Futility(futility.spending(), Display.level(futility.power()))),
        interim.last());
  }

  static String name(EndpointView view, Watch watch) {
    return view.words(Words.class)
        .name(
            rules(view, watch.test()),
            watch.pair().arm(),
            watch.pair().against(),
            view.report().monitored().size() > 1);
  }

  static String z(double value) {
    return Display.fixed(value, 3);
  }

  static Cell boundary(Comparison pair, Estimate boundary) {
    return Cell.of(boundary, b -> (pair.sided() ? "" : "±") + z(b));
  }

  @Override
  public List<Block> core(EndpointView view) {
    boolean futility =
        Watch.all(view).stream()
            .anyMatch(watch -> view.results().has(watch.key(), "futility-boundary"));
    Words.Looks words =
        view.words(Words.class).looks(rules(view, view.monitored().get(0)), futility);
    List<Table.Column> columns =
        new ArrayList<>(
            Tables.columns(
                "",
                words.events(),
                words.information(),
                words.spent(),
                words.boundary(),
                words.p()));
    if (futility) {
      columns.add(Table.Column.of(words.futility()));
    }
    List<Table.Group> groups =
        Watch.all(view).stream()
            .map(
                watch ->
                    new Table.Group(
                        name(view, watch),
                        watch.looks(view.results()).stream()
                            .map(key -> line(view, watch, key, futility))
                            .toList()))
            .toList();
    Table looks =
        new Table(
            Captions.of(view, "looks", words.title(), Subjects.IN_TESTS),
            words.stub(),
            columns,
            groups,
            List.of(words.note()));
    return ThisLook.hasRoomForFigure(view.report())
        ? List.of(looks)
        : List.of(looks, BoundaryFigure.of(view));
  }

  private static Table.Line line(EndpointView view, Watch watch, Key key, boolean futility) {
    Function<String, Estimate> number = statistic -> view.results().number(key, statistic);
    DoubleFunction<String> small = p -> p < 0.00001 ? "<0.00001" : Display.fixed(p, 5);
    int look = watch.looks(view.results()).indexOf(key);
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                Cell.count(number.apply("events")),
                Cell.of(number.apply("information"), Display::percent),
                Cell.of(number.apply("alpha-spent"), small),
                boundary(watch.pair(), number.apply("boundary")),
                Cell.of(number.apply("nominal-p"), small)));
    if (futility) {
      cells.add(futility(view, key));
    }
    return Table.Line.of(
        view.words(Words.class).look(look + 1, look == watch.now(), look > watch.now()), cells);
  }

  static Cell futility(EndpointView view, Key key) {
    return view.results().has(key, "futility-boundary")
        ? Cell.of(view.results().number(key, "futility-boundary"), MonitoringTopic::z)
        : Cell.EMPTY;
  }
}
