package org.cifra.stats.curve;

import java.util.function.IntPredicate;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;

/**
 * The product-limit estimate (Kaplan and Meier 1958), with Greenwood's variance or a robust one.
 */
public final class KaplanMeier {
  private KaplanMeier() {}

  /** Survival free of any event. */
  public static ProbabilityCurve eventFree(Outcomes outcomes) {
    return of(outcomes, cause -> cause != Outcomes.CENSORED);
  }

  /** The reverse estimate: the chance of still being followed. */
  public static StepCurve censoring(Outcomes outcomes) {
    return estimate(outcomes, cause -> cause == Outcomes.CENSORED);
  }

  /** {@link #of}, without its variance. */
  public static StepCurve estimate(Outcomes outcomes, IntPredicate fails) {
    return greenwood(table(outcomes, fails), outcomes).estimate();
  }

  /** Counts the chosen causes as failures and all else as censored; all with T >= t are at risk. */
  public static ProbabilityCurve of(Outcomes outcomes, IntPredicate fails) {
    RiskTable table = table(outcomes, fails);
    ProbabilityCurve curve = greenwood(table, outcomes);
    return outcomes.sampling().robust()
        ? new ProbabilityCurve(
            curve.estimate(),
            RobustVariance.of(failures(outcomes, fails), 1, table),
            curve.complete())
        : curve;
  }

  private static Outcomes failures(Outcomes outcomes, IntPredicate fails) {
    return outcomes.recode(cause -> fails.test(cause) ? 1 : 0);
  }

  private static RiskTable table(Outcomes outcomes, IntPredicate fails) {
    return RiskTable.of(failures(outcomes, fails), 1);
  }

  private static ProbabilityCurve greenwood(RiskTable table, Outcomes outcomes) {
    double[] value = new double[table.size()];
    double[] variance = new double[table.size()];
    double s = 1;
    double greenwood = 0;
    for (int j = 0; j < table.size(); j++) {
      double n = table.atRisk()[j];
      double d = table.events()[j];
      s *= (n - d) / n;
      greenwood += d < n ? d / (n * (n - d)) : 0;
      value[j] = ProbabilityCurve.tidy(s);
      variance[j] = s * s * greenwood;
    }
    StepCurve curve = new StepCurve(1, table.time(), value, outcomes.lastTime());
    return new ProbabilityCurve(curve, variance, table.exhausted());
  }

  /**
   * The first time at which a falling curve is below the level. Where it rests exactly on the
   * level, the middle of that stretch.
   */
  public static Estimate timeAtLevel(StepCurve curve, double level) {
    int[] reached = Rows.where(curve.time().length, j -> curve.value()[j] <= level);
    if (reached.length == 0) {
      return Estimate.none("the reverse Kaplan-Meier curve does not fall that far");
    }
    int j = reached[0];
    double next = j + 1 < curve.time().length ? curve.time()[j + 1] : curve.end();
    return Estimate.of(curve.value()[j] < level ? curve.time()[j] : (curve.time()[j] + next) / 2);
  }
}
