package org.cifra.stats.curve;

import java.util.Iterator;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;
import org.cifra.stats.Vectors;

/**
 * The variance of an incidence F at each of its steps, as the sum over clusters, or else subjects,
 * of their squared influence.
 *
 * <p>A unit's influence is a - F b - Y (alpha - F beta). Here Y is its weight at risk, alpha and
 * beta are running sums that all units share, and a and b change only when one of its subjects
 * enters or leaves. So the cross-products of (a, b, Y) are carried along, and the whole curve takes
 * one pass.
 */
final class RobustVariance {
  private final Sampling sampling;
  private final double[][] parts;
  private final double[][] products = new double[3][3];
  private int changes;
  private double alpha;
  private double beta;

  private RobustVariance(Outcomes outcomes) {
    sampling = outcomes.sampling();
    parts = new double[3][sampling.clustered() ? sampling.clusters() : outcomes.size()];
  }

  static double[] of(Outcomes outcomes, int cause, RiskTable table) {
    RobustVariance units = new RobustVariance(outcomes);
    int[] missed =
        outcomes.sampling().lateEntry()
            ? outcomes.missedOf(table.time())
            : new int[outcomes.size()];
    Iterator<int[]> entering = Rows.byGroup(missed).iterator();
    int[] next = entering.hasNext() ? entering.next() : new int[0];
    double[] variance = new double[table.size()];
    double s = 1;
    double f = 0;
    int gone = 0;
    for (int j = 0; j < table.size(); j++) {
      if (next.length > 0 && missed[next[0]] == j) {
        for (int subject : next) {
          units.move(subject, units.alpha, units.beta, 1);
        }
        next = entering.hasNext() ? entering.next() : new int[0];
      }
      for (; outcomes.time()[gone] < table.time()[j]; gone++) {
        units.move(gone, -units.alpha, -units.beta, -1);
      }
      double n = table.atRisk()[j];
      double d = table.events()[j] + table.competing()[j];
      double ofOwn = s / n;
      double ofAny = d < n ? 1 / (n - d) : 0;
      f += ofOwn * table.events()[j];
      s *= table.surviving(j);
      units.alpha += (ofOwn * table.events()[j] + f * ofAny * d) / n;
      units.beta += ofAny * d / n;
      for (; gone < outcomes.size() && outcomes.time()[gone] == table.time()[j]; gone++) {
        double any = outcomes.cause()[gone] == Outcomes.CENSORED ? 0 : ofAny;
        units.move(
            gone,
            (outcomes.cause()[gone] == cause ? ofOwn : 0) + f * any - units.alpha,
            any - units.beta,
            -1);
      }
      double[] c = {1, -f, f * units.beta - units.alpha};
      variance[j] = Math.max(0, Vectors.dot(c, Vectors.combination(c, units.products)));
    }
    return variance;
  }

  private void move(int subject, double a, double b, double atRisk) {
    int unit = sampling.clustered() ? sampling.cluster()[subject] : subject;
    double weight = sampling.weightOf(subject);
    count(unit, -1);
    parts[0][unit] += weight * a;
    parts[1][unit] += weight * b;
    parts[2][unit] += weight * atRisk;
    count(unit, 1);
    // Summing afresh now and then keeps rounding from piling up.
    if (++changes > Math.max(64, parts[0].length)) {
      changes = 0;
      for (int p = 0; p < 3; p++) {
        for (int q = 0; q < 3; q++) {
          products[p][q] = Vectors.dot(parts[p], parts[q]);
        }
      }
    }
  }

  private void count(int unit, int sign) {
    for (int p = 0; p < 3; p++) {
      for (int q = 0; q < 3; q++) {
        products[p][q] += sign * parts[p][unit] * parts[q][unit];
      }
    }
  }
}
