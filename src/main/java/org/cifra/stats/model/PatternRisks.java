package org.cifra.stats.model;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * The risks exp(a_i + shift_p(t)), where each subject has one of a few patterns p, such as a level:
 * one product for each. With proportional hazards there is one pattern.
 */
record PatternRisks(double[] a, int[] pattern, double[][] shift) implements RelativeRisks {
  @Override
  public boolean overflow() {
    return false; // The likelihood itself shows it, at no extra cost.
  }

  @Override
  public double log(int subject, int time) {
    return a[subject] + shift[pattern[subject]][time];
  }

  @Override
  public void forEachProduct(BiConsumer<double[], double[]> action) {
    for (int p = 0; p < shift.length; p++) {
      double[] ofSubject = new double[a.length];
      for (int i = 0; i < a.length; i++) {
        ofSubject[i] = pattern[i] == p ? Math.exp(a[i]) : 0;
      }
      action.accept(Arrays.stream(shift[p]).map(Math::exp).toArray(), ofSubject);
    }
  }
}
