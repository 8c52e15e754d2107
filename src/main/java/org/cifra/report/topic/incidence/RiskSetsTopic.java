package org.cifra.report.topic.incidence;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.incidence.RiskSetSizes;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Figure;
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
import org.cifra.stats.Outcomes;

/** Who remains at risk under each model, which is why the two ratios differ. */
public final class RiskSetsTopic implements Topic {
  /** Up to so many subjects in an arm, each gets a line of their own. */
  private static final int FEW_SUBJECTS = 25;

  private static final Color BOTH = LineStyle.shade(0, 2);
  private static final Color FINE_GRAY_ONLY = new Color(0xB4ABD6);

  @Override
  public String title() {
    return "Why the two ratios differ";
  }

  @Override
  public List<Block> appendix(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!scope.competingRuns(AnalysisName.RISK_SETS)) {
      return List.of();
    }
    int largest =
        scope.arms().stream()
            .mapToInt(arm -> findings.results().count(Subjects.ANALYSED.group(arm), "n"))
            .max()
            .orElse(0);
    boolean few = largest <= FEW_SUBJECTS;
    return List.of(
        new Figure(
            Captions.of(findings, "risk-sets", "Who is at risk under each model"),
            "For each cause and arm, the subjects at risk over time in both models, and those whom"
                + " only the Fine–Gray model keeps after a competing event.",
            () -> artwork(findings, largest, few),
            List.of(
                (few ? "Each line is a subject, and a dot is an event of the cause. " : "")
                    + "The cause-specific model has only the event-free at risk. The Fine–Gray"
                    + " model also keeps those who had a competing event, "
                    + (few
                        ? "with a weight that falls as others are censored"
                        : "counted here by their chance of still being followed (strata ignored)")
                    + ". They can no longer have the event, so they dilute its rate: the more the"
                    + " arms differ in the pale part, the more the two ratios differ.")));
  }

  private static Artwork artwork(Findings findings, int largest, boolean few) {
    AnalysisSet scope = findings.scope();
    List<Drawing> strips = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      List<Grid.Tile> tiles =
          scope.arms().stream()
              .map(
                  arm ->
                      Grid.Tile.of(
                          arm.label(),
                          few
                              ? subjects(scope, cause, arm, largest)
                              : counts(findings, cause, arm, largest)))
              .toList();
      strips.addAll(
          Plots.block(
              cause.label(),
              new Legend(),
              Words.timeAxis(scope),
              few ? "Subjects" : "At risk",
              tiles));
    }
    return new Artwork(
        new Legend()
            .area("At risk in both models", BOTH)
            .area("At risk only in Fine–Gray, after a competing event", FINE_GRAY_ONLY)
            .drawing(),
        strips);
  }

  private static Panel counts(Findings findings, Cause cause, Level arm, int largest) {
    RiskSetSizes.Sizes sizes =
        findings
            .results()
            .forPlot(RiskSetSizes.KEY.cause(cause).group(arm), RiskSetSizes.Sizes.class)
            .orElseThrow();
    Points both = new Points(sizes.time(), sizes.causeSpecific());
    return new Panel(
            Plots.timeAxis(findings.scope()),
            Axis.linear(
                0, Math.max(largest, Arrays.stream(sizes.subdistribution()).max().orElse(0)), 4))
        .area(both, new Points(sizes.time(), sizes.subdistribution()), FINE_GRAY_ONLY)
        .area(Points.segment(0, 0, findings.scope().times().end(), 0), both, BOTH);
  }

  private static Panel subjects(AnalysisSet scope, Cause cause, Level arm, int largest) {
    Outcomes outcomes = scope.subjects(arm).outcomes();
    Panel panel = new Panel(Plots.timeAxis(scope), new Axis(0, largest + 1.0, List.of()));
    for (int i = 0; i < outcomes.size(); i++) {
      double y = outcomes.size() - i;
      double end = outcomes.time()[i];
      if (outcomes.competed(i, cause.number())) {
        panel.line(
            Points.segment(end, y, scope.times().end(), y), LineStyle.solid(FINE_GRAY_ONLY, 1.1f));
      }
      panel.line(Points.segment(0, y, end, y), LineStyle.solid(BOTH, 1.1f));
      if (outcomes.cause()[i] == cause.number()) {
        panel.dots(new Points(new double[] {end}, new double[] {y}), Color.BLACK, 3.2f);
      }
    }
    return panel;
  }
}
