package org.cifra.stats.design;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
 * @param entry when each subject entered, from the start of the trial
 */
public record SimulatedTrial(RegressionData data, int[] arm, double[] entry) {
  /** The arms have fixed sizes. */
  public static SimulatedTrial draw(
      AssumedTrial assumed, SampleSize design, int subjects, SplittableRandom random) {
    double a = design.allocation();
    double rho = design.correlation();
    double[] time = new double[subjects];
    double[] entry = new double[subjects];
    int[] cause = new int[subjects];
    int[] arm = new int[subjects];
    double[][] columns = new double[rho == 0 ? 1 : 2][subjects];
    for (int i = 0; i < subjects; i++) {
      arm[i] = i < Math.round(a * subjects) ? 1 : 0;
      AssumedTrial.Event event = assumed.drawEvent(arm[i], random);
      AssumedTrial.Stay stay = assumed.drawStay(random);
      entry[i] = stay.entry();
      time[i] = Math.min(event.time(), stay.length());
      cause[i] = time[i] < event.time() ? Outcomes.CENSORED : event.cause();
      columns[0][i] = arm[i];
      if (rho != 0) {
        columns[1][i] =
            rho * (arm[i] - a) / Math.sqrt(a * (1 - a))
                + Math.sqrt(1 - rho * rho) * random.nextGaussian();
      }
    }
    return new SimulatedTrial(
            new RegressionData(new Outcomes(time, cause), columns, new int[subjects]), arm, entry)
        .select(Times.order(time));
  }

  private SimulatedTrial select(int[] rows) {
    return new SimulatedTrial(data.select(rows), Rows.pick(arm, rows), Rows.pick(entry, rows));
  }

  /**
   * What is known on the day of this event of interest, counted from 1; empty if it never comes.
   */
  public Optional<SimulatedTrial> atEvent(int number) {
    double[] time = data.outcomes().time().clone();
    int[] cause = data.outcomes().cause().clone();
    double[] days =
        IntStream.of(Rows.equalTo(cause, 1))
            .mapToDouble(i -> entry[i] + time[i])
            .sorted()
            .toArray();
    if (days.length < number) {
      return Optional.empty();
    }
    double cutoff = days[number - 1];
    for (int i = 0; i < time.length; i++) {
      if (entry[i] + time[i] > cutoff) {
        time[i] = cutoff - entry[i];
        cause[i] = Outcomes.CENSORED;
      }
    }
    RegressionData cut =
        new RegressionData(new Outcomes(time, cause), data.columns(), data.stratum());
    return Optional.of(
        new SimulatedTrial(cut, arm, entry)
            .select(IntStream.of(Times.order(time)).filter(i -> time[i] >= 0).toArray()));
  }

  /**
   * Whether the test crosses a boundary at any look, in the direction that counts for this ratio.
   * The final look has all the data.
   *
   * @param events of interest at each look
   */
  public boolean crosses(GroupTest test, SampleSize design, double ratio, int[] events) {
    double[] boundaries = design.looks().boundaries();
    int direction = design.ruledOut().direction(ratio);
    // The order does not matter, and most trials that cross at all do so at the end.
    for (int look = boundaries.length - 1; look >= 0; look--) {
      Optional<SimulatedTrial> seen =
          look == boundaries.length - 1 ? Optional.of(this) : atEvent(events[look]);
      if (seen.isPresent()
          && direction * seen.get().z(test, design.ruledOut().ratio()) > boundaries[look]) {
        return true;
      }
    }
    return false;
  }

  /**
   * The test's statistic; with the covariate or a margin, Wald's of the matching model. It is
   * positive for a ratio above the margin, and NaN if there is none.
   */
  private double z(GroupTest test, double margin) {
    if (data.columns().length == 1 && margin == 1) {
      return test.z(data.outcomes(), 1, arm, data.stratum()).orNaN();
    }
    Fit fit =
        (test == GroupTest.GRAY
                ? Regression.fineGray(data, 1, data.stratum())
                : Regression.cox(data, 1, TieMethod.EFRON))
            .fit();
    return fit.estimated(0)
        ? (fit.coefficients()[0] - StrictMath.log(margin)) / fit.standardError(0)
        : Double.NaN;
  }
}
