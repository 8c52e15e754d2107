package org.cifra.stats.risk;

import java.util.function.BiConsumer;

/**
 * The risks r_i exp(shift_p(t)), where each subject has one of a few patterns p, such as a level:
 * one product for each.
 *
 * @param pattern empty if all have the same, as with proportional hazards
 * @param atTime each pattern's exp(shift)
 */
public record PatternRisks(double[] ofSubject, int[] pattern, double[][] atTime)
    implements RelativeRisks {
  @Override
  public boolean overflow() {
    return false; // The likelihood itself shows it, at no extra cost.
  }

  @Override
  public double at(int subject, int time) {
    return pattern.length == 0
        ? ofSubject[subject]
        : ofSubject[subject] * atTime[pattern[subject]][time];
  }

  @Override
  public void forEachProduct(BiConsumer<double[], double[]> action) {
    if (pattern.length == 0) {
      action.accept(atTime[0], ofSubject);
      return;
    }
    double[] own = new double[ofSubject.length];
    for (int p = 0; p < atTime.length; p++) {
      for (int i = 0; i < own.length; i++) {
        own[i] = pattern[i] == p ? ofSubject[i] : 0;
      }
      action.accept(atTime[p], own);
    }
  }
}
