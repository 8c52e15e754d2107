package org.cifra.report.topic.checks;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.checks.ResidualTests;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Axis;
import org.cifra.report.draw.Drawing;
import org.cifra.report.draw.Grid;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.draw.Panel;
import org.cifra.report.draw.Points;
import org.cifra.report.draw.Typeface;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.residual.CumulativeResiduals;

/** Each observed path of cumulative residuals among simulated ones, with its supremum test. */
public final class ResidualTestsTopic implements Topic {
  @WordsIn("checks/residuals.ftl")
  interface Words extends Skippable {

    record Tests(String title, String supremum, String note) {}

    record Labels(String observed, String simulated, String value) {}

    Text methods(int paths);

    String question(Term it, boolean form);

    Tests table(int paths);

    FigureWords figure(boolean inDoubt);

    Labels labels();

    String panel(Hazard hazard, String p);
  }

  private static final String TABLE = "residual-tests";
  private static final LineStyle SIMULATED = LineStyle.solid(new Color(0xC4C4C4), 0.5f);

  /** One thing that is tested, in each model of each cause. */
  private record Question(Term term, boolean form) {
    Key key(Hazard hazard, Cause cause) {
      return form
          ? ResidualTests.form(hazard, cause, term)
          : ResidualTests.proportionality(hazard, cause, term);
    }

    String label(EndpointView view) {
      return view.words(Words.class).question(term, form);
    }
  }

  private static List<Question> questions(EndpointView view) {
    return Stream.concat(
            Term.of(view.mainVariables()).stream().map(term -> new Question(term, false)),
            ResidualTests.numeric(view).stream().map(term -> new Question(term, true)))
        .toList();
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    return List.of(endpoints.get(0).words(Words.class).methods(ResidualTests.PATHS));
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    Words words = view.words(Words.class);
    Words.Tests said = words.table(ResidualTests.PATHS);
    Results results = view.results();
    Function<Key, Stream<Cell>> test =
        key ->
            Stream.of(
                Cell.of(results.number(key, "supremum"), x -> Display.fixed(x, 2)),
                Cell.p(results.number(key, "p")));
    BiFunction<Cause, Question, List<Cell>> cells =
        (cause, question) ->
            Hazard.of(view).stream()
                .map(hazard -> question.key(hazard, cause))
                .flatMap(test)
                .toList();
    return List.of(
        new Table(
            Captions.of(view, TABLE, said.title(), Subjects.IN_MAIN_MODEL),
            view.terms().labels().term(),
            Hazard.of(view).stream()
                .flatMap(
                    hazard ->
                        Tables.columns(
                            view.terms().modelHeading(hazard),
                            said.supremum(),
                            view.terms().labels().p())
                            .stream())
                .toList(),
            Tables.byCause(view, questions(view), question -> question.label(view), cells),
            List.of(said.note())));
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    return List.of(figure(view, "residual-paths", false, questions(view)));
  }

  @Override
  public List<Block> ofDoubts(EndpointView view) {
    List<Question> doubted =
        Term.of(ChecksTable.notLinear(view)).stream()
            .map(term -> new Question(term, true))
            .toList();
    return doubted.isEmpty()
        ? List.of()
        : List.of(figure(view, "residual-paths-in-doubt", true, doubted));
  }

  private static Figure figure(
      EndpointView view, String id, boolean inDoubt, List<Question> questions) {
    Words words = view.words(Words.class);
    Legend legend =
        new Legend()
            .line(words.labels().observed(), Plots.ESTIMATE)
            .line(words.labels().simulated(), SIMULATED);
    return Captions.modelFigure(
        view,
        id,
        words.figure(inDoubt),
        () ->
            view.endpoint().hasCompetingCauses()
                ? Artwork.of(legend, questions, question -> block(view, question))
                : Artwork.of(
                    legend, List.of(false, true), form -> oneCause(view, questions, form)));
  }

  private static List<Drawing> block(EndpointView view, Question question) {
    List<Grid.Tile> tiles = new ArrayList<>();
    for (Cause cause : view.causes()) {
      Hazard.of(view)
          .forEach(hazard -> tiles.add(tile(view, cause.label(), question, hazard, cause)));
    }
    return Plots.block(
        question.label(view),
        new Legend(),
        question.form
            ? brief(view, question.term.variable().label())
            : view.terms().labels().timeAxis(),
        view.words(Words.class).figure(false).axis(),
        tiles);
  }

  /** With one panel for each question, the questions of a kind share rows. */
  private static List<Drawing> oneCause(EndpointView view, List<Question> questions, boolean form) {
    List<Grid.Tile> tiles =
        questions.stream()
            .filter(question -> question.form == form)
            .map(
                question ->
                    tile(
                        view,
                        question.label(view),
                        question,
                        Hazard.CAUSE_SPECIFIC,
                        view.endpoint().primary()))
            .toList();
    return new Grid(
            3,
            70,
            form ? view.words(Words.class).labels().value() : view.terms().labels().timeAxis(),
            view.words(Words.class).figure(false).axis(),
            List.of())
        .strips(tiles);
  }

  private static Grid.Tile tile(
      EndpointView view, String title, Question question, Hazard hazard, Cause cause) {
    Words words = view.words(Words.class);
    CumulativeResiduals.TestedPath path =
        view.results()
            .forPlot(question.key(hazard, cause), CumulativeResiduals.TestedPath.class)
            .orElse(null);
    if (path == null) {
      return new Grid.Tile(
          title, words.panel(hazard, ""), null, view.terms().labels().notEstimable());
    }
    Axis x =
        question.form
            ? Axis.linear(path.x()[0], path.x()[path.x().length - 1], 4)
            : Plots.timeAxis(view);
    return new Grid.Tile(
        title,
        words.panel(
            hazard,
            Display.of(view.results().number(question.key(hazard, cause), "p"), Display::pEquals)),
        panel(path, x),
        "");
  }

  private static Panel panel(CumulativeResiduals.TestedPath path, Axis x) {
    double reach =
        Math.max(
            path.supremum(),
            path.drawn().stream().flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0));
    Panel panel = new Panel(x, Axis.linear(-reach, reach, 5));
    path.drawn().forEach(simulated -> panel.line(steps(path.drawnAt(), simulated), SIMULATED));
    return panel.line(steps(path.x(), path.observed()), Plots.ESTIMATE.withWidth(1));
  }

  private static String brief(EndpointView view, String label) {
    return Typeface.REGULAR.width(label) <= 90 ? label : view.words(Words.class).labels().value();
  }

  private static Points steps(double[] x, double[] y) {
    return Points.steps(new StepCurve(0, x, y, x[x.length - 1]), Math.min(0, x[0]));
  }
}
