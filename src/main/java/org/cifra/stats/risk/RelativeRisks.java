package org.cifra.stats.risk;

import java.util.function.BiConsumer;

/**
 * The risks r_i(t) of one stratum, as a short sum of products of a function of time and a function
 * of the subject. Running sums work on each product, so an effect that changes with time never
 * costs subjects x event times.
 */
public interface RelativeRisks {
  /** Whether the risks change by more than a double can hold. */
  boolean overflow();

  double at(int subject, int time);

  /** Passes each product to the action, as (values at the event times, values of the subjects). */
  void forEachProduct(BiConsumer<double[], double[]> action);
}
