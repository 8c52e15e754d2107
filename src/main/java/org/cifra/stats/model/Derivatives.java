package org.cifra.stats.model;

import org.cifra.stats.Vectors;

/** The log partial likelihood at one point, with its score and information; strata add to it. */
public final class Derivatives {
  public double logLikelihood;
  public final double[] score;
  public final double[][] information;

  /** The information's diagonal before the means are taken off: the size of its rounding error. */
  public final double[] scale;

  public Derivatives(int terms) {
    score = new double[terms];
    information = new double[terms][terms];
    scale = new double[terms];
  }

  boolean finite() {
    double sum = logLikelihood;
    for (int j = 0; j < scale.length; j++) {
      sum += scale[j] + information[j][j];
    }
    return Double.isFinite(sum);
  }

  void addMoment(int i, int j, double value) {
    information[i][j] += value;
    scale[i] += i == j ? value : 0;
  }

  void subtract(double[][] products) {
    for (int i = 0; i < products.length; i++) {
      Vectors.add(information[i], -1, products[i]);
    }
  }
}
