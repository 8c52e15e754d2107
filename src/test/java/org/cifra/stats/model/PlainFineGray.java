package org.cifra.stats.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The judge: Fine and Gray's formulas as they are written, with a loop for every sum. */
final class PlainFineGray {
  /** A subject's covariates at a time. */
  interface Covariates {
    double[] at(int subject, double time);
  }

  private final double[] time;
  private final int[] cause;
  private final int[] stratum;
  private final int[] group;
  private final Covariates covariates;
  private final boolean small;
  private final RealVector beta;
  private final RealVector score;
  private final RealVector[] influence;
  private RealMatrix information;
  private double logLikelihood;

  /** Evaluates the model of cause 1 at the coefficients. */
  PlainFineGray(RegressionData data, int[] group, Covariates covariates, double[] beta) {
    time = data.outcomes().time();
    cause = data.outcomes().cause();
    stratum = data.stratum();
    this.group = group;
    long strata = Arrays.stream(stratum).distinct().count();
    small = strata > 1 && time.length / (double) strata < 5;
    this.covariates = covariates;
    this.beta = new ArrayRealVector(beta);
    score = new ArrayRealVector(beta.length);
    information = MatrixUtils.createRealMatrix(beta.length, beta.length);
    influence = new RealVector[time.length];
    Arrays.setAll(influence, i -> new ArrayRealVector(beta.length));
    IntStream.range(0, time.length).filter(e -> cause[e] == 1).forEach(this::addEvent);
  }

  double logLikelihood() {
    return logLikelihood;
  }

  double[] score() {
    return score.toArray();
  }

  RealMatrix sandwich() {
    RealMatrix bread = MatrixUtils.inverse(information);
    Map<Integer, RealVector> units = new HashMap<>();
    IntStream.range(0, time.length)
        .forEach(i -> units.merge(small ? stratum[i] : i, influence[i], RealVector::add));
    return units.values().stream()
        .map(bread::operate)
        .map(one -> one.outerProduct(one))
        .reduce(RealMatrix::add)
        .orElseThrow();
  }

  private void addEvent(int e) {
    double t = time[e];
    double[] risk =
        IntStream.range(0, time.length)
            .mapToDouble(
                j ->
                    stratum[j] == stratum[e]
                        ? weight(j, t) * Math.exp(z(j, t).dotProduct(beta))
                        : 0)
            .toArray();
    double s0 = Arrays.stream(risk).sum();
    RealVector mean = new ArrayRealVector(beta.getDimension());
    for (int j = 0; j < time.length; j++) {
      mean.combineToSelf(1, risk[j] / s0, z(j, t));
    }
    logLikelihood += Math.log(risk[e] / s0);
    score.combineToSelf(1, 1, z(e, t).subtract(mean));
    influence[e].combineToSelf(1, 1, z(e, t).subtract(mean));
    for (int j = 0; j < time.length; j++) {
      RealVector centred = z(j, t).subtract(mean);
      information = information.add(centred.outerProduct(centred).scalarMultiply(risk[j] / s0));
      influence[j].combineToSelf(1, -risk[j] / s0, centred);
      if (time[j] < t && risk[j] > 0) {
        addPsi(j, t, centred.mapMultiply(risk[j] / s0));
      }
    }
  }

  /** One term of q(u), for each censoring at a time u after j's competing event and up to t. */
  private void addPsi(int j, double t, RealVector term) {
    for (int c = 0; c < time.length; c++) {
      if (cause[c] == 0 && together(c, j) && time[j] < time[c] && time[c] <= t) {
        double pi = atRisk(j, time[c]);
        influence[c].combineToSelf(1, 1 / pi, term);
        for (int i = 0; i < time.length; i++) {
          if (together(i, j) && time[i] >= time[c]) {
            influence[i].combineToSelf(1, -1 / (pi * pi), term);
          }
        }
      }
    }
  }

  private double weight(int j, double t) {
    if (time[j] >= t) {
      return 1;
    }
    return cause[j] > 1 ? censoringBefore(j, t) / censoringBefore(j, time[j]) : 0;
  }

  private double censoringBefore(int j, double t) {
    double g = 1;
    for (double u : Arrays.stream(time).filter(v -> v < t).distinct().toArray()) {
      long censored =
          IntStream.range(0, time.length)
              .filter(i -> together(i, j) && time[i] == u && cause[i] == 0)
              .count();
      g *= censored == 0 ? 1 : 1 - censored / atRisk(j, u);
    }
    return g;
  }

  private double atRisk(int j, double u) {
    return IntStream.range(0, time.length).filter(i -> together(i, j) && time[i] >= u).count();
  }

  private boolean together(int i, int j) {
    return (small || stratum[i] == stratum[j]) && group[i] == group[j];
  }

  private RealVector z(int subject, double t) {
    return new ArrayRealVector(covariates.at(subject, t));
  }
}
