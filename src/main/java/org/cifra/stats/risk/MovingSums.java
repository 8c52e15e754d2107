package org.cifra.stats.risk;

import java.util.Arrays;
import java.util.List;

/**
 * Some columns' sums over the risk sets, and how they change, to first order, when the subjects'
 * case weights move.
 */
public final class MovingSums {
  private final RiskSets sets;
  private final double[][] columns;
  private final List<CensoringGroup.Sums> ofGroups;

  public MovingSums(RiskSets sets, double[][] columns) {
    this.sets = sets;
    this.columns = columns;
    ofGroups = sets.censoringGroups().stream().map(group -> group.new Sums(columns)).toList();
  }

  /** Directly, and through the estimates of censoring, of which there is a shift for each group. */
  public double[][] change(double[] multiplier, List<CensoringGroup.Shift> shifts) {
    double[][] sums = Arrays.copyOf(sets.sumOverFollowed(multiplier, columns), columns.length);
    for (int g = 0; g < shifts.size(); g++) {
      ofGroups.get(g).addChange(multiplier, shifts.get(g), sums);
    }
    return sums;
  }
}
