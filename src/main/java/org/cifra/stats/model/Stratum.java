package org.cifra.stats.model;

import org.cifra.stats.Vectors;

/**
 * One stratum of a model. Its terms are the columns, followed by the timed columns times g(t).
 *
 * @param columns centred within the stratum, which changes no estimate and keeps exp in range
 * @param timed the columns whose effect changes with time
 * @param g the time function at each event time
 */
record Stratum(RiskSets sets, double[][] columns, int[] timed, double[] g) {
  int terms() {
    return columns.length + timed.length;
  }

  /** The column that a term is made of. */
  int column(int term) {
    return term < columns.length ? term : timed[term - columns.length];
  }

  /** The power of g(t) in a term: 0 or 1. */
  int power(int term) {
    return term < columns.length ? 0 : 1;
  }

  /** What the term's column is multiplied by at an event time. */
  double factor(int term, int time) {
    return term < columns.length ? 1 : g[time];
  }

  RelativeRisks risks(double[] coefficients) {
    double[] a = new double[sets.subjects()];
    double[] z = new double[sets.subjects()];
    for (int term = 0; term < terms(); term++) {
      Vectors.add(power(term) == 0 ? a : z, coefficients[term], columns[column(term)]);
    }
    return new RelativeRisks(a, z, g);
  }
}
