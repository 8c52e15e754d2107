package org.cifra.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.extension.Basis;
import org.cifra.stats.extension.TimeVaryingFit;
import org.cifra.stats.predict.PredictedIncidence;
import org.cifra.testing.Simulated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A likelihood that one outlier makes hard still has its maximum. */
class OutlierTest {
  private static final int SIZE = 150;

  /** High values of x fail early. The outlier has the given place in time, and outcome. */
  private static RegressionData trial(double outlier, int place, int cause) {
    Simulated trial = Simulated.of(7, SIZE, 100_000);
    Arrays.setAll(trial.x(), i -> 60 + 10 * trial.x()[i] - i / 10.0);
    trial.x()[place] = outlier;
    trial.outcomes().cause()[place] = cause;
    Arrays.fill(trial.stratum(), 0);
    return trial.data();
  }

  /** The judge: each risk set by itself, relative to its largest predictor. */
  private static double logLikelihood(RegressionData data, double[] beta) {
    double[] a = Vectors.combination(beta, data.columns());
    double sum = 0;
    for (int event : Rows.equalTo(data.outcomes().cause(), 1)) {
      double top = Arrays.stream(a, event, SIZE).max().orElseThrow();
      sum +=
          a[event]
              - top
              - Math.log(Arrays.stream(a, event, SIZE).map(own -> Math.exp(own - top)).sum());
    }
    return sum;
  }

  static Stream<Arguments> outliers() {
    return Stream.of(9999.0, -99_999.0, 999_999.0, 9_999_999.0)
        .flatMap(
            x ->
                Stream.of(0, 1, 70, SIZE - 1)
                    .flatMap(
                        place -> Stream.of(0, 1, 2).map(cause -> Arguments.of(x, place, cause))));
  }

  @ParameterizedTest
  @MethodSource("outliers")
  void theMaximumIsFound(double outlier, int place, int cause) {
    RegressionData data = trial(outlier, place, cause);
    Fit fit = Regression.cox(data, 1, TieMethod.EFRON).fit();
    assertThat(fit.status()).containsOnly(new Fit.Estimated());
    double best = logLikelihood(data, fit.coefficients());
    assertThat(fit.logLikelihood()).isCloseTo(best, within(1e-6));
    for (int term = 0; term < 2; term++) {
      for (double step : new double[] {-0.01, 0.01}) {
        double[] beside = fit.coefficients().clone();
        beside[term] += step * fit.standardError(term);
        assertThat(logLikelihood(data, beside)).isLessThan(best);
      }
    }
    assertThat(Regression.fineGray(data, 1, new int[SIZE]).fit().status())
        .containsOnly(new Fit.Estimated());
  }

  /** Someone who is sure to fail first tells nothing, so the fit is that of the others. */
  @Test
  void anOutlierWhoFailsFirstChangesNothing() {
    RegressionData data = trial(99_999, 0, 1);
    RegressionData others = data.select(Rows.where(SIZE, i -> i > 0));
    Fit fit = Regression.cox(data, 1, TieMethod.EFRON).fit();
    Fit without = Regression.cox(others, 1, TieMethod.EFRON).fit();
    assertThat(fit.coefficients()).containsExactly(without.coefficients(), within(1e-8));
    assertThat(fit.standardError(1)).isCloseTo(without.standardError(1), withinPercentage(1e-4));
    assertThat(predicted(data, fit))
        .isCloseTo((1 + (SIZE - 1) * predicted(others, without)) / SIZE, within(1e-7));
  }

  private static double predicted(RegressionData data, Fit fit) {
    return PredictedIncidence.of(
            List.of(Regression.cox(data, 1, TieMethod.EFRON).baselines(fit)), data, 1e5)
        .get(0)
        .at(50_000);
  }

  @Test
  void aMonotoneTermBesideAnOutlierIsStillTold() {
    RegressionData data = trial(9_999_999, 70, 0);
    Arrays.setAll(data.columns()[0], i -> data.outcomes().cause()[i] == 1 ? 0 : i % 2);
    assertThat(Regression.cox(data, 1, TieMethod.EFRON).fit().status())
        .containsExactly(new Fit.Unbounded(), new Fit.Estimated());
  }

  /** The outlier leaves early, so their effect times time is moderate while it counts. */
  @Test
  void anEffectThatChangesWithTimeIsFittedDespiteAnOutlier() {
    RegressionData data = trial(99_999, 1, 0);
    data.outcomes().cause()[0] = 1;
    TimeVaryingFit fitted =
        TimeVaryingFit.of(Regression.fineGray(data, 1, new int[SIZE]), new int[] {1}, Basis.LINEAR);
    Fit fit = fitted.fit();
    assertThat(fit.status()).containsOnly(new Fit.Estimated());
    double[][] x = data.columns();
    PlainFineGray plain =
        new PlainFineGray(
            data,
            new int[SIZE],
            (i, t) ->
                i == 1 && t > data.outcomes().time()[1]
                    ? new double[3]
                    : new double[] {x[0][i], x[1][i], x[1][i] * t},
            fit.coefficients());
    assertThat(plain.score()[2] * fit.standardError(2)).isCloseTo(0, within(1e-6));
    assertThat(fit.covariance()[2][2])
        .isCloseTo(plain.sandwich().getEntry(2, 2), withinPercentage(1e-3));
  }
}
