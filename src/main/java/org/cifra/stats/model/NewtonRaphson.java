package org.cifra.stats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.stats.Cholesky;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/**
 * Maximises a partial likelihood, halving any step that does not help.
 *
 * <p>Aliased columns are found at the start and held still. Where the likelihood is monotone, the
 * information in that direction shrinks by a steady factor each step. The steps go on until it has
 * vanished, by when the other coefficients have their limiting values, and the coefficients whose
 * model-based variance has exploded are the ones without an estimate.
 *
 * <p>An outlier's information vanishes in the same way, but that of the other subjects remains. So
 * a variance has exploded only if it is huge for the spread of the typical subject.
 */
final class NewtonRaphson {
  private static final int MAX_ITERATIONS = 80;
  private static final int MAX_HALVINGS = 40;

  /**
   * How precise the variance is to be, as a share of itself. It is that from before the last step,
   * which leaves only about the square of this in the coefficients.
   */
  static final double EXACT = 1e-8;

  static final double REFIT = 1e-5;

  /** A step of this many standard errors is no step, however alike the columns are. */
  private static final double ROUNDING = 1e-9;

  /** A coefficient has run away once its variance is inflated this much ... */
  private static final double RUN_AWAY = 1e11;

  /** ... and has taken along those whose variance has grown this much since the start. */
  private static final double TAKEN_ALONG = 1e5;

  /** A column's mean square is within this factor of its median's, unless it has outliers. */
  private static final double ORDINARY_TAILS = 100;

  private final Likelihood model;

  private final double lastStep;

  private final Derivatives start;
  private final int[] active;
  private final double[] scale;
  private boolean outliersDiscounted;
  private double[] coefficients;
  private Derivatives current;

  NewtonRaphson(Likelihood model, double[] initial, double precision) {
    lastStep = lastStep(precision, model.events());
    this.model = model;
    coefficients = initial;
    start = model.derivatives(coefficients);
    current = start;
    active = Rows.where(model.terms(), Cholesky.of(start.information, start.scale)::kept);
    scale = Rows.pick(start.scale, active);
  }

  /**
   * In standard errors. A step of one moves the variance by about one over the root of the events.
   */
  static double lastStep(double precision, int events) {
    return precision * Math.sqrt(Math.max(1, events));
  }

  Fit solve() {
    for (int iteration = 1; ; iteration++) {
      Cholesky information = information(current);
      double[][] atFirst = information.inverse();
      boolean discount = !outliersDiscounted && anyRanAway(atFirst);
      if (discount) {
        discountOutliers();
        information = information(current);
      }
      double[] score = Rows.pick(current.score, active);
      double[] step = information.solve(score);
      double[][] variance = discount ? information.inverse() : atFirst;
      boolean flat =
          Vectors.dot(score, step) < rounding() + 10 * active.length * lastStep * lastStep;
      boolean done =
          IntStream.range(0, active.length)
              .allMatch(j -> ranAway(variance, j) || settled(step[j], variance[j][j], scale[j]));
      if (flat && done && !anyRanAway(variance)) {
        coefficients = moved(step, 0);
      }
      if ((flat && done) || iteration == MAX_ITERATIONS || !advance(step)) {
        return fit(variance, flat, done);
      }
    }
  }

  private Cholesky information(Derivatives at) {
    return Cholesky.keepingAll(Vectors.submatrix(at.information, active), scale);
  }

  /**
   * A coefficient that is running away takes steps that shrink only against its own standard error,
   * so that must not decide early.
   */
  private boolean settled(double step, double variance, double ownScale) {
    return Math.abs(step)
        < Math.max(lastStep / Math.sqrt(ownScale), ROUNDING * Math.sqrt(variance));
  }

  private void discountOutliers() {
    outliersDiscounted = true;
    Arrays.setAll(
        scale, j -> Math.min(scale[j], ORDINARY_TAILS * model.typicalInformation(active[j])));
  }

  private boolean anyRanAway(double[][] variance) {
    return IntStream.range(0, active.length).anyMatch(j -> ranAway(variance, j));
  }

  private boolean ranAway(double[][] variance, int j) {
    return variance[j][j] * scale[j] > RUN_AWAY;
  }

  /** What a sum over millions of subjects can lose. */
  private double rounding() {
    return 1e-10 * (1 + Math.abs(start.logLikelihood));
  }

  private double[] moved(double[] step, int halvings) {
    double[] trial = coefficients.clone();
    for (int j = 0; j < active.length; j++) {
      trial[active[j]] += Math.scalb(step[j], -halvings);
    }
    return trial;
  }

  private boolean advance(double[] step) {
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      double[] trial = moved(step, halvings);
      Derivatives there = model.derivatives(trial);
      if (there.finite() && there.logLikelihood >= current.logLikelihood - rounding()) {
        coefficients = trial;
        current = there;
        return true;
      }
    }
    return false;
  }

  private Fit fit(double[][] variance, boolean converged, boolean done) {

    boolean suspect = !done || anyRanAway(variance);
    if (suspect && !outliersDiscounted) {
      discountOutliers();
    }
    double[][] atStart = suspect ? information(start).inverse() : variance;
    List<Fit.Status> status = new ArrayList<>();
    double[][] inverse = new double[model.terms()][model.terms()];
    int j = 0;
    for (int term = 0; term < model.terms(); term++) {
      if (j == active.length || active[j] != term) {
        status.add(aliased(term));
        continue;
      }
      double growth = variance[j][j] / Math.max(atStart[j][j], 1 / scale[j]);
      boolean lost = ranAway(variance, j) || (suspect && growth > TAKEN_ALONG);
      status.add(converged && !lost ? new Fit.Estimated() : new Fit.Unbounded());
      for (int k = 0; k < active.length; k++) {
        inverse[term][active[k]] = variance[j][k];
      }
      j++;
    }
    return new Fit(
        coefficients, status, converged ? current.logLikelihood : Double.NaN, inverse, inverse);
  }

  /** Regresses the column on the others, to name those that it is made of. */
  private Fit.Aliased aliased(int term) {
    double[] weights = information(start).solve(Rows.pick(start.information[term], active));
    return new Fit.Aliased(
        IntStream.range(0, active.length)
            .filter(
                j ->
                    active[j] < term
                        && weights[j] * weights[j] * start.scale[active[j]]
                            > 1e-8 * start.scale[term])
            .mapToObj(j -> active[j])
            .toList());
  }
}
