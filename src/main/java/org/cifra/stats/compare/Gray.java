package org.cifra.stats.compare;

import java.util.ArrayList;
import java.util.List;
import org.cifra.stats.Ties;
import org.cifra.stats.Vectors;

/**
 * The scores of Gray's (1988) test in one stratum, with unit weights. A forward pass gives the
 * curves and the scores; a backward pass gives the variance, which needs sums over later times. The
 * letters are those of docs/methods.md.
 */
final class Gray {
  /** One time: each group's S(t-), S(t) and h_k = n_k/S(t-); the pooled F0(t-) and F0(t). */
  private record Step(
      GroupCounts counts,
      double[] before,
      double[] after,
      double[] h,
      double hSum,
      double f0Before,
      double f0) {
    double a(int i, int k) {
      return h[i] * ((i == k ? 1 : 0) - h[k] / hSum);
    }
  }

  private Gray() {}

  static void add(List<GroupCounts> table, Scores scores) {
    List<Step> steps = addScores(table, scores.u());
    int groups = scores.u().length;
    double[][] later = new double[groups][groups]; // later[k][i] is D_ik(t)
    for (int t = steps.size() - 1; t >= 0; t--) {
      Step step = steps.get(t);
      double d1 = GroupCounts.total(step.counts.events());
      double hazard = step.f0Before == 1 ? 0 : d1 / (step.hSum * (1 - step.f0Before));
      for (int k = 0; k < groups; k++) {
        if (step.counts.atRisk()[k] > 0) {
          addVariance(step, k, later[k], scores.v());
        }
        for (int i = 0; i < groups; i++) {
          later[k][i] += step.a(i, k) * hazard;
        }
      }
    }
  }

  private static List<Step> addScores(List<GroupCounts> table, double[] u) {
    int groups = u.length;
    List<Step> steps = new ArrayList<>();
    double[] s = Vectors.ones(groups);
    double[] f = new double[groups];
    double f0 = 0;
    for (GroupCounts counts : table) {
      double[] h = new double[groups];
      double hSum = 0;
      double rSum = 0;
      for (int k = 0; k < groups; k++) {
        h[k] = counts.atRisk()[k] > 0 ? counts.atRisk()[k] / s[k] : 0;
        hSum += h[k];
        rSum += h[k] * (1 - f[k]);
      }
      double d1 = GroupCounts.total(counts.events());
      double[] after = s.clone();
      for (int k = 0; k < groups; k++) {
        double n = counts.atRisk()[k];
        if (n > 0) {
          u[k] += counts.events()[k] - d1 * h[k] * (1 - f[k]) / rSum;
          f[k] += s[k] * counts.events()[k] / n;
          after[k] *= (n - counts.events()[k] - counts.competing()[k]) / n;
        }
      }
      steps.add(new Step(counts, s, after, h, hSum, f0, f0 + d1 / hSum));
      f0 += d1 / hSum;
      s = after;
    }
    return steps;
  }

  private static void addVariance(Step step, int k, double[] d, double[][] v) {
    double n = step.counts.atRisk()[k];
    double d1 = GroupCounts.total(step.counts.events());
    double d2 = step.counts.competing()[k];
    double s = step.before[k];
    double e = step.after[k] > 0 ? (1 - step.f0) / step.after[k] : 0;
    double w1 = Ties.correction(d1, step.hSum * s) * s * d1 / (step.hSum * n);
    double w2 = Ties.correction(d2, n) * s * s * d2 / (n * n);
    for (int i = 0; i < d.length; i++) {
      for (int j = 0; j < d.length; j++) {
        v[i][j] +=
            w1 * (step.a(i, k) + (1 - e) * d[i]) * (step.a(j, k) + (1 - e) * d[j])
                + w2 * e * e * d[i] * d[j];
      }
    }
  }
}
