package org.cifra.report.topic.interim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cifra.analysis.Comparison;
import org.cifra.analysis.interim.Monitoring;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.interim.Interim;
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

/** The monitored test and its boundaries. It says when one is crossed, and never what to do. */
public final class MonitoringTopic implements Topic {
  @WordsIn("interim/monitoring.ftl")
  interface Words extends Titled {
    /** What the plan says of the monitoring. */
    record Rules(
        Interim.Test test,
        int plannedEvents,
        Benefit benefit,
        double alpha,
        Interim.Spending spending) {}

    /**
     * The arm's events against those expected are "lower", "higher", or "unclear" if just as many.
     */
    record Verdict(
        String comparison,
        Level arm,
        boolean crossed,
        Direction trend,
        Estimate events,
        boolean last) {}

    record Now(
        String title,
        String events,
        String information,
        String z,
        String boundary,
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
        String note) {}

    Text methods(Rules rules);

    String comparison(Level arm, Level against);

    Text verdict(Verdict it, Rules rules);

    Text untested(String comparison, String reason);

    Text masked();

    Text harm(Level arm, Level against);

    Text early();

    Now thisLook(Rules rules);

    Looks looks(Rules rules);

    String look(int number, boolean present, boolean last);
  }

  /** Below this share of the information, the trend is too uncertain to project. */
  private static final double EARLY = 0.2;

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    return endpoints.stream().map(view -> view.words(Words.class).methods(rules(view))).toList();
  }

  private static Words.Rules rules(EndpointView view) {
    Interim interim = view.monitored().orElseThrow();
    return new Words.Rules(
        interim.test(),
        interim.plannedEvents(),
        interim.benefit(),
        interim.alpha(),
        interim.spending());
  }

  static String label(EndpointView view, Comparison pair) {
    return view.words(Words.class).comparison(pair.arm(), pair.against());
  }

  /** For each comparison, whether its boundary is crossed. */
  public static List<Text> verdicts(EndpointView view) {
    List<Text> verdicts = new ArrayList<>(alerts(view));
    Monitoring.pairs(view).forEach(pair -> verdicts.add(verdict(view, pair)));
    if (!Monitoring.pairs(view).get(0).sided()) {
      verdicts.add(view.words(Words.class).masked());
    }
    return verdicts;
  }

  private static Text verdict(EndpointView view, Comparison pair) {
    Words words = view.words(Words.class);
    Function<String, Estimate> number =
        statistic -> view.results().number(Monitoring.key(view, pair), statistic);
    if (number.apply("crossed") instanceof Estimate.NotEstimable none) {
      return words.untested(label(view, pair), none.reason());
    }
    double z = number.apply("z").orNaN();
    Direction trend =
        (z > 0) == (pair.benefit() == Benefit.FEWER) ? Direction.LOWER : Direction.HIGHER;
    return words.verdict(
        new Words.Verdict(
            label(view, pair),
            pair.arm(),
            number.apply("crossed").orNaN() == 1,
            z == 0 ? Direction.UNCLEAR : trend,
            number.apply("events"),
            number.apply("information").orNaN() >= 1),
        rules(view));
  }

  /** What a board should see first, or should not lean on. */
  private static List<Text> alerts(EndpointView view) {
    List<Text> alerts = new ArrayList<>();
    boolean early = false;
    for (Comparison pair : Monitoring.pairs(view)) {
      ToDoubleFunction<String> number =
          statistic -> view.results().number(Monitoring.key(view, pair), statistic).orNaN();
      if (pair.sided() && -number.applyAsDouble("z") >= number.applyAsDouble("boundary")) {
        alerts.add(view.words(Words.class).harm(pair.arm(), pair.against()));
      }
      early |=
          number.applyAsDouble("information") < EARLY
              && !Double.isNaN(number.applyAsDouble("conditional-power"));
    }
    if (early) {
      alerts.add(view.words(Words.class).early());
    }
    return alerts;
  }

  public static Table thisLook(EndpointView view) {
    Words.Now words = view.words(Words.class).thisLook(rules(view));
    List<Table.Line> lines = new ArrayList<>();
    for (Comparison pair : Monitoring.pairs(view)) {
      Function<String, Estimate> number =
          statistic -> view.results().number(Monitoring.key(view, pair), statistic);
      lines.add(
          Table.Line.of(
              label(view, pair),
              List.of(
                  Cell.count(number.apply("events")),
                  Cell.of(number.apply("information"), Display::percent),
                  Cell.of(number.apply("z"), MonitoringTopic::z),
                  boundary(pair, number.apply("boundary")),
                  Cell.of(number.apply("conditional-power"), Display::chance))));
    }
    return new Table(
        Captions.of(view, "this-look", words.title(), Subjects.IN_TESTS),
        view.terms().labels().comparison(),
        Tables.columns(
            "", words.events(), words.information(), words.z(), words.boundary(), words.power()),
        List.of(new Table.Group("", lines)),
        List.of(words.note()));
  }

  private static String z(double value) {
    return Display.fixed(value, 3);
  }

  private static Cell boundary(Comparison pair, Estimate boundary) {
    return Cell.of(boundary, b -> (pair.sided() ? "" : "±") + z(b));
  }

  /** The keys of every look that is shown, in order. */
  static List<Key> looks(EndpointView view, Comparison pair) {
    return IntStream.rangeClosed(0, view.monitored().orElseThrow().earlierLooks().size() + 1)
        .mapToObj(look -> Monitoring.key(view, pair, look))
        .filter(key -> view.results().has(key, "boundary"))
        .toList();
  }

  @Override
  public List<Block> core(EndpointView view) {
    Words.Looks words = view.words(Words.class).looks(rules(view));
    List<Table.Group> groups =
        Monitoring.pairs(view).stream()
            .map(
                pair ->
                    new Table.Group(
                        label(view, pair),
                        looks(view, pair).stream().map(key -> line(view, pair, key)).toList()))
            .toList();
    return List.of(
        new Table(
            Captions.of(view, "looks", words.title(), Subjects.IN_TESTS),
            words.stub(),
            Tables.columns(
                "",
                words.events(),
                words.information(),
                words.spent(),
                words.boundary(),
                words.p()),
            groups,
            List.of(words.note())));
  }

  private static Table.Line line(EndpointView view, Comparison pair, Key key) {
    Function<String, Estimate> number = statistic -> view.results().number(key, statistic);
    DoubleFunction<String> small = p -> p < 0.00001 ? "<0.00001" : Display.fixed(p, 5);
    int look = looks(view, pair).indexOf(key);
    int now = view.monitored().orElseThrow().earlierLooks().size();
    String name = view.words(Words.class).look(look + 1, look == now, look > now);
    return Table.Line.of(
        name,
        List.of(
            Cell.count(number.apply("events")),
            Cell.of(number.apply("information"), Display::percent),
            Cell.of(number.apply("alpha-spent"), small),
            boundary(pair, number.apply("boundary")),
            Cell.of(number.apply("nominal-p"), small)));
  }
}
