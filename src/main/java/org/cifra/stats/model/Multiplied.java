package org.cifra.stats.model;

import java.util.List;
import org.cifra.stats.Vectors;

/**
 * How the sums over one stratum's risk sets move, to first order, when each subject's case weight
 * moves by a multiplier: directly, and through the estimate of censoring behind Fine-Gray's
 * weights.
 */
final class Multiplied {
  /**
   * The change in a group's cumulative hazard of censoring, at the event times and at its members'
   * own.
   */
  record Shift(CensoringGroup group, double[] atTime, double[] atSubject) {}

  private final RiskSets sets;
  private final double[] multiplier;
  private final List<Shift> shifts;

  Multiplied(RiskSets sets, double[] multiplier) {
    this.sets = sets;
    this.multiplier = multiplier;
    shifts = sets.censoringGroups().stream().map(group -> group.shift(multiplier)).toList();
  }

  /** The change in {@link RiskSets#sumOverSubjects}. */
  double[] sumOverSubjects(double[] values) {
    double[] sums = sets.sumOverSubjects(Vectors.times(values, multiplier));
    for (Shift shift : shifts) {
      double[] competed = new double[sums.length];
      shift.group.addOverSubjects(values, competed);
      shift.group.addOverSubjects(Vectors.times(values, shift.atSubject), sums);
      Vectors.add(sums, -1, Vectors.times(competed, shift.atTime));
    }
    return sums;
  }

  /** The change in {@link RiskSets#sumOverTimes}. */
  double[] sumOverTimes(double[] values) {
    double[] sums = Vectors.times(sets.sumOverTimes(values), multiplier);
    for (Shift shift : shifts) {
      double[] later = new double[sums.length];
      double[] shifted = new double[sums.length];
      shift.group.addOverTimes(values, later);
      shift.group.addOverTimes(Vectors.times(values, shift.atTime), shifted);
      Vectors.addProduct(sums, later, shift.atSubject);
      Vectors.add(sums, -1, shifted);
    }
    return sums;
  }
}
