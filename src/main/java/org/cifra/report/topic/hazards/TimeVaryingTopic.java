package org.cifra.report.topic.hazards;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.TimeVaryingEffects;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Band;

/** Effects that change with time: their tests, their values at the timepoints, and their curves. */
public final class TimeVaryingTopic implements Topic {
  @WordsIn("hazards/time-varying.ftl")
  interface Words extends Skippable, Described {
    record Declared(Variable variable, FurtherMethods.Shape form, List<Double> points) {}

    record Lines(String ratio, String constant) {}

    TableWords tests(List<Declared> effects);

    TableWords ratios();

    FigureWords curves();

    Lines legend();
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    return List.of(tests(view), ratios(view), figure(view));
  }

  private static Table tests(EndpointView view) {
    TableWords words =
        view.words(Words.class)
            .tests(
                view.endpoint().further().timeVarying().stream()
                    .map(
                        entry -> new Words.Declared(entry.variable(), entry.form(), entry.points()))
                    .toList());
    BiFunction<Cause, Variable, List<Cell>> cells =
        (cause, variable) ->
            Tables.testCells(
                view.tests(hazard -> TimeVaryingEffects.key(hazard, cause).term(variable)));
    return new Table(
        Captions.of(view, "time-varying-tests", words.title(), Subjects.IN_MAIN_MODEL),
        view.terms().labels().variable(),
        Tables.testColumns(
            view, Hazard.of(view).stream().map(hazard -> view.terms().modelHeading(hazard))),
        Tables.byCause(
            view, TimeVaryingEffects.variables(view, view.results()), Variable::label, cells),
        List.of(words.note()));
  }

  private static List<Term> terms(EndpointView view) {
    return Term.of(TimeVaryingEffects.variables(view, view.results()));
  }

  private static Table ratios(EndpointView view) {
    TableWords words = view.words(Words.class).ratios();
    Tables.AtTime<Term> cells =
        (cause, term, t) ->
            Tables.effectCells(
                view.effects(hazard -> TimeVaryingEffects.key(hazard, cause).term(term).at(t)));
    return new Table(
        Captions.of(view, "time-varying", words.title(), Subjects.IN_MAIN_MODEL),
        view.terms().labels().term(),
        Tables.afterTime(view, Tables.effectColumns(view)),
        Tables.byCauseOverTime(view, terms(view), view.terms()::term, cells),
        List.of(words.note()));
  }

  private static Figure figure(EndpointView view) {
    return Captions.modelFigure(
        view,
        "time-varying-curves",
        view.words(Words.class).curves(),
        () -> Artwork.of(legend(view), terms(view), term -> block(view, term)));
  }

  private static Legend legend(EndpointView view) {
    Words.Lines words = view.words(Words.class).legend();
    return new Legend()
        .line(words.ratio(), Plots.ESTIMATE)
        .area(view.terms().labels().band(), Plots.ESTIMATE.tint())
        .line(words.constant(), Plots.CONSTANT);
  }

  private static List<Drawing> block(EndpointView view, Term term) {
    List<Grid.Tile> tiles =
        Plots.byCauseAndModel(
            view,
            Hazard.of(view),
            view.terms().labels().notEstimable(),
            (hazard, cause) -> panel(view, hazard, cause, term));
    return Plots.block(
        view.terms().term(term),
        new Legend(),
        view.terms().labels().timeAxis(),
        view.words(Words.class).curves().axis(),
        tiles);
  }

  private static Optional<Panel> panel(EndpointView view, Hazard hazard, Cause cause, Term term) {
    double b = ModelsTopic.mainEffect(view, hazard, cause, term).coefficient().orNaN();
    return view.results()
        .forPlot(TimeVaryingEffects.key(hazard, cause).term(term), Band.class)
        .flatMap(band -> Plots.ratios(view, List.of(band), List.of(Plots.ESTIMATE)))
        .map(panel -> panel.line(Points.segment(0, b, view.times().end(), b), Plots.CONSTANT));
  }

  @Override
  public boolean requested(EndpointView view) {
    return true;
  }
}
