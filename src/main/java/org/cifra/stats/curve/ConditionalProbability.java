package org.cifra.stats.curve;

import org.cifra.stats.Outcomes;

/**
 * P = F/(F + S): the chance of the cause by a time, given no other cause by then (Pepe and Mori
 * 1993). The variance is the delta method's.
 */
public final class ConditionalProbability {
  private ConditionalProbability() {}

  public static ProbabilityCurve of(Outcomes outcomes, int cause) {
    RiskTable table = RiskTable.of(outcomes, cause);
    double[] value = new double[table.size()];
    double[] variance = new double[table.size()];
    double s = 1;
    double f = 0;
    double sum = 0;
    for (int j = 0; j < table.size(); j++) {
      double before = s;
      f += s * table.events()[j] / table.atRisk()[j];
      s *= table.surviving(j);
      // The derivatives of P(t) by the two hazards at t_j, apart from a factor S(t)/(F + S)^2.
      double byCompeting = s > 0 ? f / table.surviving(j) : 0;
      sum += table.deltaVariance(j, before + byCompeting, byCompeting);
      value[j] = ProbabilityCurve.tidy(f / (f + s));
      variance[j] = sum * s * s / StrictMath.pow(f + s, 4);
    }
    return new ProbabilityCurve(
        new StepCurve(0, table.time(), value, outcomes.lastTime()), variance, table.exhausted());
  }
}
