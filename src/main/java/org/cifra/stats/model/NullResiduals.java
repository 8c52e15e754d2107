package org.cifra.stats.model;

import java.util.Arrays;
import org.cifra.stats.Vectors;

/**
 * One stratum's residuals under the null: the first-order change in the fitted residuals when each
 * subject's case weight moves by a multiplier. Each is a few running sums, under Breslow's ties.
 */
final class NullResiduals {
  private final RiskSets sets;
  private final double[][] x;
  private final double[] r;
  private final double[][] rx;
  private final double[] hazard;
  private final double[][] mean;
  private final double[] perRisk;
  private final double[] exposure;

  /** The steps of each term's score at the event times, and each subject's martingale residual. */
  record Residuals(double[][] scoreSteps, double[] martingale) {}

  NullResiduals(Sweep sweep) {
    sets = sweep.stratum().sets();
    x = sweep.stratum().columns();
    r = sweep.constantRisks();
    rx = Arrays.stream(x).map(column -> Vectors.times(r, column)).toArray(double[][]::new);
    hazard = sweep.hazard();
    mean = sweep.means();
    perRisk = Arrays.stream(sets.sumOverSubjects(r)).map(s0 -> 1 / s0).toArray();
    exposure = sets.sumOverTimes(hazard);
  }

  /** The change with the coefficients held still. */
  Residuals at(double[] multiplier) {
    Multiplied moved = new Multiplied(sets, multiplier);
    double[] total = unexpected(moved.sumOverSubjects(r), multiplier);
    double[][] steps = new double[x.length][];
    for (int j = 0; j < x.length; j++) {
      steps[j] = unexpected(moved.sumOverSubjects(rx[j]), Vectors.times(multiplier, x[j]));
      Vectors.add(steps[j], -1, Vectors.times(mean[j], total));
    }
    double[] expected = moved.sumOverTimes(hazard);
    Vectors.add(expected, 1, sets.sumOverTimes(Vectors.times(total, perRisk)));
    double[] martingale = new double[r.length];
    Vectors.add(martingale, -1, Vectors.times(r, expected));
    for (int subject : sets.failing()) {
      martingale[subject] += multiplier[subject];
    }
    return new Residuals(steps, martingale);
  }

  /** Adds what follows from this change in the coefficients. */
  void refit(Residuals residuals, double[] change) {
    double[] ofSubject = new double[r.length];
    double[] ofMean = new double[hazard.length];
    for (int j = 0; j < x.length; j++) {
      Vectors.add(ofSubject, change[j], x[j]);
      Vectors.add(ofMean, change[j], mean[j]);
    }
    double[] meanStep = Vectors.times(hazard, ofMean);
    for (int j = 0; j < x.length; j++) {
      double[] second = sets.sumOverSubjects(Vectors.times(rx[j], ofSubject));
      for (int k = 0; k < hazard.length; k++) {
        residuals.scoreSteps[j][k] -= hazard[k] * second[k] - mean[j][k] * meanStep[k] / perRisk[k];
      }
    }
    double[] centre = sets.sumOverTimes(meanStep);
    for (int i = 0; i < r.length; i++) {
      residuals.martingale[i] -= r[i] * (ofSubject[i] * exposure[i] - centre[i]);
    }
  }

  /** At each event time, the values of those who fail less the hazard times the risk set's sum. */
  private double[] unexpected(double[] riskSum, double[] values) {
    double[] steps = new double[hazard.length];
    Vectors.add(steps, -1, Vectors.times(hazard, riskSum));
    for (int subject : sets.failing()) {
      steps[sets.timeOf(subject)] += values[subject];
    }
    return steps;
  }
}
