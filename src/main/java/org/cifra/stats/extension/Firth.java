package org.cifra.stats.extension;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Cholesky;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Roots;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.Derivatives;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.Sweep;
import org.cifra.stats.model.TieMethod;
import org.cifra.stats.risk.RiskSets;
import org.jspecify.annotations.Nullable;

/**
 * Cox's model with Firth's penalty, l + log|I|/2, whose maximum is finite also where a group has no
 * events (Heinze and Schemper 2001). Ties are Breslow's. Limits and p-values come from the profile
 * of the penalised likelihood.
 */
public final class Firth {
  private static final int MAX_ITERATIONS = 200;
  private static final int MAX_HALVINGS = 30;
  private static final int NONE = -1;

  /** The penalised likelihood at some coefficients, with its gradient. */
  private record Point(
      double[] coefficients, double value, double[] gradient, double[][] information) {}

  private final Regression model;
  private final int[] active;
  private final double[] scale;
  private final Point best;

  /** Columns that are constant, or combinations of earlier ones, are held at 0. */
  public Firth(RegressionData data, int cause) {
    model = Regression.cox(data, cause, TieMethod.BRESLOW);
    Derivatives start = model.derivatives(new double[model.terms()]);
    active = Rows.where(model.terms(), Cholesky.of(start.information, start.scale)::kept);
    scale = Rows.pick(start.scale, active);
    best = maximise(new double[active.length], NONE);
  }

  /** The column must be one that the data tell apart from the others. It has no standard error. */
  public Effect effect(int column, Confidence confidence) {
    int j = Arrays.binarySearch(active, column);
    double b = best.coefficients[j];
    double se = Math.sqrt(Cholesky.of(best.information).inverse()[j][j]);
    return new Effect(
        Estimate.of(b),
        Estimate.none("the interval is from the profile likelihood"),
        Estimate.of(StrictMath.exp(b)),
        limit(j, -se, confidence),
        limit(j, se, confidence),
        ChiSquare.of(deviance(j, 0), 1).p());
  }

  private Estimate limit(int j, double stride, Confidence confidence) {
    // Rounding ends the search where further digits would be those of the likelihood's own error.
    DoubleUnaryOperator excess =
        strides ->
            Math.rint(
                1e8
                    * (Math.sqrt(deviance(j, best.coefficients[j] + strides * stride))
                        - confidence.z()));
    for (double far = 1; far < 100; far *= 1.5) {
      if (excess.applyAsDouble(far) > 0) {
        return Estimate.of(
            StrictMath.exp(best.coefficients[j] + stride * Roots.between(0, far, excess)));
      }
    }
    return Estimate.none("the profile likelihood does not fall far enough to give this limit");
  }

  private double deviance(int j, double value) {
    double[] start = best.coefficients.clone();
    start[j] = value;
    return Math.max(0, 2 * (best.value - maximise(start, j).value));
  }

  private Point maximise(double[] start, int held) {
    int[] free = Rows.where(active.length, j -> j != held);
    Point point = at(start);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[] solved =
          Cholesky.of(Vectors.submatrix(point.information, free))
              .solve(Rows.pick(point.gradient, free));
      double[] step = new double[active.length];
      IntStream.range(0, free.length).forEach(j -> step[free[j]] = solved[j]);
      double slope = Vectors.dot(step, point.gradient);
      Point next = slope > 1e-15 ? along(point, step, slope) : null;
      if (next == null) {
        break;
      }
      point = next;
    }
    return point;
  }

  /**
   * The information understates the penalised curvature, so the step's length is found from the
   * slopes at its two ends.
   */
  private @Nullable Point along(Point from, double[] step, double slope) {
    double secant = slope / (slope - Vectors.dot(step, moved(from, step, 1).gradient));
    double length = secant > 0 ? Math.min(2, secant) : 1;
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      Point there = moved(from, step, Math.scalb(length, -halvings));
      if (there.value >= from.value - 1e-13 * Math.abs(from.value)) {
        return there;
      }
    }
    return null;
  }

  private Point moved(Point from, double[] step, double length) {
    double[] coefficients = from.coefficients.clone();
    Vectors.add(coefficients, length, step);
    return at(coefficients);
  }

  private Point at(double[] coefficients) {
    double[] all = new double[model.terms()];
    IntStream.range(0, active.length).forEach(j -> all[active[j]] = coefficients[j]);
    Derivatives plain = new Derivatives(all.length);
    List<Sweep> sweeps = model.sweeps(all);
    sweeps.forEach(sweep -> sweep.addTo(plain, all));
    double[][] information = Vectors.submatrix(plain.information, active);
    Cholesky factors = Cholesky.keepingAll(information, scale);
    double[] gradient = Rows.pick(plain.score, active);
    double[][] inverse = factors.inverse();
    sweeps.forEach(sweep -> addPenalty(sweep, inverse, gradient));
    return new Point(
        coefficients, plain.logLikelihood + factors.logDeterminant() / 2, gradient, information);
  }

  /**
   * With A the inverse information and m = A xbar, the penalty's slope in column j is half the sum
   * over events of Cov(x_j, x'Ax - 2 x'm) in the risk set.
   */
  private void addPenalty(Sweep sweep, double[][] inverse, double[] gradient) {
    RiskSets sets = sweep.stratum().sets();
    double[] r = sweep.constantRisks();
    double[] hazard = sweep.hazard();
    double[][] x =
        Arrays.stream(active).mapToObj(c -> sweep.stratum().columns()[c]).toArray(double[][]::new);
    double[][] mean =
        Arrays.stream(active).mapToObj(c -> sweep.means()[c]).toArray(double[][]::new);
    double[] square = new double[r.length];
    double[] cross = new double[r.length];
    double[] meanSquare = new double[hazard.length];
    for (int c = 0; c < x.length; c++) {
      double[] m = Vectors.combination(inverse[c], mean);
      Vectors.addProduct(square, x[c], Vectors.combination(inverse[c], x));
      Vectors.addProduct(cross, x[c], sets.sumOverTimes(Vectors.times(hazard, m)));
      Vectors.addProduct(meanSquare, mean[c], m);
    }
    double[] ofSubject = Vectors.times(square, sets.sumOverTimes(hazard));
    Vectors.add(ofSubject, -2, cross);
    double[] atTime = sets.sumOverSubjects(Vectors.times(r, square));
    Vectors.add(atTime, -2, Vectors.times(meanSquare, sets.sumOverSubjects(r)));
    for (int j = 0; j < x.length; j++) {
      gradient[j] +=
          (Vectors.dot(Vectors.times(r, x[j]), ofSubject)
                  - Vectors.dot(Vectors.times(hazard, mean[j]), atTime))
              / 2;
    }
  }
}
