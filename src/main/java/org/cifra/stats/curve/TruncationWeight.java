package org.cifra.stats.curve;

import java.util.Arrays;
import org.cifra.stats.Outcomes;

/**
 * B(t) = n(t)/S(t-), which is in proportion to the chance of being under observation at t (Geskus
 * 2011).
 */
public record TruncationWeight(Outcomes outcomes, StepCurve eventFree) {
  /**
   * A time at which all who are at risk fail is passed over, or those who enter later would count
   * infinitely.
   */
  public static TruncationWeight of(Outcomes outcomes) {
    RiskTable table = RiskTable.of(outcomes, 1);
    double[] value = new double[table.size()];
    double s = 1;
    for (int j = 0; j < value.length; j++) {
      s *= table.surviving(j) > 0 ? table.surviving(j) : 1;
      value[j] = s;
    }
    return new TruncationWeight(
        outcomes, new StepCurve(1, table.time(), value, outcomes.lastTime()));
  }

  /** At ascending observed times. */
  public double[] at(double[] times) {
    double[] weight = outcomes.weightAtRisk(times);
    double[] before = eventFree.before(times);
    Arrays.setAll(weight, k -> Math.max(0, weight[k]) / before[k]);
    return weight;
  }
}
