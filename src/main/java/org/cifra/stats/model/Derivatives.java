package org.cifra.stats.model;

import java.util.Arrays;

/** The log partial likelihood at one point, with its score and information; strata add to it. */
final class Derivatives {
  double logLikelihood;
  final double[] score;
  final double[][] information;

  /** The information's diagonal before the means are taken off: the size of its rounding error. */
  final double[] scale;

  Derivatives(int terms) {
    score = new double[terms];
    information = new double[terms][terms];
    scale = new double[terms];
  }

  boolean finite() {
    return Double.isFinite(logLikelihood + Arrays.stream(scale).sum());
  }

  /** Changes only the lower triangle, which {@link #addInformation} later mirrors. */
  void subtractOuterProduct(double[] v) {
    for (int i = 0; i < v.length; i++) {
      double[] row = information[i];
      for (int j = 0; j <= i; j++) {
        row[j] -= v[i] * v[j];
      }
    }
  }

  void addInformation(int i, int j, double value) {
    information[i][j] += value;
    information[j][i] = information[i][j];
  }
}
