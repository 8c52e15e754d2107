package org.cifra.report.topic.interim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.interim.Monitoring;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.Estimate;

/** The monitored test and its boundaries. It says when one is crossed, and never what to do. */
public final class MonitoringTopic implements Topic {

  /** Below this share of the information, the trend is too uncertain to project. */
  private static final double EARLY = 0.2;

  @Override
  public String title() {
    return "Monitoring boundaries";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    return endpoints.stream()
        .filter(scope -> scope.monitored().isPresent())
        .map(MonitoringTopic::method)
        .toList();
  }

  private static Text method(AnalysisSet scope) {
    Interim interim = scope.monitored().orElseThrow();
    return Text.leadIn(
        "Monitoring.",
        scope.endpoint().primary().label()
            + " is monitored by "
            + test(interim)
            + ", with "
            + interim.plannedEvents()
            + " events planned in the two arms compared; "
            + (interim.benefit() == Interim.Benefit.FEWER ? "fewer" : "more")
            + " events are better. The boundaries are those of Lan and DeMets, which spend "
            + spending(interim)
            + " according to the share of the planned events that has been seen; a look at or"
            + " beyond that number spends what is left. "
            + (scope.plan().masked()
                ? "As the arms are masked, the boundary is drawn on both sides; only one side is"
                    + " the plan’s."
                : "There is no boundary for harm or futility.")
            + " Conditional power is the chance of crossing the boundary at a next and final look,"
            + " if the present trend is the true effect."
            + several(scope)
            + " The estimates, intervals and p-values of this report make no allowance for repeated"
            + " looks.");
  }

  private static String test(Interim interim) {
    return interim.test() == Interim.Test.GRAY ? "Gray’s test" : "the log-rank test";
  }

  static String spending(Interim interim) {
    return "a one-sided alpha of "
        + Decimals.plain(interim.alpha())
        + " in the manner of "
        + (interim.spending() == Interim.Spending.POCOCK ? "Pocock" : "O’Brien and Fleming");
  }

  private static String several(AnalysisSet scope) {
    return scope.arms().size() > 2
        ? " Each comparison stands alone: there is no adjustment for there being several."
        : "";
  }

  static String label(Monitoring.Pair pair) {
    return pair.arm().label() + " vs " + pair.against().label();
  }

  /** For each comparison, whether its boundary is crossed. */
  public static List<Text> verdicts(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Text> verdicts = new ArrayList<>(alerts(findings));
    for (Monitoring.Pair pair : Monitoring.pairs(scope)) {
      Key key = Monitoring.key(scope, pair);
      Estimate crossed = findings.results().number(key, "crossed");
      String who = scope.arms().size() > 2 ? label(pair) + ": the" : "The";
      verdicts.add(
          crossed instanceof Estimate.NotEstimable none
              ? Text.leadIn(who + " monitored test cannot be made,", "as " + none.reason() + ".")
              : Text.leadIn(
                  who + " boundary is " + (crossed.orNaN() == 1 ? "crossed" : "not crossed"),
                  "for " + scope.endpoint().primary().label() + ". " + trend(findings, pair, key)));
    }
    if (scope.plan().masked()) {
      verdicts.add(
          Text.leadIn(
              "The arms are masked.",
              "Their letters are in random order. Ratios are against "
                  + scope.arms().get(0).label()
                  + " only because its letter is first."));
    }
    return verdicts;
  }

  private static String trend(Findings findings, Monitoring.Pair pair, Key key) {
    Interim interim = findings.scope().monitored().orElseThrow();
    Results results = findings.results();
    double z = results.number(key, "z").orNaN();
    String side =
        z == 0
            ? ""
            : pair.arm().label()
                + " has "
                + ((z > 0) == (interim.benefit() == Interim.Benefit.FEWER) ? "fewer" : "more")
                + " of these events than expected if the arms were alike. ";
    String events = Display.of(results.number(key, "events"), Display::count);
    return side
        + (results.number(key, "information").orNaN() >= 1
            ? "With "
                + events
                + " events against "
                + interim.plannedEvents()
                + " planned, this look spends all the alpha that is left."
            : "This look has "
                + events
                + " of the "
                + interim.plannedEvents()
                + " planned events.");
  }

  /** What a board should see first, or should not lean on. */
  private static List<Text> alerts(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Text> alerts = new ArrayList<>();
    boolean early = false;
    for (Monitoring.Pair pair : Monitoring.pairs(scope)) {
      ToDoubleFunction<String> number =
          statistic -> findings.results().number(Monitoring.key(scope, pair), statistic).orNaN();
      if (!scope.plan().masked()
          && -number.applyAsDouble("z") >= number.applyAsDouble("boundary")) {
        alerts.add(
            Text.leadIn(
                pair.arm().label()
                    + " does worse than "
                    + pair.against().label()
                    + " on "
                    + scope.endpoint().primary().label()
                    + ",",
                "by as much as would have crossed the boundary in the other direction. The plan has"
                    + " no boundary for harm."));
      }
      early |=
          number.applyAsDouble("information") < EARLY
              && !Double.isNaN(number.applyAsDouble("conditional-power"));
    }
    if (early) {
      alerts.add(
          Text.leadIn(
              "The look is early.",
              "A few more events could reverse the trend, so the conditional power means little."));
    }
    return alerts;
  }

  public static Table thisLook(Findings findings) {
    AnalysisSet scope = findings.scope();
    Interim interim = scope.monitored().orElseThrow();
    boolean masked = scope.plan().masked();
    List<Table.Line> lines = new ArrayList<>();
    for (Monitoring.Pair pair : Monitoring.pairs(scope)) {
      Function<String, Estimate> number =
          statistic -> findings.results().number(Monitoring.key(scope, pair), statistic);
      lines.add(
          Table.Line.of(
              label(pair),
              List.of(
                  Cell.count(number.apply("events")),
                  Cell.of(number.apply("information"), Display::percent),
                  Cell.of(number.apply("z"), MonitoringTopic::z),
                  boundary(scope, number.apply("boundary")),
                  Cell.of(number.apply("conditional-power"), Display::chance))));
    }
    return new Table(
        Captions.of(
            findings,
            "this-look",
            "The monitored test of " + scope.endpoint().primary().label(),
            Subjects.IN_TESTS),
        "Comparison",
        Tables.columns("", "Events", "Information, %", "z", "Boundary", "Conditional\npower, %"),
        List.of(new Table.Group("", lines)),
        List.of(
            "z is the signed root of "
                + test(interim)
                + ", positive when the arm named first does better."
                + Words.stratified(scope)
                + " Conditional power assumes the present trend and one more look"
                + (masked ? ", and is for the side on which z lies." : ".")
                + several(scope)
                + " Only the boundary allows for repeated looks; the intervals and p-values below"
                + " do not. The Summary gives the cautions."));
  }

  private static String z(double value) {
    return Display.fixed(value, 3);
  }

  private static Cell boundary(AnalysisSet scope, Estimate boundary) {
    return Cell.of(boundary, b -> (scope.plan().masked() ? "±" : "") + z(b));
  }

  /** The keys of every look that is shown, in order. */
  static List<Key> looks(Findings findings, Monitoring.Pair pair) {
    AnalysisSet scope = findings.scope();
    return IntStream.rangeClosed(0, scope.monitored().orElseThrow().earlierLooks().size() + 1)
        .mapToObj(look -> Monitoring.key(scope, pair, look))
        .filter(key -> findings.results().has(key, "boundary"))
        .toList();
  }

  @Override
  public List<Block> body(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (scope.monitored().isEmpty()) {
      return List.of();
    }
    List<Table.Group> groups =
        Monitoring.pairs(scope).stream()
            .map(
                pair ->
                    new Table.Group(
                        label(pair),
                        looks(findings, pair).stream().map(key -> line(findings, key)).toList()))
            .toList();
    return List.of(
        new Table(
            Captions.of(
                findings,
                "looks",
                "The boundary for " + scope.endpoint().primary().label() + " at each look",
                Subjects.IN_TESTS),
            "Look",
            Tables.columns(
                "",
                "Events",
                "Information, %",
                "Alpha spent\nso far",
                "Boundary\nfor z",
                "As a one-sided\np-value"),
            groups,
            List.of(
                "The boundaries spend "
                    + spending(scope.monitored().get())
                    + ". That of a final look holds only if it is the next one, and has the planned"
                    + " events.")));
  }

  private static Table.Line line(Findings findings, Key key) {
    Function<String, Estimate> number = statistic -> findings.results().number(key, statistic);
    DoubleFunction<String> small = p -> p < 0.00001 ? "<0.00001" : Display.fixed(p, 5);
    String name =
        key.variant().isEmpty()
            ? "This look"
            : key.variant().replace("look=", "Look ").replace("final", "Final look");
    return Table.Line.of(
        name,
        List.of(
            Cell.count(number.apply("events")),
            Cell.of(number.apply("information"), Display::percent),
            Cell.of(number.apply("alpha-spent"), small),
            boundary(findings.scope(), number.apply("boundary")),
            Cell.of(number.apply("nominal-p"), small)));
  }
}
