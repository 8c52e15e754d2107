package org.cifra.stats.predict;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cifra.stats.Vectors;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Weighted points that competing hazards wear away, and what each cause takes at each time.
 *
 * <p>With the risks r and the baseline steps dH, cause k takes r_k dH_k times the mean of exp(-r H)
 * over the step. Over a stretch of times in which r H moves little, that exponential is a short
 * power series in r. The points then matter only through their moments, and are visited once for
 * the stretch and not once for each time.
 */
final class Survivors {
  /**
   * The most that r H moves within a stretch; the series about its middle is then exact to 1e-11.
   */
  private static final double REACH = 0.5;

  private static final int DEGREE = 8;

  /** With more causes the series has too many terms to be of use. */
  private static final int MOST_CAUSES = 8;

  private static final GaussIntegrator OVER_STEP = new GaussIntegratorFactory().legendre(4, 0, 1);

  private final double[] left;
  private final double[][] step;
  private final double[][] taken;

  /** The steps are by cause, and then by time. */
  Survivors(double[] weight, double[][] step) {
    left = weight.clone();
    this.step = step;
    taken = new double[step.length][step[0].length];
  }

  /** By cause, and then by time. */
  double[][] taken() {
    return taken;
  }

  /** Goes through one time, with each cause's risk for each point. */
  void pass(int time, double[][] risk) {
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
  private static double sharePerHazard(double x) {
    return x > 0.01
        ? -Math.expm1(-x) / x
        : 1 - x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x * (1.0 / 720)))));
  }

  /** Goes through every time, with risks that do not change. Each stretch takes the cheaper way. */
  void passAll(double[][] risk) {
    double[] largest =
        Arrays.stream(risk).mapToDouble(own -> Arrays.stream(own).max().orElseThrow()).toArray();
    Monomials series = step.length > MOST_CAUSES ? null : Monomials.upTo(step.length, DEGREE + 1);
    for (int from = 0, to = 0; from < step[0].length; from = to) {
      for (double reach = 0;
          to < step[0].length && (reach += Vectors.dot(largest, stepsAt(to))) <= REACH; ) {
        to++;
      }
      double times = to - from;
      if (series != null
          && series.size() * (left.length + 8 * times)
              < left.length * times * (2 * step.length + 6)) {
        passStretch(from, to, risk, largest, series);
      } else {
        to = Math.max(to, from + 1);
        IntStream.range(from, to).forEach(time -> pass(time, risk));
      }
    }
  }

  private double[] stepsAt(int time) {
    return Arrays.stream(step).mapToDouble(own -> own[time]).toArray();
  }

  /** Risks are taken as shares of the largest, which keeps their powers in range. */
  private void passStretch(int from, int to, double[][] risk, double[] largest, Monomials series) {
    double[] fromMiddle =
        IntStream.range(0, step.length)
            .mapToDouble(k -> -largest[k] * Arrays.stream(step[k], from, to).sum() / 2)
            .toArray();
    double[] moments = new double[series.size()];
    double[] terms = new double[series.size()];
    double[] x = new double[step.length];
    for (int i = 0; i < left.length; i++) {
      for (int k = 0; k < x.length; k++) {
        x[k] = risk[k][i] / largest[k];
      }
      double half = Math.exp(Vectors.dot(x, fromMiddle));
      series.powers(x, terms);
      Vectors.add(moments, left[i] * half, terms);
      left[i] *= half * half;
    }
    double[][] byCause =
        IntStream.range(0, x.length)
            .mapToObj(k -> series.taylorCoefficients(moments, k))
            .toArray(double[][]::new);
    for (int time = from; time < to; time++) {
      double[] rise = Vectors.times(largest, stepsAt(time));
      for (int node = 0; node < OVER_STEP.getNumberOfPoints(); node++) {
        for (int k = 0; k < x.length; k++) {
          x[k] = -fromMiddle[k] - OVER_STEP.getPoint(node) * rise[k];
        }
        series.powers(x, terms);
        for (int k = 0; k < x.length; k++) {
          taken[k][time] +=
              rise[k] == 0
                  ? 0
                  : OVER_STEP.getWeight(node) * rise[k] * Vectors.dot(byCause[k], terms);
        }
      }
      Vectors.add(fromMiddle, 1, rise);
    }
  }
}
