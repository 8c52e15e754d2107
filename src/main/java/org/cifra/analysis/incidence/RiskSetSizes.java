package org.cifra.analysis.incidence;

import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Methods;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;

/** How many subjects each model has at risk over time, by arm. It is only drawn. */
public final class RiskSetSizes implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("risk-sets");
  public static final Key KEY = Key.of(NAME);

  private static final int PLOTTED_TIMES = 200;

  /**
   * The sizes at a grid of times.
   *
   * @param subdistribution the event-free, and the weights of those who had a competing event
   */
  public record Sizes(double[] time, double[] causeSpecific, double[] subdistribution) {}

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.endpoint().hasCompetingCauses();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    double[] grid =
        IntStream.rangeClosed(0, PLOTTED_TIMES)
            .mapToDouble(i -> set.times().end() * i / PLOTTED_TIMES)
            .toArray();
    boolean byArm = set.plan().methods().censoringWeights() == Methods.CensoringWeights.BY_ARM;
    StepCurve pooled = KaplanMeier.censoring(set.cohort().outcomes());
    for (Level arm : set.arms()) {
      Outcomes outcomes = set.subjects(arm).outcomes();
      StepCurve g = byArm ? KaplanMeier.censoring(outcomes) : pooled;
      double[] atOwnTime = g.before(outcomes.time());
      double[] atGrid = g.before(grid);
      for (Cause cause : set.causes()) {
        Sizes sizes = new Sizes(grid, new double[grid.length], new double[grid.length]);
        double competed = 0;
        int i = 0;
        for (int m = 0; m < grid.length; m++) {
          for (; i < outcomes.size() && outcomes.time()[i] < grid[m]; i++) {
            competed += outcomes.competed(i, cause.number()) ? 1 / atOwnTime[i] : 0;
          }
          sizes.causeSpecific[m] = outcomes.size() - i;
          sizes.subdistribution[m] = sizes.causeSpecific[m] + atGrid[m] * competed;
        }
        results.putForPlot(KEY.cause(cause).group(arm), sizes);
      }
    }
  }
}
