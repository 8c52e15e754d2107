package org.cifra.stats.curve;

import org.cifra.stats.Outcomes;

/**
 * The risk of a cause with the others removed, if their times are joined by a Clayton copula: the
 * copula-graphic estimate (Zheng and Klein 1995; Rivest and Wells 2001).
 */
public final class NetRisk {
  private NetRisk() {}

  /** Kendall's tau of 0 is independence, and gives one minus Kaplan-Meier. */
  public static StepCurve of(Outcomes outcomes, int cause, double tau) {
    RiskTable table = RiskTable.of(outcomes, cause);
    double theta = 2 * tau / (1 - tau);
    double[] risk = new double[table.size()];
    double s = 1;
    double phi = 0;
    for (int j = 0; j < table.size(); j++) {
      double fall = -StrictMath.log1p(-table.events()[j] / table.atRisk()[j]);
      if (fall > 0) {
        phi +=
            theta == 0 ? fall : StrictMath.pow(s, -theta) * StrictMath.expm1(theta * fall) / theta;
      }
      s *= table.surviving(j);
      risk[j] =
          ProbabilityCurve.tidy(
              -StrictMath.expm1(theta == 0 ? -phi : -StrictMath.log1p(theta * phi) / theta));
    }
    return new StepCurve(0, table.time(), risk, outcomes.lastTime());
  }
}
