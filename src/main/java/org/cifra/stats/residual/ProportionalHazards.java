package org.cifra.stats.residual;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Cholesky;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.extension.Basis;
import org.cifra.stats.extension.TimeVaryingFit;
import org.cifra.stats.model.Derivatives;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RobustScore;

/** Tests that the effects of some columns do not change with time. */
public final class ProportionalHazards {
  private ProportionalHazards() {}

  /**
   * The score test for x g(t) at the fitted coefficients (Grambsch and Therneau 1994), where g(t) =
   * 1 - KM(t-) of the cause's failures, strata pooled.
   */
  public static ChiSquare scoreTest(
      Regression model, Fit fit, int[] columns, Outcomes outcomes, int cause) {
    StepCurve g = KaplanMeier.estimate(outcomes, k -> k == cause).map(s -> 1 - s);
    Regression extended = model.withTimeTerms(columns, times -> new double[][] {g.before(times)});
    Derivatives at = extended.derivatives(Arrays.copyOf(fit.coefficients(), extended.terms()));
    // A coefficient that has run away has no information left, and needs no allowance.
    Cholesky information = Cholesky.of(at.information, at.scale);
    if (!IntStream.range(model.terms(), extended.terms()).allMatch(information::kept)) {
      return ChiSquare.none("too few event times to see an effect change with time");
    }
    if (outcomes.sampling().robust()) {
      return RobustScore.of(
              extended, Arrays.copyOf(fit.coefficients(), extended.terms()), model.terms())
          .test();
    }
    double[] score = at.score.clone();
    Arrays.fill(score, 0, model.terms(), 0);
    return ChiSquare.of(information.quadraticForm(score), columns.length);
  }

  /** The Wald test of x t, added to the model. */
  public static ChiSquare waldTest(Regression model, int[] columns) {
    return TimeVaryingFit.of(model, columns, Basis.LINEAR).test();
  }
}
