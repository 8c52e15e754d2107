package org.cifra.report.topic.incidence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.incidence.AbsoluteEffects;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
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
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.Band;
import org.cifra.stats.compare.RiskContrast;

/** Differences and ratios of risks, and time lost. */
public final class AbsoluteEffectsTopic implements Topic {
  @Override
  public String title() {
    return "Absolute effects";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    AnalysisSet scope = endpoints.get(0);
    String contrasts =
        AbsoluteEffects.contrasts(scope)
            ? "Risk differences, risk ratios and odds ratios compare the cumulative incidences, by"
                + " the delta method, with ratios on the log scale. "
            : "";
    String lost =
        scope.plan().runs(AnalysisName.RMTL)
            ? "The restricted mean time lost to a cause is the area under its incidence up to the"
                + " last timepoint, with a delta-method variance. "
            : "";
    return (contrasts + lost).isEmpty()
        ? List.of()
        : List.of(
            Text.leadIn(
                "Absolute effects.",
                contrasts + lost + "They are neither adjusted nor stratified."));
  }

  @Override
  public List<Block> body(Findings findings) {
    List<Block> blocks = new ArrayList<>();
    if (AbsoluteEffects.contrasts(findings.scope())) {
      blocks.add(contrasts(findings));
    }
    if (findings.scope().plan().runs(AnalysisName.RMTL)) {
      blocks.add(timeLost(findings));
    }
    return blocks;
  }

  @Override
  public List<Block> appendix(Findings findings) {
    return AbsoluteEffects.contrasts(findings.scope()) ? List.of(curves(findings)) : List.of();
  }

  private static Table contrasts(Findings findings) {
    AnalysisSet scope = findings.scope();
    String ci = " (" + Words.ci(scope) + ")";
    return new Table(
        Captions.of(findings, "contrasts", "Differences and ratios of the cumulative incidence"),
        "Against " + scope.arms().get(0).label(),
        Tables.afterTime(
            scope,
            Tables.columns(
                "",
                "Risk difference,\npoints" + ci,
                "p",
                "Risk ratio\n" + ci.strip(),
                "Odds ratio\n" + ci.strip())),
        Tables.byCauseOverTime(
            scope,
            scope.comparisons(),
            term -> requireNonNull(term.level()).label(),
            (cause, term, t) -> contrastCells(findings.results(), cause, term, t)),
        List.of(
            "CI, confidence interval (delta method). Differences are in percentage points, and the"
                + " p-value is that of the difference. Not adjusted for covariates or"
                + " multiplicity."));
  }

  private static List<Cell> contrastCells(Results results, Cause cause, Term term, double t) {
    Function<RiskContrast, Key> key =
        contrast -> AbsoluteEffects.key(contrast).cause(cause).term(term).at(t);
    Key difference = key.apply(RiskContrast.DIFFERENCE);
    return List.of(
        Cell.signed(results.interval(difference), Display::percent),
        Cell.p(results.number(difference, "p")),
        Cell.ratio(results.interval(key.apply(RiskContrast.RATIO))),
        Cell.ratio(results.interval(key.apply(RiskContrast.ODDS_RATIO))));
  }

  private static Table timeLost(Findings findings) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    double horizon = scope.times().lastTimepoint();
    DoubleFunction<String> time = t -> Display.fixed(t, horizon < 2 ? 3 : horizon < 100 ? 2 : 1);
    String unit = ",\n" + scope.endpoint().time().report().keyword() + " (" + Words.ci(scope) + ")";
    BiFunction<Cause, Level, Table.Line> line =
        (cause, arm) -> {
          Key key = AbsoluteEffects.TIME_LOST.cause(cause).at(horizon);
          List<Cell> cells =
              new ArrayList<>(List.of(Cell.signed(results.interval(key.group(arm)), time)));
          scope
              .treatment()
              .map(treatment -> key.term(new Term(treatment, arm)))
              .ifPresent(
                  difference ->
                      cells.addAll(
                          arm.equals(scope.arms().get(0))
                              ? List.of(Words.firstArm(scope, "0"), Cell.EMPTY)
                              : List.of(
                                  Cell.signed(results.interval(difference), time),
                                  Cell.p(results.number(difference, "p")))));
          return Table.Line.of(arm.label(), cells);
        };
    return new Table(
        Captions.of(
            findings,
            "time-lost",
            "Restricted mean time lost by " + Words.timepoint(scope, horizon)),
        scope.treatment().map(Variable::label).orElse(""),
        scope.treatment().isPresent()
            ? Tables.columns("", "Mean time lost" + unit, "Difference" + unit, "p")
            : Tables.columns("", "Mean time lost" + unit),
        Tables.byCause(
            scope, cause -> scope.arms().stream().map(arm -> line.apply(cause, arm)).toList()),
        List.of(
            "CI, confidence interval (delta method, symmetric). The time lost to a cause is the"
                + " area under its cumulative incidence; it does not rest on proportional hazards."
                + (scope.endpoint().timepoints().isEmpty()
                    ? " The horizon was not prespecified."
                    : "")));
  }

  private static Figure curves(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Level> compared = scope.treatment().orElseThrow().compared();
    Function<Cause, List<Drawing>> block =
        cause ->
            Plots.block(
                cause.label(),
                new Legend(),
                Words.timeAxis(scope),
                "",
                tiles(findings, cause, compared));
    return new Figure(
        Captions.of(
            findings, "contrast-curves", "Differences and ratios of the incidence over time"),
        "For each cause, the risk difference, risk ratio and odds ratio of each arm against "
            + Words.reference(scope)
            + " over time, with confidence bands.",
        () -> Artwork.of(Plots.legend(scope, compared), scope.causes(), block),
        List.of(
            "Each arm against "
                + scope.arms().get(0).label()
                + ", with pointwise "
                + Display.level(scope.confidence().level())
                + " bands. Ratios are on a log axis, cut at 0.1 and 10; they start once both arms"
                + " have an event."));
  }

  private static List<Grid.Tile> tiles(Findings findings, Cause cause, List<Level> compared) {
    AnalysisSet scope = findings.scope();
    List<LineStyle> styles = compared.stream().map(arm -> Plots.style(scope, arm)).toList();
    Function<RiskContrast, List<Band>> bands =
        contrast ->
            scope.comparisons().stream()
                .map(
                    term ->
                        findings
                            .results()
                            .forPlot(
                                AbsoluteEffects.key(contrast).cause(cause).term(term), Band.class)
                            .orElseThrow())
                .toList();
    List<Band> differences = bands.apply(RiskContrast.DIFFERENCE);
    var range = Plots.limits(differences);
    Panel difference =
        new Panel(
                Plots.timeAxis(scope),
                Axis.linear(
                    100 * Math.min(0, range.getMin()), 100 * Math.max(0, range.getMax()), 5))
            .line(Points.segment(0, 0, scope.times().end(), 0), LineStyle.GUIDE);
    IntStream.range(0, styles.size())
        .forEach(a -> Plots.add(difference, differences.get(a), d -> 100 * d, styles.get(a)));
    return List.of(
        Grid.Tile.of("Risk difference, points", difference),
        new Grid.Tile(
            "Risk ratio",
            "",
            Plots.ratios(scope, bands.apply(RiskContrast.RATIO), styles).orElse(null),
            "Not estimable"),
        new Grid.Tile(
            "Odds ratio",
            "",
            Plots.ratios(scope, bands.apply(RiskContrast.ODDS_RATIO), styles).orElse(null),
            "Not estimable"));
  }
}
