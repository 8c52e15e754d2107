package org.cifra.stats.curve;

import java.util.Arrays;
import org.cifra.stats.Outcomes;

/**
 * The counts behind every curve, at each distinct time of an event of any cause.
 *
 * @param atRisk subjects with T >= t
 * @param events failures from the cause at hand
 * @param competing failures from any other cause
 */
record RiskTable(double[] time, int[] atRisk, int[] events, int[] competing) {

  static RiskTable of(Outcomes outcomes, int cause) {
    int n = outcomes.size();
    int most = n - outcomes.count(Outcomes.CENSORED);
    double[] time = new double[most];
    int[] atRisk = new int[most];
    int[] events = new int[most];
    int[] competing = new int[most];
    int rows = 0;
    int firstTied = 0;
    for (int i = 0; i < n; i++) {
      double t = outcomes.time()[i];
      if (t != outcomes.time()[firstTied]) {
        firstTied = i;
      }
      if (outcomes.cause()[i] == Outcomes.CENSORED) {
        continue;
      }
      if (rows == 0 || time[rows - 1] != t) {
        time[rows] = t;
        atRisk[rows++] = n - firstTied;
      }
      (outcomes.cause()[i] == cause ? events : competing)[rows - 1]++;
    }
    return new RiskTable(
        Arrays.copyOf(time, rows),
        Arrays.copyOf(atRisk, rows),
        Arrays.copyOf(events, rows),
        Arrays.copyOf(competing, rows));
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
    return (double) (atRisk[row] - events[row] - competing[row]) / atRisk[row];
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
}
