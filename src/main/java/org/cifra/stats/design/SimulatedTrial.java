package org.cifra.stats.design;

import java.util.SplittableRandom;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.compare.GroupTest;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TieMethod;

/**
 * One trial drawn from a design's assumptions, to be tested as a real one would be.
 *
 * @param data the arm; and a covariate without any effect, if the design has one
 */
public record SimulatedTrial(RegressionData data, int[] arm) {
  /** The arms have fixed sizes. */
  public static SimulatedTrial draw(
      AssumedTrial assumed, SampleSize design, int subjects, SplittableRandom random) {
    double a = design.allocation();
    double rho = design.correlation();
    double[] time = new double[subjects];
    int[] cause = new int[subjects];
    int[] arm = new int[subjects];
    double[][] columns = new double[rho == 0 ? 1 : 2][subjects];
    for (int i = 0; i < subjects; i++) {
      arm[i] = i < Math.round(a * subjects) ? 1 : 0;
      AssumedTrial.Event event = assumed.drawEvent(arm[i], random);
      time[i] = Math.min(event.time(), assumed.drawCensoring(random));
      cause[i] = time[i] < event.time() ? Outcomes.CENSORED : event.cause();
      columns[0][i] = arm[i];
      if (rho != 0) {
        columns[1][i] =
            rho * (arm[i] - a) / Math.sqrt(a * (1 - a))
                + Math.sqrt(1 - rho * rho) * random.nextGaussian();
      }
    }
    int[] order = Times.order(time);
    return new SimulatedTrial(
        new RegressionData(new Outcomes(time, cause), columns, new int[subjects]).select(order),
        Rows.pick(arm, order));
  }

  /**
   * The test's statistic; with the covariate, Wald's of the matching model. It is positive for more
   * events in the experimental arm, and NaN if there is none.
   */
  public double z(GroupTest test) {
    if (data.columns().length == 1) {
      return test.z(data.outcomes(), 1, arm, data.stratum()).orNaN();
    }
    Fit fit =
        (test == GroupTest.GRAY
                ? Regression.fineGray(data, 1, data.stratum())
                : Regression.cox(data, 1, TieMethod.EFRON))
            .fit();
    return fit.estimated(0) ? fit.coefficients()[0] / fit.standardError(0) : Double.NaN;
  }
}
