package org.cifra.stats.predict;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cifra.stats.Exponential;
import org.cifra.stats.Vectors;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Weighted points that competing hazards wear away, and what each cause takes at each time.
 *
 * <p>With the risks r and the baseline steps dH, cause k takes r_k dH_k times the mean of exp(-r H)
 * over the step. Over a stretch of times in which r H moves little, that exponential is a short
 * power series in r, about its mean. The points then matter only through their moments, and are
 * visited once for the stretch and not once for each time.
 */
final class IncidenceSteps {
  /** The most by which the series may be off, on average over the points. */
  private static final double ERROR = 1e-9;

  private static final int HIGHEST_DEGREE = 8;

  /** No point's r H moves further within a stretch, however rare its like. */
  private static final double FURTHEST = 1;

  // Gauss and Legendre's rule of four points, in closed form: the library is slow to work it out.
  private static final double INNER = Math.sqrt(3.0 / 7 - 2.0 / 7 * Math.sqrt(1.2));
  private static final double OUTER = Math.sqrt(3.0 / 7 + 2.0 / 7 * Math.sqrt(1.2));
  private static final double SHIFT = Math.sqrt(30) / 72;
  private static final GaussIntegrator OVER_STEP =
      new GaussIntegrator(
          new double[] {(1 - OUTER) / 2, (1 - INNER) / 2, (1 + INNER) / 2, (1 + OUTER) / 2},
          new double[] {0.25 - SHIFT, 0.25 + SHIFT, 0.25 + SHIFT, 0.25 - SHIFT});

  private final double[] left;
  private final double[][] risk;
  private final double[] largest;
  private final double[] mean;
  private final double[][] step;
  private final double[][] taken;

  private IncidenceSteps(WeightedPoints scores, double[][] step) {
    left = scores.weight().clone();
    risk =
        Arrays.stream(scores.coordinates())
            .map(score -> Vectors.exponentiate(score.clone()))
            .toArray(double[][]::new);
    largest =
        Arrays.stream(risk).mapToDouble(own -> Arrays.stream(own).max().orElseThrow()).toArray();
    mean =
        Arrays.stream(risk)
            .mapToDouble(own -> Vectors.dot(own, left) / Vectors.sum(left))
            .toArray();
    this.step = step;
    taken = new double[step.length][step[0].length];
  }

  /**
   * The steps and the result are by cause, and then by time.
   *
   * @param scores each cause's log risk
   */
  static double[][] takenFrom(WeightedPoints scores, double[][] step) {
    IncidenceSteps steps = new IncidenceSteps(scores, step);
    steps.passAll();
    return steps.taken;
  }

  private void pass(int time) {
    for (int i = 0; i < left.length; i++) {
      double total = 0;
      for (int k = 0; k < step.length; k++) {
        total += step[k][time] * risk[k][i];
      }
      double perHazard = left[i] * sharePerHazard(total);
      for (int k = 0; k < step.length; k++) {
        taken[k][time] += perHazard * step[k][time] * risk[k][i];
      }
      left[i] -= perHazard * total;
    }
  }

  /**
   * Gives (1 - exp(-x))/x. Nearly every step is small enough for a series, which is many times
   * faster.
   */
  static double sharePerHazard(double x) {
    return x > 0.01
        ? -StrictMath.expm1(-x) / x
        : 1 - x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x * (1.0 / 720)))));
  }

  /** Each stretch takes the cheaper way. */
  private void passAll() {
    int degree = cheapestDegree(step.length);
    double reach = reach(degree);
    double terms = terms(step.length, degree);
    double[] spread = spread(degree + 1);
    Monomials series = null;
    for (int from = 0, to = 0; from < step[0].length; from = to) {
      for (double typical = 0, most = 0; to < step[0].length; to++) {
        typical += Vectors.dot(spread, stepsAt(to));
        most += Vectors.dot(largest, stepsAt(to));
        if (!(typical <= reach && most <= FURTHEST)) {
          break;
        }
      }
      double times = to - from;
      if (terms * (left.length + 8 * times) < left.length * times * (2 * step.length + 6)) {
        series = series == null ? Monomials.upTo(step.length, degree + 1) : series;
        passStretch(from, to, series);
      } else {
        to = Math.max(to, from + 1);
        IntStream.range(from, to).forEach(this::pass);
      }
    }
  }

  /**
   * How far each cause's risks lie from their mean: the root of their mean distance to this power,
   * which is that of the series' first missing term. A point counts by its weight and its hazard.
   * By Minkowski's inequality these bound the distance of r H too.
   */
  private double[] spread(int power) {
    double[] counts =
        Vectors.combination(Arrays.stream(step).mapToDouble(Vectors::sum).toArray(), risk);
    Arrays.setAll(counts, i -> Math.abs(counts[i] * left[i]));
    double[] spread = new double[risk.length];
    for (int k = 0; k < spread.length; k++) {
      double[] distance = new double[counts.length];
      for (int i = 0; i < distance.length; i++) {
        distance[i] = Math.abs(risk[k][i] - mean[k]) / largest[k];
      }
      double[] powers = counts.clone();
      IntStream.range(0, power).forEach(unused -> Vectors.multiply(powers, distance));
      spread[k] =
          largest[k] * StrictMath.pow(Vectors.sum(powers) / Vectors.sum(counts), 1.0 / power);
    }
    return spread;
  }

  /** How far r H may move within a stretch, for a series about its middle. */
  private static double reach(int degree) {
    return 2 * StrictMath.pow(ERROR * CombinatoricsUtils.factorial(degree + 1), 1.0 / (degree + 1));
  }

  private static double terms(int causes, int degree) {
    return CombinatoricsUtils.binomialCoefficientDouble(causes + degree + 1, causes);
  }

  /** A higher degree reaches further, but its terms multiply with the causes. */
  private static int cheapestDegree(int causes) {
    return IntStream.rangeClosed(1, HIGHEST_DEGREE)
        .boxed()
        .min(Comparator.comparingDouble(degree -> terms(causes, degree) / reach(degree)))
        .orElseThrow();
  }

  private double[] stepsAt(int time) {
    return Arrays.stream(step).mapToDouble(own -> own[time]).toArray();
  }

  /** Risks are taken as shares of the largest, which keeps their powers in range. */
  private void passStretch(int from, int to, Monomials series) {
    double[] centre =
        IntStream.range(0, step.length).mapToDouble(k -> mean[k] / largest[k]).toArray();
    double[] fromMiddle =
        IntStream.range(0, step.length)
            .mapToDouble(k -> -largest[k] * Arrays.stream(step[k], from, to).sum() / 2)
            .toArray();
    double[] moments = wearAway(series, centre, fromMiddle);
    double[][] byCause =
        IntStream.range(0, step.length)
            .mapToObj(k -> series.taylorCoefficients(moments, k, centre[k]))
            .toArray(double[][]::new);
    double[] terms = new double[byCause[0].length];
    double[] x = new double[step.length];
    for (int time = from; time < to; time++) {
      double[] rise = Vectors.times(largest, stepsAt(time));
      for (int node = 0; node < OVER_STEP.getNumberOfPoints(); node++) {
        for (int k = 0; k < x.length; k++) {
          x[k] = -fromMiddle[k] - OVER_STEP.getPoint(node) * rise[k];
        }
        series.powers(x, terms);
        double weight = OVER_STEP.getWeight(node) * Exponential.of(Vectors.dot(x, centre));
        for (int k = 0; k < x.length; k++) {
          taken[k][time] += rise[k] == 0 ? 0 : weight * rise[k] * Vectors.dot(byCause[k], terms);
        }
      }
      Vectors.add(fromMiddle, 1, rise);
    }
  }

  /**
   * Takes the points to the end of a stretch, and gives their moments about the centre at its
   * middle.
   */
  private double[] wearAway(Monomials series, double[] centre, double[] fromMiddle) {
    double[][] x = new double[risk.length][left.length];
    for (int k = 0; k < x.length; k++) {
      Arrays.fill(x[k], -centre[k]);
      Vectors.add(x[k], 1 / largest[k], risk[k]);
    }
    double[] half =
        Vectors.exponentiate(
            Vectors.less(Vectors.combination(fromMiddle, x), -Vectors.dot(centre, fromMiddle)));
    Vectors.multiply(left, half);
    double[] moments = series.sums(x, left);
    Vectors.multiply(left, half);
    return moments;
  }
}
