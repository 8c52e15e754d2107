package org.cifra.report.topic.incidence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cifra.analysis.incidence.MeanTimeLost;
import org.cifra.analysis.incidence.RiskContrasts;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.hypotheses.Measure;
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
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Band;
import org.cifra.stats.compare.RiskContrast;

/** Differences and ratios of risks, and time lost. */
public final class AbsoluteEffectsTopic implements Topic {
  @WordsIn("incidence/absolute-effects.ftl")
  interface Words extends Skippable {
    record Contrasts(
        String title, String stub, String difference, String ratio, String odds, String note) {}

    record Lost(String title, String lost, String difference, String note) {}

    record Panels(String difference, String ratio, String odds) {}

    Text methods(boolean contrasts, boolean timeLost);

    Contrasts contrasts();

    Lost timeLost(double horizon);

    FigureWords curves();

    Panels panels();
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    EndpointView any = endpoints.get(0);
    return List.of(
        any.words(Words.class).methods(any.ran(RiskContrasts.NAME), any.ran(MeanTimeLost.NAME)));
  }

  @Override
  public List<Block> body(EndpointView view) {
    return view.ran(RiskContrasts.class) ? List.of(contrasts(view)) : List.of();
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    List<Block> blocks =
        new ArrayList<>(view.ran(MeanTimeLost.NAME) ? List.of(timeLost(view)) : List.of());
    if (view.ran(RiskContrasts.NAME)) {
      blocks.add(curves(view));
    }
    return blocks;
  }

  private static Table contrasts(EndpointView view) {
    Words.Contrasts words = view.words(Words.class).contrasts();
    return new Table(
        Captions.of(view, "contrasts", words.title()),
        words.stub(),
        Tables.afterTime(
            view,
            Tables.columns(
                "", words.difference(), view.terms().labels().p(), words.ratio(), words.odds())),
        Tables.byCauseOverTime(
            view,
            view.comparisons(),
            term -> requireNonNull(term.level()).label(),
            (cause, term, t) -> contrastCells(view, cause, term, t)),
        List.of(words.note()));
  }

  private static List<Cell> contrastCells(EndpointView view, Cause cause, Term term, double t) {
    Results results = view.results();
    Function<RiskContrast, Key> key =
        contrast -> RiskContrasts.key(contrast).cause(cause).term(term).at(t);
    Key difference = key.apply(RiskContrast.DIFFERENCE);
    return List.of(
        Cell.points(
            results.interval(difference), view.margins(cause, term, Measure.RISK_DIFFERENCE)),
        Cell.p(results.number(difference, "p")),
        Cell.ratio(
            results.interval(key.apply(RiskContrast.RATIO)),
            view.margins(cause, term, Measure.RISK_RATIO)),
        Cell.ratio(results.interval(key.apply(RiskContrast.ODDS_RATIO))));
  }

  private static Table timeLost(EndpointView view) {
    Results results = view.results();
    double horizon = view.times().lastTimepoint();
    DoubleFunction<String> time = lostFormat(view);
    Words.Lost words = view.words(Words.class).timeLost(horizon);
    BiFunction<Cause, Level, Table.Line> line =
        (cause, arm) -> {
          Key key = MeanTimeLost.KEY.cause(cause).at(horizon);
          List<Cell> cells =
              new ArrayList<>(List.of(Cell.signed(results.interval(key.group(arm)), time)));
          view.treatment()
              .map(treatment -> key.term(new Term(treatment, arm)))
              .ifPresent(
                  difference ->
                      cells.addAll(
                          arm.equals(view.arms().get(0))
                              ? List.of(Tables.firstArm(view, "0"), Cell.EMPTY)
                              : List.of(
                                  Cell.signed(results.interval(difference), time),
                                  Cell.p(results.number(difference, "p")))));
          return Table.Line.of(arm.label(), cells);
        };
    return new Table(
        Captions.of(view, "time-lost", words.title()),
        Tables.armStub(view),
        view.treatment().isPresent()
            ? Tables.columns("", words.lost(), words.difference(), view.terms().labels().p())
            : Tables.columns("", words.lost()),
        Tables.byCause(
            view, cause -> view.arms().stream().map(arm -> line.apply(cause, arm)).toList()),
        List.of(words.note()));
  }

  private static Figure curves(EndpointView view) {
    List<Level> compared = view.treatment().orElseThrow().compared();
    Function<Cause, List<Drawing>> block =
        cause ->
            Plots.block(
                cause.label(),
                new Legend(),
                view.terms().labels().timeAxis(),
                "",
                tiles(view, cause, compared));
    return Captions.figure(
        view,
        "contrast-curves",
        view.words(Words.class).curves(),
        () -> Artwork.of(Plots.legend(view, compared), view.causes(), block));
  }

  private static List<Grid.Tile> tiles(EndpointView view, Cause cause, List<Level> compared) {
    List<LineStyle> styles = compared.stream().map(arm -> Plots.style(view, arm)).toList();
    Function<RiskContrast, List<Band>> bands =
        contrast ->
            view.comparisons().stream()
                .map(
                    term ->
                        view.results()
                            .forPlot(
                                RiskContrasts.key(contrast).cause(cause).term(term), Band.class)
                            .orElseThrow())
                .toList();
    List<Band> differences = bands.apply(RiskContrast.DIFFERENCE);
    var range = Plots.limits(differences);
    Panel difference =
        new Panel(
                Plots.timeAxis(view),
                Axis.linear(
                    100 * Math.min(0, range.getMin()), 100 * Math.max(0, range.getMax()), 5))
            .line(Points.segment(0, 0, view.times().end(), 0), LineStyle.GUIDE);
    IntStream.range(0, styles.size())
        .forEach(a -> Plots.add(difference, differences.get(a), d -> 100 * d, styles.get(a)));
    Words.Panels titles = view.words(Words.class).panels();
    return List.of(
        Grid.Tile.of(titles.difference(), difference),
        new Grid.Tile(
            titles.ratio(),
            "",
            Plots.ratios(view, bands.apply(RiskContrast.RATIO), styles).orElse(null),
            view.terms().labels().notEstimable()),
        new Grid.Tile(
            titles.odds(),
            "",
            Plots.ratios(view, bands.apply(RiskContrast.ODDS_RATIO), styles).orElse(null),
            view.terms().labels().notEstimable()));
  }

  public static DoubleFunction<String> lostFormat(EndpointView view) {
    double horizon = view.times().lastTimepoint();
    return t -> Display.fixed(t, horizon < 2 ? 3 : horizon < 100 ? 2 : 1);
  }
}
