package org.cifra.report.topic.incidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cifra.analysis.incidence.ConditionalRisk;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.OneMinusKaplanMeier;
import org.cifra.analysis.incidence.PepeMoriTest;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.curve.StepCurve;

/** The three measures of a cause's risk together, and the Pepe-Mori test. */
public final class RiskMeasuresTopic implements Topic {
  @WordsIn("incidence/other-measures.ftl")
  interface Words extends Skippable {
    record Estimates(String title, String spanner, String note) {}

    Text methods(List<AnalysisName> others, boolean tested);

    String name(AnalysisName measure);

    FigureWords curves(List<AnalysisName> measures);

    Estimates table();

    TableWords tests();

    String testHeading(boolean stratified, boolean both);
  }

  private record Measure(Key key, LineStyle style) {
    Cell cell(Results results, Cause cause, Level arm, double t) {
      return Cell.percent(results.interval(key.cause(cause).group(arm).at(t)));
    }

    /** The Kaplan-Meier curve is stored as it falls. */
    Optional<StepCurve> curve(Results results, Cause cause, Level arm) {
      Optional<StepCurve> stored =
          results
              .forPlot(key.cause(cause).group(arm), ProbabilityCurve.class)
              .map(ProbabilityCurve::estimate);
      return key.equals(OneMinusKaplanMeier.KEY)
          ? stored.map(curve -> curve.map(s -> 1 - s))
          : stored;
    }
  }

  private static final List<Measure> MEASURES =
      List.of(
          new Measure(Curves.INCIDENCE, Plots.ESTIMATE),
          new Measure(OneMinusKaplanMeier.KEY, LineStyle.level(1)),
          new Measure(ConditionalRisk.KEY, LineStyle.level(2)));

  private static List<Measure> measures(EndpointView view) {
    return MEASURES.stream().filter(measure -> view.ran(measure.key.analysis())).toList();
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    EndpointView any = endpoints.get(0);
    return List.of(
        any.words(Words.class)
            .methods(names(any).stream().skip(1).toList(), any.ran(PepeMoriTest.NAME)));
  }

  private static List<AnalysisName> names(EndpointView view) {
    return measures(view).stream().map(measure -> measure.key.analysis()).toList();
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    List<Block> blocks = new ArrayList<>();
    if (measures(view).size() > 1) {
      blocks.add(figure(view));
      blocks.add(table(view));
    }
    if (view.ran(PepeMoriTest.NAME)) {
      Words words = view.words(Words.class);
      List<Key> tests = PepeMoriTest.keys(view);
      blocks.add(
          new Table(
              Captions.of(view, "pepe-mori", words.tests().title(), Subjects.IN_TESTS),
              words.tests().stub(),
              Tables.testColumns(
                  view,
                  tests.stream()
                      .map(
                          key ->
                              words.testHeading(
                                  key.equals(PepeMoriTest.STRATIFIED), tests.size() > 1))),
              Tables.testsOfArms(view, tests),
              List.of(words.tests().note())));
    }
    return blocks;
  }

  private static Figure figure(EndpointView view) {
    List<Measure> measures = measures(view);
    BiFunction<Cause, Level, List<Optional<StepCurve>>> curves =
        (cause, arm) ->
            measures.stream().map(measure -> measure.curve(view.results(), cause, arm)).toList();
    Words words = view.words(Words.class);
    FigureWords said = words.curves(names(view));
    return Captions.figure(
        view,
        "measure-curves",
        said,
        () -> {
          Legend legend = new Legend();
          measures.forEach(
              measure -> legend.line(words.name(measure.key.analysis()), measure.style));
          return new Artwork(
              legend.drawing(),
              Plots.byCauseAndArm(
                  view, said.axis(), measures.stream().map(Measure::style).toList(), curves));
        });
  }

  private static Table table(EndpointView view) {
    Words words = view.words(Words.class);
    List<Measure> measures = measures(view);
    Tables.AtTime<Level> cells =
        (cause, arm, t) ->
            measures.stream().map(measure -> measure.cell(view.results(), cause, arm, t)).toList();
    return new Table(
        Captions.of(view, "measures", words.table().title()),
        Tables.armStub(view),
        Tables.afterTime(
            view,
            measures.stream()
                .map(
                    measure ->
                        new Table.Column(
                            words.table().spanner(), words.name(measure.key.analysis())))
                .toList()),
        Tables.byCauseOverTime(view, view.arms(), Level::label, cells),
        List.of(words.table().note()));
  }
}
