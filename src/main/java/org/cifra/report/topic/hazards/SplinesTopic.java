package org.cifra.report.topic.hazards;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.Splines;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Block;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Axis;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.Typeface;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Band;

/** Each spline's tests, and its ratio against the covariate. */
public final class SplinesTopic implements Topic {
  @WordsIn("hazards/splines.ftl")
  interface Words extends Titled, Described {
    record Shape(Variable variable, List<String> knots, String reference) {}

    TableWords tests(List<Shape> splines);

    String test(Variable variable, boolean form);

    FigureWords curves(List<Shape> splines);
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public boolean requested(EndpointView view) {
    return true;
  }

  @Override
  public List<Block> body(EndpointView view) {
    Words words = view.words(Words.class);
    List<Variable> variables = Splines.variables(view);
    List<Words.Shape> shapes = variables.stream().map(variable -> shape(view, variable)).toList();
    TableWords tests = words.tests(shapes);
    FigureWords curves = words.curves(shapes);
    Function<Cause, List<Table.Line>> lines =
        cause ->
            variables.stream()
                .flatMap(
                    variable ->
                        Stream.of(
                            Table.Line.of(
                                words.test(variable, false),
                                Tables.testCells(
                                    view.tests(hazard -> Splines.key(hazard, cause, variable)))),
                            Table.Line.of(
                                words.test(variable, true),
                                Tables.testCells(
                                    view.tests(hazard -> Splines.form(hazard, cause, variable))))))
                .toList();
    return List.of(
        Captions.modelFigure(
            view,
            "spline-curves",
            curves,
            () ->
                Artwork.of(
                    new Legend(), variables, variable -> block(view, variable, curves.axis()))),
        new Table(
            Captions.of(view, "spline-tests", tests.title(), Subjects.IN_MAIN_MODEL),
            tests.stub(),
            Tables.testColumns(view, Hazard.of(view).stream().map(view.terms()::modelHeading)),
            Tables.byCause(view, lines),
            List.of(tests.note())));
  }

  /** Knots that the plan gives are shown in shells too. */
  private static Words.Shape shape(EndpointView view, Variable variable) {
    Variable.Knots knots = ((Variable.Numeric) variable).knots();
    Function<Key, String> shown =
        key ->
            Display.of(
                view.results().number(key, "value"),
                x ->
                    Decimals.plain(new BigDecimal(x).round(new MathContext(4)).doubleValue())
                        .replace('-', '−'));
    return new Words.Shape(
        variable,
        knots.places().isEmpty()
            ? IntStream.rangeClosed(1, knots.count())
                .mapToObj(k -> shown.apply(Splines.knot(variable, k)))
                .toList()
            : knots.places().stream().map(Decimals::plain).toList(),
        shown.apply(Splines.reference(variable)));
  }

  private static List<Drawing> block(EndpointView view, Variable variable, String axis) {
    return Plots.block(
        variable.label(),
        new Legend(),
        Typeface.REGULAR.width(variable.label()) <= 90 ? variable.label() : "",
        axis,
        Plots.byCauseAndModel(
            view,
            Hazard.of(view),
            view.terms().labels().notEstimable(),
            (hazard, cause) ->
                view.results()
                    .forPlot(Splines.key(hazard, cause, variable), Band.class)
                    .flatMap(
                        band ->
                            Plots.ratios(
                                Axis.linear(band.x()[0], band.x()[band.x().length - 1], 4),
                                List.of(band),
                                List.of(Plots.ESTIMATE)))));
  }
}
