package org.cifra.report.topic.incidence;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cifra.analysis.incidence.RiskSetSizes;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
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
import org.cifra.stats.Outcomes;

/** Who remains at risk under each model, which is why the two ratios differ. */
public final class RiskSetsTopic implements Topic {
  @WordsIn("incidence/risk-sets.ftl")
  interface Words extends Skippable {
    record Parts(String both, String fineGrayOnly) {}

    FigureWords figure(boolean fewSubjects);

    Parts legend();
  }

  /** Up to so many subjects in an arm, each gets a line of their own. */
  private static final int FEW_SUBJECTS = 25;

  private static final Color BOTH = LineStyle.shade(0, 2);
  private static final Color FINE_GRAY_ONLY = new Color(0xB4ABD6);

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> supplement(EndpointView view) {

    int largest =
        view.arms().stream()
            .mapToInt(arm -> view.results().count(Subjects.ANALYSED.group(arm), "n"))
            .max()
            .orElse(0);
    boolean few = largest <= FEW_SUBJECTS;
    return List.of(
        Captions.figure(
            view,
            "risk-sets",
            view.words(Words.class).figure(few),
            () -> artwork(view, largest, few)));
  }

  private static Artwork artwork(EndpointView view, int largest, boolean few) {
    Words words = view.words(Words.class);
    List<Drawing> strips = new ArrayList<>();
    for (Cause cause : view.causes()) {
      List<Grid.Tile> tiles =
          view.arms().stream()
              .map(
                  arm ->
                      Grid.Tile.of(
                          arm.label(),
                          few
                              ? subjects(view, cause, arm, largest)
                              : counts(view, cause, arm, largest)))
              .toList();
      strips.addAll(
          Plots.block(
              cause.label(),
              new Legend(),
              view.terms().labels().timeAxis(),
              words.figure(few).axis(),
              tiles));
    }
    return new Artwork(
        new Legend()
            .area(words.legend().both(), BOTH)
            .area(words.legend().fineGrayOnly(), FINE_GRAY_ONLY)
            .drawing(),
        strips);
  }

  private static Panel counts(EndpointView view, Cause cause, Level arm, int largest) {
    RiskSetSizes.Sizes sizes =
        view.results()
            .forPlot(RiskSetSizes.KEY.cause(cause).group(arm), RiskSetSizes.Sizes.class)
            .orElseThrow();
    Points both = new Points(sizes.time(), sizes.causeSpecific());
    return new Panel(
            Plots.timeAxis(view),
            Axis.linear(
                0, Math.max(largest, Arrays.stream(sizes.subdistribution()).max().orElse(0)), 4))
        .area(both, new Points(sizes.time(), sizes.subdistribution()), FINE_GRAY_ONLY)
        .area(Points.segment(0, 0, view.times().end(), 0), both, BOTH);
  }

  private static Panel subjects(EndpointView view, Cause cause, Level arm, int largest) {
    Outcomes outcomes = view.subjects(arm).outcomes();
    Panel panel = new Panel(Plots.timeAxis(view), new Axis(0, largest + 1.0, List.of()));
    for (int i = 0; i < outcomes.size(); i++) {
      double y = outcomes.size() - i;
      double end = outcomes.time()[i];
      if (outcomes.competed(i, cause.number())) {
        panel.line(
            Points.segment(end, y, view.times().end(), y), LineStyle.solid(FINE_GRAY_ONLY, 1.1f));
      }
      panel.line(Points.segment(0, y, end, y), LineStyle.solid(BOTH, 1.1f));
      if (outcomes.cause()[i] == cause.number()) {
        panel.dots(new Points(new double[] {end}, new double[] {y}), Color.BLACK, 3.2f);
      }
    }
    return panel;
  }
}
