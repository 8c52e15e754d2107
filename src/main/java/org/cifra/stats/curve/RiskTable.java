package org.cifra.stats.curve;

import java.util.Arrays;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Sampling;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;

/**
 * The weighted counts behind every curve, at each distinct time of an event of any cause.
 *
 * @param atRisk subjects with entry < t <= T
 * @param events failures from the cause at hand
 * @param competing failures from any other cause
 */
record RiskTable(double[] time, double[] atRisk, double[] events, double[] competing) {

  static RiskTable of(Outcomes outcomes, int cause) {
    int n = outcomes.size();
    int most = n - outcomes.count(Outcomes.CENSORED);
    Sampling sampling = outcomes.sampling();
    double[] time = new double[most];
    double[] atRisk = new double[most];
    double[] events = new double[most];
    double[] competing = new double[most];
    int rows = 0;
    // Each time fills the next free row, which is kept if it had an event. Signs stand in for
    // branches on the cause, which would be guessed wrong half the time.
    for (int first = 0, next = 0; first < n && rows < most; first = next) {
      double own = 0;
      double other = 0;
      for (; next < n && outcomes.time()[next] == outcomes.time()[first]; next++) {
        int ended = outcomes.cause()[next];
        own += sampling.weightOf(next) * (1 - Integer.signum(ended ^ cause));
        other += sampling.weightOf(next) * (Integer.signum(ended ^ cause) & Integer.signum(ended));
      }
      time[rows] = outcomes.time()[first];
      atRisk[rows] = n - first;
      events[rows] = own;
      competing[rows] = other;
      rows += own + other > 0 ? 1 : 0;
    }
    double[] times = Arrays.copyOf(time, rows);
    RiskTable table =
        new RiskTable(
            times,
            sampling.lateEntry() || sampling.weighted()
                ? outcomes.weightAtRisk(times)
                : Arrays.copyOf(atRisk, rows),
            Arrays.copyOf(events, rows),
            Arrays.copyOf(competing, rows));
    // Where all fail, rounding must leave no weight behind.
    for (int j = 0; j < rows && sampling.weighted(); j++) {
      if (table.surviving(j) < 1e-9) {
        table.atRisk[j] = events[j] + competing[j];
      }
    }
    return table;
  }

  int size() {
    return time.length;
  }

  /** Whether everyone still followed failed at the last time, so that nothing can change later. */
  boolean exhausted() {
    int last = time.length - 1;
    return last >= 0 && events[last] + competing[last] == atRisk[last];
  }

  /** The share of those at risk who have no event at this time. */
  double surviving(int row) {
    return (atRisk[row] - (events[row] + competing[row])) / atRisk[row];
  }

  /** This time's part of a variance, given the derivatives by its two multinomial hazards. */
  double deltaVariance(int row, double byEvents, double byCompeting) {
    double n = atRisk[row];
    double mean = byEvents * events[row] + byCompeting * competing[row];
    return (byEvents * byEvents * events[row]
            + byCompeting * byCompeting * competing[row]
            - mean * mean / n)
        / (n * n);
  }

  /**
   * Each subject's influence on an estimate, given its derivatives by the two hazards at the first
   * so many times.
   */
  double[] influence(Outcomes outcomes, int cause, double[] byEvents, double[] byCompeting) {
    double[] expected = new double[size() + 1];
    for (int j = 0; j < size(); j++) {
      expected[j + 1] =
          expected[j]
              + (j < byEvents.length
                  ? (byEvents[j] * events[j] + byCompeting[j] * competing[j])
                      / (atRisk[j] * atRisk[j])
                  : 0);
    }
    int[] followed = Times.countsUpTo(time, outcomes.time());
    int[] missed = outcomes.missedOf(time);
    double[] influence = new double[outcomes.size()];
    for (int i = 0; i < influence.length; i++) {
      int row = followed[i] - 1;
      double own =
          outcomes.cause()[i] == Outcomes.CENSORED || row >= byEvents.length
              ? 0
              : (outcomes.cause()[i] == cause ? byEvents : byCompeting)[row] / atRisk[row];
      influence[i] =
          outcomes.sampling().weightOf(i)
              * (own - expected[row + 1] + (missed.length == 0 ? 0 : expected[missed[i]]));
    }
    return influence;
  }

  /** S(t-) at the first so many times. */
  double[] eventFreeBefore(int steps) {
    double[] before = Vectors.ones(steps);
    for (int j = 1; j < steps; j++) {
      before[j] = before[j - 1] * surviving(j - 1);
    }
    return before;
  }
}
