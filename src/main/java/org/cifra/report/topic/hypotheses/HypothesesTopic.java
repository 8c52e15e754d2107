package org.cifra.report.topic.hypotheses;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.hypotheses.HypothesisTests;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.Plan;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.plan.hypotheses.Testing;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Trace;
import org.cifra.report.draw.WeightedGraph;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.Setting;
import org.cifra.report.words.Wording;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;

/** The plan's hypotheses: what each claims, and whether it was shown. */
public final class HypothesesTopic implements Topic {
  @WordsIn("hypotheses/hypotheses.ftl")
  interface Words extends Titled {
    record Headings(
        String title,
        String subjects,
        String stub,
        String estimate,
        String margin,
        String p,
        String adjusted,
        String decision,
        String note) {}

    Text methods(
        Testing.Procedure procedure, double alpha, List<Measure> measures, boolean equivalence);

    String rule(Testing.Procedure procedure, double alpha);

    Text statement(Statement it, boolean graph);

    Headings table(
        Testing.Procedure procedure,
        double alpha,
        List<Measure> measures,
        boolean unshown,
        boolean untested,
        Optional<String> population);

    String row(Statement it, Optional<String> population);

    String z();

    String margin(Statement it);

    String decision(Hypothesis.Claim claim, boolean rejected, boolean tested, boolean estimable);

    String node(int number);

    FigureWords graph(List<Statement> all);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  /** The procedure and then each hypothesis, from the plan alone. */
  public static List<String> readBack(Plan plan, Wording wording) {
    Testing testing = plan.testing();
    Setting setting = Setting.of(plan);
    return Stream.concat(
            Stream.of(wording.of(Words.class, setting).rule(testing.procedure(), testing.alpha())),
            testing.hypotheses().stream()
                .map(
                    one ->
                        statement(
                                wording.of(Words.class, setting.within(one.endpoint())), one, plan)
                            .plain()))
        .toList();
  }

  private static Text statement(Words words, Hypothesis hypothesis, Plan plan) {
    return words.statement(
        Statement.of(hypothesis, plan), plan.testing().procedure() == Testing.Procedure.GRAPH);
  }

  private static List<Measure> measures(Testing testing) {
    return testing.hypotheses().stream().map(Hypothesis::measure).distinct().sorted().toList();
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    ReportView report = endpoints.get(0).report();
    Testing testing = report.plan().tested();
    return Stream.concat(
            Stream.of(
                report
                    .words(Words.class)
                    .methods(
                        testing.procedure(),
                        testing.alpha(),
                        measures(testing),
                        testing.hypotheses().stream()
                            .anyMatch(one -> one.claim() == Hypothesis.Claim.EQUIVALENCE))),
            testing.hypotheses().stream()
                .map(
                    one ->
                        statement(
                            report.of(one.endpoint()).words(Words.class), one, report.plan())))
        .toList();
  }

  @Override
  public List<Block> methodsExhibits(ReportView report) {
    Testing testing = report.plan().tested();
    if (testing.procedure() != Testing.Procedure.GRAPH) {
      return List.of();
    }
    Words words = report.words(Words.class);
    FigureWords said =
        words.graph(
            testing.hypotheses().stream().map(one -> Statement.of(one, report.plan())).toList());
    List<String> nodes =
        IntStream.rangeClosed(1, testing.hypotheses().size()).mapToObj(words::node).toList();
    return List.of(
        said.figure(
            new Exhibit.Caption("testing-graph", said.title(), said.axis()),
            () ->
                new Artwork(
                    Drawing.NOTHING,
                    List.of(WeightedGraph.of(nodes, testing.weights(), testing.passes())))));
  }

  @Override
  public List<Block> overview(ReportView report) {
    return List.of(table(report));
  }

  public static Table table(ReportView report) {
    Testing testing = report.plan().tested();
    Predicate<String> anyWithout =
        statistic ->
            testing.hypotheses().stream()
                .map(one -> number(report, one, statistic))
                .anyMatch(flag -> flag.orNaN() == 0 || flag.isPlaceholder());
    Words.Headings words =
        report
            .words(Words.class)
            .table(
                testing.procedure(),
                testing.alpha(),
                measures(testing),
                anyWithout.test("rejected"),
                anyWithout.test("tested"),
                sharedPopulation(report));
    return new Table(
        new Exhibit.Caption("hypotheses", words.title(), words.subjects()),
        words.stub(),
        Tables.columns(
            "", words.estimate(), words.margin(), words.p(), words.adjusted(), words.decision()),
        List.of(
            new Table.Group(
                "", testing.hypotheses().stream().map(one -> line(report, one, testing)).toList())),
        List.of(words.note()));
  }

  private static String population(EndpointView view) {
    return view.terms().population(view.results().number(Subjects.ANALYSED, "n"));
  }

  /** Empty if the hypotheses' subjects differ. */
  private static Optional<String> sharedPopulation(ReportView report) {
    List<String> all =
        report.plan().tested().hypotheses().stream()
            .map(one -> population(report.of(one.endpoint())))
            .toList();
    return Optional.of(all.get(0))
        .filter(unused -> all.stream().map(Trace::strip).distinct().count() == 1);
  }

  private static Estimate number(ReportView report, Hypothesis hypothesis, String statistic) {
    return report
        .of(hypothesis.endpoint())
        .results()
        .number(HypothesisTests.key(hypothesis), statistic);
  }

  private static Table.Line line(ReportView report, Hypothesis hypothesis, Testing testing) {
    EndpointView view = report.of(hypothesis.endpoint());
    Words words = view.words(Words.class);
    Statement statement = Statement.of(hypothesis, report.plan());
    Function<String, Estimate> number = statistic -> number(report, hypothesis, statistic);
    Function<String, Cell> p =
        statistic ->
            Cell.of(number.apply(statistic), value -> Display.pAgainst(value, testing.alpha()));
    return Table.Line.of(
        words.row(
            statement,
            Optional.of(population(view)).filter(unused -> sharedPopulation(report).isEmpty())),
        List.of(
            estimate(view, hypothesis),
            Cell.text(words.margin(statement)),
            p.apply("p"),
            p.apply("adjusted-p"),
            Cell.text(
                words.decision(
                    hypothesis.claim(),
                    number.apply("rejected").orNaN() == 1,
                    number.apply("tested").orNaN() == 1,
                    number.apply("p").exists()))));
  }

  private static Cell estimate(EndpointView view, Hypothesis hypothesis) {
    Key key = HypothesisTests.key(hypothesis);
    if (!hypothesis.measure().hasEstimate()) {
      Cell z = Cell.of(view.results().number(key, "z"), value -> Display.fixed(value, 2));
      return new Cell(
          z.lead(), z.reason().isEmpty() ? " " + view.words(Words.class).z() : "", z.reason());
    }
    Interval interval = view.results().interval(key);
    return hypothesis.measure() == Measure.RISK_DIFFERENCE
        ? Cell.points(interval, hypothesis.margins())
        : Cell.ratio(interval, hypothesis.margins());
  }
}
