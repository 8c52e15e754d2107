package org.cifra.stats.curve;

import org.cifra.stats.Outcomes;
import org.cifra.stats.Vectors;

/** The cumulative cause-specific hazard: the sum of d/n over the cause's event times. */
public final class NelsonAalen {
  private NelsonAalen() {}

  public static StepCurve of(Outcomes outcomes, int cause) {
    RiskTable table = RiskTable.of(outcomes.recode(k -> k == cause ? 1 : 0), 1);
    double[] hazard = new double[table.size()];
    for (int j = 0; j < hazard.length; j++) {
      hazard[j] = table.events()[j] / table.atRisk()[j];
    }
    Vectors.sumForward(hazard);
    return new StepCurve(0, table.time(), hazard, outcomes.lastTime());
  }
}
