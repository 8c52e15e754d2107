package org.cifra.report.topic.dependence;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.dependence.CopulaRisks;
import org.cifra.analysis.dependence.PetersonBounds;
import org.cifra.analysis.result.Results;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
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
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.curve.StepCurve;

/** Peterson's bounds and the copula curves, in one figure. */
public final class NetRiskTopic implements Topic {
  @WordsIn("dependence/net-risk.ftl")
  interface Words extends Skippable {
    Text methods(boolean bounds, boolean copulas);

    FigureWords figure(boolean bounds, boolean copulas);

    String bounds();

    String copula(String tau);
  }

  private static final Color BOUNDS = new Color(0xE2E2E2);

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    EndpointView any = endpoints.get(0);
    return List.of(
        any.words(Words.class).methods(any.ran(PetersonBounds.NAME), any.ran(CopulaRisks.NAME)));
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    FigureWords words =
        view.words(Words.class).figure(view.ran(PetersonBounds.NAME), view.ran(CopulaRisks.NAME));
    return List.of(Captions.figure(view, "net-risk", words, () -> artwork(view, words.axis())));
  }

  private static Artwork artwork(EndpointView view, String axis) {
    Words words = view.words(Words.class);
    Results results = view.results();
    List<Dependence.Step> taus = view.ran(CopulaRisks.NAME) ? CopulaRisks.taus(view) : List.of();
    List<LineStyle> styles =
        IntStream.range(0, taus.size())
            .mapToObj(i -> i == 0 ? Plots.ESTIMATE : LineStyle.level(i).withWidth(1.1f))
            .toList();
    Legend legend =
        view.ran(PetersonBounds.NAME) ? new Legend().area(words.bounds(), BOUNDS) : new Legend();
    IntStream.range(0, taus.size())
        .forEach(i -> legend.line(words.copula(taus.get(i).text()), styles.get(i)));
    List<Drawing> strips = new ArrayList<>();
    for (Cause cause : view.causes()) {
      List<Grid.Tile> tiles = new ArrayList<>();
      for (Level arm : view.arms()) {
        Panel panel = new Panel(Plots.timeAxis(view), Axis.fromZero(100, 5));
        results
            .forPlot(PetersonBounds.KEY.cause(cause).group(arm), PetersonBounds.Bounds.class)
            .ifPresent(
                bounds -> panel.area(percent(bounds.lower()), percent(bounds.upper()), BOUNDS));
        IntStream.range(0, taus.size())
            .forEach(
                i ->
                    panel.line(
                        percent(
                            results
                                .forPlot(
                                    CopulaRisks.key(taus.get(i)).cause(cause).group(arm),
                                    StepCurve.class)
                                .orElseThrow()),
                        styles.get(i)));
        tiles.add(Grid.Tile.of(arm.label(), panel));
      }
      strips.addAll(
          Plots.block(cause.label(), new Legend(), view.terms().labels().timeAxis(), axis, tiles));
    }
    return new Artwork(legend.drawing(), strips);
  }

  private static Points percent(StepCurve curve) {
    return Points.steps(curve.map(p -> 100 * p));
  }
}
