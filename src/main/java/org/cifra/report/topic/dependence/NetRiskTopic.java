package org.cifra.report.topic.dependence;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.dependence.NetRisks;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Figure;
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
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.curve.StepCurve;

/** Peterson's bounds and the copula curves, in one figure. */
public final class NetRiskTopic implements Topic {
  private static final Color BOUNDS = new Color(0xE2E2E2);

  @Override
  public String title() {
    return "Net risk";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    Plan plan = endpoints.get(0).plan();
    return Topic.methodsIf(
        endpoints,
        NetRisks::applies,
        "Net risk.",
        "The risk of a cause were the others removed is "
            + Words.list(
                Stream.of(
                        plan.runs(AnalysisName.PETERSON) ? "bounded by Peterson’s method" : "",
                        plan.runs(AnalysisName.COPULA) ? "estimated under Clayton copulas" : "")
                    .filter(text -> !text.isEmpty())
                    .toList())
            + ".");
  }

  @Override
  public List<Block> appendix(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!NetRisks.applies(scope)) {
      return List.of();
    }
    boolean bounded = scope.competingRuns(AnalysisName.PETERSON);
    return List.of(
        new Figure(
            Captions.of(findings, "net-risk", "The risk of each cause were the others removed"),
            "For each cause and arm, the net risk over time under several degrees of dependence,"
                + " within the bounds that hold under any.",
            () -> artwork(findings, bounded),
            List.of(
                "The net risk depends on how the causes are related, and their independence cannot"
                    + " be tested from the data. The cumulative incidence does not rest on it."
                    + (bounded
                        ? " Under any dependence the net risk lies between the cumulative incidence"
                            + " and the risk of any event (Peterson’s bounds, without sampling"
                            + " error)."
                        : "")
                    + (NetRisks.taus(scope).isEmpty()
                        ? ""
                        : " The curves assume a Clayton copula with Kendall’s τ; τ\u00a0=\u00a00 is"
                            + " independence."))));
  }

  private static Artwork artwork(Findings findings, boolean bounded) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    List<Dependence.Step> taus = NetRisks.taus(scope);
    List<LineStyle> styles =
        IntStream.range(0, taus.size())
            .mapToObj(i -> i == 0 ? Plots.ESTIMATE : LineStyle.level(i).withWidth(1.1f))
            .toList();
    Legend legend = bounded ? new Legend().area("Peterson’s bounds", BOUNDS) : new Legend();
    IntStream.range(0, taus.size())
        .forEach(i -> legend.line("τ = " + taus.get(i).text(), styles.get(i)));
    List<Drawing> strips = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      List<Grid.Tile> tiles = new ArrayList<>();
      for (Level arm : scope.arms()) {
        Panel panel = new Panel(Plots.timeAxis(scope), Axis.fromZero(100, 5));
        results
            .forPlot(NetRisks.BOUNDS.cause(cause).group(arm), NetRisks.Bounds.class)
            .ifPresent(
                bounds -> panel.area(percent(bounds.lower()), percent(bounds.upper()), BOUNDS));
        IntStream.range(0, taus.size())
            .forEach(
                i ->
                    panel.line(
                        percent(
                            results
                                .forPlot(
                                    NetRisks.key(taus.get(i)).cause(cause).group(arm),
                                    StepCurve.class)
                                .orElseThrow()),
                        styles.get(i)));
        tiles.add(Grid.Tile.of(arm.label(), panel));
      }
      strips.addAll(
          Plots.block(cause.label(), new Legend(), Words.timeAxis(scope), "Net risk (%)", tiles));
    }
    return new Artwork(legend.drawing(), strips);
  }

  private static Points percent(StepCurve curve) {
    return Points.steps(curve.map(p -> 100 * p));
  }
}
