package org.cifra.stats.model;

/** A log partial likelihood, as {@link NewtonRaphson} needs it. */
interface Likelihood {
  int terms();

  int events();

  Derivatives derivatives(double[] coefficients);

  /**
   * A term's information if every subject lay as far from the middle as the median one; infinite if
   * unknown.
   */
  double typicalInformation(int term);
}
