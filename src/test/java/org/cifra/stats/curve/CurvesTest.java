package org.cifra.stats.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cifra.stats.Confidence;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;
import org.cifra.stats.curve.CumulativeIncidence.Variance;
import org.cifra.testing.Simulated;
import org.cifra.testing.Twelve;
import org.junit.jupiter.api.Test;

class CurvesTest {
  private static final Confidence LEVEL = new Confidence(0.95);

  /*
   * On paper:  t  n  d1 d2  S      F1                 F2
   *            1  6  1  0   5/6    1/6                0
   *            2  5  1  1   1/2    1/6 + 5/6/5 = 1/3  1/6
   *            3  censored
   *            4  2  1  0   1/4    1/3 + 1/4 = 7/12   1/6
   *            5  censored
   */
  private static final Outcomes SIX =
      new Outcomes(new double[] {1, 2, 2, 3, 4, 5}, new int[] {1, 1, 2, 0, 1, 0});

  @Test
  void matchesTheExampleWorkedOnPaper() {
    assertThat(CumulativeIncidence.of(SIX, 1, Variance.AALEN).estimate().value())
        .containsExactly(new double[] {1 / 6.0, 1 / 3.0, 7 / 12.0}, within(1e-15));
    assertThat(CumulativeIncidence.of(SIX, 2, Variance.AALEN).estimate().at(5))
        .isCloseTo(1 / 6.0, within(1e-15));
    assertThat(KaplanMeier.eventFree(SIX).estimate().value())
        .containsExactly(new double[] {5 / 6.0, 0.5, 0.25}, within(1e-15));
    assertThat(KaplanMeier.eventFree(SIX).variance()[2])
        .isCloseTo((1 / 30.0 + 2 / 15.0 + 1 / 2.0) / 16, within(1e-15));
    assertThat(NelsonAalen.of(SIX, 1).at(4)).isCloseTo(1 / 6.0 + 1 / 5.0 + 1 / 2.0, within(1e-15));
    assertThat(SIX.atRisk(2)).isEqualTo(5);
  }

  @Test
  void aalenVarianceMatchesCuminc() {
    ProbabilityCurve curve = CumulativeIncidence.of(Twelve.OUTCOMES, 1, Variance.AALEN);
    assertThat(curve.at(5, LEVEL).standardError().orNaN())
        .isCloseTo(Math.sqrt(0.0187349345730), within(1e-10));
    assertThat(curve.at(9, LEVEL).standardError().orNaN())
        .isCloseTo(Math.sqrt(0.0307158246498), within(1e-10));
  }

  @Test
  void nothingIsKnownAfterFollowUpUnlessEveryoneFailed() {
    assertThat(KaplanMeier.eventFree(SIX).at(5 + 1e-12, LEVEL).estimate())
        .isEqualTo(Estimate.of(0.25));
    assertThat(KaplanMeier.eventFree(SIX).at(5.01, LEVEL).estimate().exists()).isFalse();
    Interval exhausted = KaplanMeier.eventFree(Twelve.OUTCOMES).at(99, LEVEL);
    assertThat(exhausted.estimate()).isEqualTo(Estimate.of(0));
    assertThat(exhausted.standardError()).isEqualTo(Estimate.of(0));
    assertThat(exhausted.lower().exists()).isFalse();
  }

  @Test
  void exactSharesCarryNoRoundingError() {
    int[] allFail = new int[80];
    Arrays.fill(allFail, 1);
    Outcomes outcomes =
        new Outcomes(IntStream.rangeClosed(1, 80).asDoubleStream().toArray(), allFail);
    StepCurve incidence = CumulativeIncidence.of(outcomes, 1, Variance.AALEN).estimate();
    for (int t = 1; t <= 80; t++) {
      assertThat(incidence.at(t)).isEqualTo(t / 80.0);
    }
  }

  @Test
  void aQuantileOnAFlatStretchIsItsMiddle() {
    StepCurve curve = KaplanMeier.eventFree(SIX).estimate();
    assertThat(KaplanMeier.timeAtLevel(curve, 0.75)).isEqualTo(Estimate.of(2));
    assertThat(KaplanMeier.timeAtLevel(curve, 0.5)).isEqualTo(Estimate.of(3));
    assertThat(KaplanMeier.timeAtLevel(curve, 0.1).exists()).isFalse();
  }

  @Property(seed = "1", tries = 100)
  void incidencesAndSurvivalSumToOne(@ForAll long seed) {
    Outcomes outcomes = Simulated.of(seed, 40, 15).outcomes();
    for (double t = 0; t < 16; t++) {
      double total = KaplanMeier.eventFree(outcomes).estimate().at(t);
      for (int cause = 1; cause <= 2; cause++) {
        total += CumulativeIncidence.of(outcomes, cause, Variance.AALEN).estimate().at(t);
      }
      assertThat(total).isCloseTo(1, within(1e-12));
    }
  }

  @Property(seed = "2", tries = 100)
  void withoutCensoringTheDeltaVarianceIsBinomial(@ForAll long seed) {
    Outcomes outcomes =
        Simulated.of(seed, 40, 15).outcomes().recode(cause -> cause == 0 ? 2 : cause);
    ProbabilityCurve curve = CumulativeIncidence.of(outcomes, 1, Variance.DELTA);
    for (int j = 0; j < curve.variance().length; j++) {
      double f = curve.estimate().value()[j];
      assertThat(curve.variance()[j]).isCloseTo(f * (1 - f) / 40, within(1e-13));
    }
  }

  /**
   * Without censoring these are a binomial share of those who did not compete, and a plain mean.
   */
  @Property(seed = "8", tries = 50)
  void conditionalProbabilityAndTimeLostHaveTheirSimpleFormsWithoutCensoring(@ForAll long seed) {
    Outcomes drawn = Simulated.of(seed, 60, 30).outcomes();
    Outcomes outcomes = drawn.recode(cause -> cause == 0 ? 1 : cause);
    double[] lost =
        IntStream.range(0, 60)
            .mapToDouble(i -> outcomes.cause()[i] == 1 ? Math.max(0, 15.5 - outcomes.time()[i]) : 0)
            .toArray();
    double mean = Arrays.stream(lost).average().orElseThrow();
    assertThat(TimeLost.of(outcomes, 1, 15.5).mean()).isCloseTo(mean, within(1e-12));
    assertThat(TimeLost.of(outcomes, 1, 15.5).variance())
        .isCloseTo(
            Arrays.stream(lost).map(x -> (x - mean) * (x - mean)).sum() / 3600, within(1e-12));
    double base = 60.0 - Times.countUpTo(outcomes.timesOf(2), 15.5);
    double p = Times.countUpTo(outcomes.timesOf(1), 15.5) / base;
    Interval conditional = ConditionalProbability.of(outcomes, 1).at(15.5, LEVEL);
    assertThat(conditional.estimate().orNaN()).isCloseTo(p, within(1e-12));
    assertThat(conditional.standardError().orNaN())
        .isCloseTo(Math.sqrt(p * (1 - p) / base), within(1e-12));
  }
}
