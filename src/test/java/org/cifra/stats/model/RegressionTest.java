package org.cifra.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;
import org.cifra.stats.Vectors;
import org.cifra.stats.extension.Basis;
import org.cifra.stats.extension.TimeVaryingFit;
import org.cifra.stats.residual.SchoenfeldResiduals;
import org.cifra.stats.risk.SeriesRisks;
import org.cifra.testing.Simulated;
import org.cifra.testing.Twelve;
import org.junit.jupiter.api.Test;

class RegressionTest {
  /** Test data 1 of Therneau and Grambsch (2000), appendix E, which can be solved on paper. */
  private static final RegressionData SIX =
      new RegressionData(
          new Outcomes(new double[] {1, 1, 6, 6, 8, 9}, new int[] {1, 0, 1, 1, 0, 1}),
          new double[][] {{1, 1, 1, 0, 0, 0}},
          new int[6]);

  @Test
  void breslowMatchesTheClosedForm() {
    // L = r/(3r + 3) x r/(r + 3)^2, which is largest where r^2 - 3r - 6 = 0.
    double r = (3 + Math.sqrt(33)) / 2;
    Fit fit = Regression.cox(SIX, 1, TieMethod.BRESLOW).fit();
    assertThat(fit.coefficients()[0]).isCloseTo(Math.log(r), within(1e-9));
    assertThat(fit.logLikelihood())
        .isCloseTo(Math.log(r * r / (3 * r + 3) / (r + 3) / (r + 3)), within(1e-12));
    assertThat(1 / fit.covariance()[0][0])
        .isCloseTo(r / Math.pow(r + 1, 2) + 6 * r / Math.pow(r + 3, 2), within(1e-9));
  }

  @Test
  void efronMatchesTheClosedForm() {
    // L = r/(3r + 3) x r/((r + 3)(r/2 + 5/2)), which is largest where r^3 - 23r - 30 = 0.
    Fit fit = Regression.cox(SIX, 1, TieMethod.EFRON).fit();
    double r = Math.exp(fit.coefficients()[0]);
    assertThat(r * r * r - 23 * r - 30).isCloseTo(0, within(1e-6));
    assertThat(1 / fit.covariance()[0][0])
        .isCloseTo(
            r / Math.pow(r + 1, 2) + 3 * r / Math.pow(r + 3, 2) + 5 * r / Math.pow(r + 5, 2),
            within(1e-9));
  }

  @Test
  void fineGrayMatchesCrr() {
    Fit fit = Regression.fineGray(Twelve.DATA, 1, new int[12]).fit();
    assertThat(fit.coefficients())
        .containsExactly(new double[] {-0.16456587180430, 0.00851359920213}, within(1e-8));
    assertThat(fit.standardError(0)).isCloseTo(0.726459072790, within(1e-8));
    assertThat(fit.standardError(1)).isCloseTo(0.121771957225, within(1e-8));
  }

  @Test
  void scaledSchoenfeldResidualsMatchCoxph() {
    Regression model = Regression.cox(Twelve.DATA, 1, TieMethod.EFRON);
    SchoenfeldResiduals residuals =
        SchoenfeldResiduals.of(model, model.fit(), Sampling.SIMPLE).get(0);
    assertThat(residuals.time()).containsExactly(1, 2, 4, 6, 7, 10);
    assertThat(residuals.residual())
        .containsExactly(
            new double[] {
              -2.585292400635,
              -2.695572478085,
              1.877648936713,
              2.446742619996,
              -2.387057045527,
              -0.668706073508
            },
            within(1e-7));
  }

  @Property(seed = "4", tries = 25)
  void fineGrayAgreesWithThePlainFormulas(@ForAll long seed, @ForAll boolean byArm) {
    Simulated trial = Simulated.of(seed, 50, 12);
    int[] group = byArm ? trial.arm() : new int[50];
    Fit fit = Regression.fineGray(trial.data(), 1, group).fit();
    assertAgree(
        fit,
        new PlainFineGray(
            trial.data(),
            group,
            (i, t) -> new double[] {trial.arm()[i], trial.x()[i]},
            fit.coefficients()));
  }

  @Property(seed = "12", tries = 15)
  void smallStrataAgreeWithThePlainFormulas(@ForAll long seed, @ForAll boolean byArm) {
    Simulated trial = Simulated.of(seed, 120, byArm ? 15 : 900);
    Arrays.setAll(trial.stratum(), i -> i * 7 % 40);
    int[] group = byArm ? trial.arm() : new int[120];
    Fit fit = Regression.fineGray(trial.data(), 1, group).fit();
    // Few of the events inform such a fit, so its last step moves the variance by more.
    assertAgree(
        fit,
        new PlainFineGray(
            trial.data(),
            group,
            (i, t) -> new double[] {trial.arm()[i], trial.x()[i]},
            fit.coefficients()),
        1e-7);
  }

  /** The effect of x is made to reverse, so that the series is needed in several stretches. */
  @Property(seed = "5", tries = 3)
  void timeTermsAgreeWithThePlainFormulas(@ForAll long seed) {
    Simulated trial = Simulated.of(seed, 220, 5000);
    for (int i = 0; i < 220; i++) {
      trial.x()[i] += trial.outcomes().cause()[i] == 1 ? 2 - i / 55.0 : 0;
    }
    RegressionData data =
        new RegressionData(trial.outcomes(), trial.data().columns(), new int[220]);
    Fit fit =
        Regression.fineGray(data, 1, new int[220])
            .withTimeTerms(new int[] {1}, Basis.LINEAR::at)
            .fit();
    PlainFineGray.Covariates z =
        (i, t) -> new double[] {trial.arm()[i], trial.x()[i], trial.x()[i] * t};
    assertAgree(fit, new PlainFineGray(data, new int[220], z, fit.coefficients()));
  }

  @Property(seed = "9", tries = 4)
  void aSplineOfANumberOrOfALevelAgreesWithThePlainFormulas(
      @ForAll long seed, @ForAll boolean number) {
    Simulated trial = Simulated.of(seed, 150, 300);
    int column = number ? 1 : 0;
    Basis basis = Basis.spline(List.of(30.0, 150.0, 270.0));
    Fit fit =
        TimeVaryingFit.of(
                Regression.fineGray(trial.data(), 1, trial.arm()), new int[] {column}, basis)
            .fit();
    double[][] x = trial.data().columns();
    PlainFineGray.Covariates z =
        (i, t) ->
            new double[] {
              x[0][i], x[1][i], x[column][i] * basis.at(t)[0], x[column][i] * basis.at(t)[1]
            };
    assertAgree(fit, new PlainFineGray(trial.data(), trial.arm(), z, fit.coefficients()));
  }

  /**
   * R 4.2.2, survival 3.5-3: coxph(Surv(time, status == 1) ~ g + x + tt(onset), tt = t > onset).
   */
  @Test
  void aCovariateThatSwitchesOnMatchesCoxph() {
    double never = Double.POSITIVE_INFINITY;
    double[] onset = {never, 1, 0, never, 4, 2, never, 3, never, 6, 7, never};
    Fit fit = Regression.cox(Episodes.of(Twelve.DATA, List.of(onset)), 1, TieMethod.EFRON).fit();
    assertThat(fit.coefficients()[2]).isCloseTo(1.2188584794, within(1e-7));
    assertThat(fit.standardError(2)).isCloseTo(0.9595202353, within(1e-7));
  }

  @Test
  void theProductsAddUpToTheRisksOverManyStretches() {
    double[] z = {-3, -0.5, 0, 1, 2.5};
    double[] g = IntStream.range(0, 900).mapToDouble(k -> k / 100.0 - 4).toArray();
    double[][] sums = new double[z.length][g.length];
    int[] products = {0};
    new SeriesRisks(Vectors.ones(5), z, g)
        .forEachProduct(
            (atTime, ofSubject) -> {
              products[0]++;
              IntStream.range(0, z.length).forEach(i -> Vectors.add(sums[i], ofSubject[i], atTime));
            });
    for (int i = 0; i < z.length; i++) {
      for (int k = 0; k < g.length; k++) {
        assertThat(sums[i][k] / Math.exp(1 + z[i] * g[k])).isCloseTo(1, within(1e-13));
      }
    }
    assertThat(products[0]).isLessThan(200);
  }

  @Property(seed = "6", tries = 50)
  void withOneCauseFineGrayIsBreslowsCox(@ForAll long seed) {
    RegressionData data = Simulated.of(seed, 60, 12).data();
    RegressionData single =
        new RegressionData(
            data.outcomes().recode(cause -> Math.min(cause, 1)), data.columns(), data.stratum());
    assertThat(Regression.fineGray(single, 1, new int[60]).fit().coefficients())
        .containsExactly(
            Regression.cox(single, 1, TieMethod.BRESLOW).fit().coefficients(), within(1e-9));
  }

  @Property(seed = "7", tries = 50)
  void besideALevelWithoutEventsTheOtherTermsTakeTheirLimits(
      @ForAll long seed, @ForAll boolean reference) {
    Simulated trial = Simulated.of(seed, 80, 30);
    int eventless = reference ? 0 : 1;
    IntStream.range(0, 80)
        .filter(i -> trial.arm()[i] == eventless && trial.outcomes().cause()[i] == 1)
        .forEach(i -> trial.outcomes().cause()[i] = 0);
    int[] others = Rows.where(80, i -> trial.arm()[i] != eventless);
    RegressionData without =
        new RegressionData(
            trial.outcomes().select(others),
            new double[][] {Rows.pick(trial.x(), others)},
            Rows.pick(trial.stratum(), others));
    Fit limit = Regression.fineGray(without, 1, new int[others.length]).fit();
    Fit fit = Regression.fineGray(trial.data(), 1, trial.arm()).fit();
    assertThat(fit.status()).containsExactly(new Fit.Unbounded(), new Fit.Estimated());
    assertThat(fit.coefficients()[1]).isCloseTo(limit.coefficients()[0], within(1e-7));
    assertThat(fit.standardError(1)).isCloseTo(limit.standardError(0), within(1e-7));
    assertThat(fit.logLikelihood()).isCloseTo(limit.logLikelihood(), within(1e-7));
  }

  @Test
  void aNumberThatOrdersTheEventsHasNoEstimate() {
    double[] falling = {90, 80.01, 80, 41, 40.5, 33, 32, 31.9, 20, 5, 4, 1};
    RegressionData data =
        new RegressionData(
            Twelve.OUTCOMES.recode(cause -> 1), new double[][] {falling}, new int[12]);
    RegressionData untied =
        new RegressionData(
            new Outcomes(
                IntStream.range(0, 12).asDoubleStream().toArray(), data.outcomes().cause()),
            data.columns(),
            data.stratum());
    assertThat(Regression.cox(untied, 1, TieMethod.EFRON).fit().status())
        .containsExactly(new Fit.Unbounded());
  }

  @Test
  void theLastOfDependentColumnsIsSetAside() {
    double[][] x = Twelve.DATA.columns();
    double[] sum = IntStream.range(0, 12).mapToDouble(i -> 0.1 * x[0][i] + 0.3 * x[1][i]).toArray();
    double[] constant = DoubleStream.generate(() -> 0.1).limit(12).toArray();
    Fit fit =
        Regression.cox(
                new RegressionData(
                    Twelve.OUTCOMES, new double[][] {x[0], constant, x[1], sum}, new int[12]),
                1,
                TieMethod.EFRON)
            .fit();
    assertThat(fit.status())
        .containsExactly(
            new Fit.Estimated(),
            new Fit.Aliased(List.of()),
            new Fit.Estimated(),
            new Fit.Aliased(List.of(0, 2)));
    assertThat(fit.coefficients()[2])
        .isCloseTo(
            Regression.cox(Twelve.DATA, 1, TieMethod.EFRON).fit().coefficients()[1], within(1e-9));
  }

  private static void assertAgree(Fit fit, PlainFineGray plain) {
    assertAgree(fit, plain, 1e-8);
  }

  private static void assertAgree(Fit fit, PlainFineGray plain, double varianceError) {
    assertThat(fit.logLikelihood()).isCloseTo(plain.logLikelihood(), within(1e-9));
    for (int j = 0; j < fit.coefficients().length; j++) {
      assertThat(plain.score()[j] * fit.standardError(j)).isCloseTo(0, within(1e-8));
      assertThat(fit.covariance()[j][j] / plain.sandwich().getEntry(j, j))
          .isCloseTo(1, within(varianceError));
    }
  }

  /**
   * By Breslow's method, copies of the data change no estimate. The likelihood's rounding must not
   * stall the search.
   */
  @Test
  void aMillionHeavilyTiedSubjectsConverge() {
    RegressionData copies =
        Twelve.DATA.select(IntStream.range(0, 1_200_000).map(i -> i / 100_000).toArray());
    assertThat(Regression.cox(copies, 1, TieMethod.BRESLOW).fit().coefficients())
        .containsExactly(
            Regression.cox(Twelve.DATA, 1, TieMethod.BRESLOW).fit().coefficients(), within(1e-8));
  }

  @Test
  void aRefitSeesThatARareLevelHasLostItsOnlyEvent() {
    Simulated trial = Simulated.of(1, 20_000, 500);
    int[] cause = trial.outcomes().cause().clone();
    double[] rare = new double[cause.length];
    Arrays.fill(rare, 10_000, 10_003, 1);
    Arrays.fill(cause, 10_000, 10_003, 0);
    cause[10_000] = 1;
    RegressionData data =
        new RegressionData(
            new Outcomes(trial.outcomes().time(), cause),
            new double[][] {trial.x(), rare},
            trial.stratum());
    Fit main = Regression.cox(data, 1, TieMethod.EFRON).fit();
    cause[10_000] = 0;
    assertThat(main.estimated(1)).isTrue();
    assertThat(Regression.cox(data, 1, TieMethod.EFRON).fitFrom(main).status())
        .containsExactly(new Fit.Estimated(), new Fit.Unbounded());
  }
}
