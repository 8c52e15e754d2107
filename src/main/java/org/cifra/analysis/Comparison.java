package org.cifra.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.plan.interim.Monitored;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.compare.GroupTest;

/**
 * One arm against another, with the side on which benefit lies.
 *
 * @param sided false under a mask, where either arm may be the reference
 */
public record Comparison(Level arm, Level against, Benefit benefit, boolean sided) {

  /**
   * The hypothesis's arm, or else each arm, with the reference. Under a mask that could be any arm,
   * so every pair.
   */
  public static List<Comparison> all(AnalysisSet set, Monitored test) {
    List<Level> arms = set.arms();
    boolean sided = !set.plan().masked();
    List<Comparison> all = new ArrayList<>();
    for (int against = 0; against < (sided ? 1 : arms.size()); against++) {
      for (Level arm : arms.subList(against + 1, arms.size())) {
        if (test.arm() == null || arm.equals(test.arm())) {
          all.add(new Comparison(arm, arms.get(against), test.benefit(), sided));
        }
      }
    }
    return all;
  }

  /** The arm's hazard ratio in a model, whichever arm that takes for its reference. */
  public Interval ratio(AnalysisSet set, FittedModel model) {
    Variable.Categorical treatment = set.treatment().orElseThrow();
    Term own = new Term(treatment, arm);
    Term other = new Term(treatment, against);
    if (against.equals(treatment.reference()) || !model.effect(own).coefficient().exists()) {
      return model.effect(own).interval();
    }
    if (!model.effect(other).coefficient().exists()) {
      return model.effect(other).interval();
    }
    int a = model.terms().indexOf(own);
    int b = model.terms().indexOf(other);
    double[][] v = model.fit().covariance();
    return Effect.wald(
            model.fit().coefficients()[a] - model.fit().coefficients()[b],
            Math.sqrt(v[a][a] + v[b][b] - 2 * v[a][b]),
            set.confidence())
        .interval();
  }

  /**
   * Wald's statistic against a margin, positive towards benefit. Equivalence takes the smaller of
   * its two.
   */
  public Estimate z(Interval estimate, Measure measure, List<Double> margins) {
    DoubleUnaryOperator above =
        margin ->
            (measure.scaled(estimate.estimate().orNaN()) - measure.scaled(margin))
                / estimate.standardError().orNaN();
    return estimate
        .lower()
        .map(
            unused ->
                margins.size() == 1
                    ? benefit.signed(above.applyAsDouble(margins.get(0)))
                    : Math.min(
                        above.applyAsDouble(margins.get(0)), -above.applyAsDouble(margins.get(1))));
  }

  /** Those of the two arms who have a value of every stratum. */
  public Cohort subjects(AnalysisSet set) {
    return set.cohort()
        .complete(set.endpoint().strata())
        .at(set.treatment().orElseThrow(), against, arm);
  }

  /** The test's statistic for the cause, positive if it favours the arm. */
  public Estimate z(AnalysisSet set, Cause tested, GroupTest test) {
    Variable.Categorical treatment = set.treatment().orElseThrow();
    Cohort subjects = subjects(set);
    int cause = tested.number();
    if (subjects.outcomes().count(cause) == 0) {
      return Estimate.none(Reasons.NO_EVENTS);
    }
    int own = treatment.levels().indexOf(arm);
    int[] inArm =
        Arrays.stream(subjects.levels(treatment)).map(level -> level == own ? 1 : 0).toArray();

    return new GroupComparison(set, test, tested, subjects, set.endpoint().strata())
        .z(inArm)
        .map(benefit::signed);
  }

  /** How far a statistic has gone towards benefit; without a side, either way may count. */
  public double towardsBenefit(double z) {
    return sided ? z : Math.abs(z);
  }
}
