package org.cifra.stats.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Confidence;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.testing.Simulated;
import org.cifra.testing.Twelve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupTestTest {
  @Test
  void logRankMatchesTheExampleWorkedOnPaper() {
    // Events at t = 1 (3 of 6 at risk in group 1), 2 (two tied; 3 of 5) and 4 (1 of 2).
    Outcomes six = new Outcomes(new double[] {1, 2, 2, 3, 4, 5}, new int[] {1, 1, 1, 2, 1, 0});
    double u = (0 - 0.5) + (1 - 2 * 0.6) + (0 - 0.5);
    double v = 0.25 + 2 * 0.6 * 0.4 * 3 / 4 + 0.25;
    ChiSquare test = GroupTest.LOG_RANK.test(six, 1, new int[] {0, 0, 1, 1, 0, 1}, new int[6]);
    assertThat(test.statistic().orNaN()).isCloseTo(u * u / v, within(1e-14));
  }

  @Test
  void matchesCumincAndSurvdiff() {
    assertThat(statistic(GroupTest.GRAY, 1)).isCloseTo(0.435846293058, within(1e-10));
    assertThat(statistic(GroupTest.GRAY, 2)).isCloseTo(0.179416784196, within(1e-10));
    assertThat(statistic(GroupTest.LOG_RANK, 1)).isCloseTo(0.485638461961, within(1e-10));
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyArmCostsNoDegreeOfFreedom(GroupTest test) {
    int[] withGap = Arrays.stream(Twelve.GROUP).map(g -> 2 * g).toArray();
    ChiSquare result = test.test(Twelve.OUTCOMES, 1, withGap, new int[12]);
    assertThat(result.degreesOfFreedom()).isEqualTo(Estimate.of(1));
    assertThat(result.statistic().orNaN()).isCloseTo(statistic(test, 1), within(1e-12));
  }

  @ParameterizedTest
  @EnumSource
  void armsThatNeverShareAStratumCannotBeCompared(GroupTest test) {
    assertThat(test.test(Twelve.OUTCOMES, 1, Twelve.GROUP, Twelve.GROUP).p().exists()).isFalse();
  }

  @Property(seed = "3", tries = 60)
  void theOrderOfTheArmsChangesNothing(@ForAll long seed, @ForAll GroupTest test) {
    Simulated trial = Simulated.of(seed, 60, 20);
    int[] swapped = Arrays.stream(trial.arm()).map(arm -> 1 - arm).toArray();
    assertThat(test.test(trial.outcomes(), 1, swapped, trial.stratum()).statistic().orNaN())
        .isCloseTo(
            test.test(trial.outcomes(), 1, trial.arm(), trial.stratum()).statistic().orNaN(),
            within(1e-9));
  }

  private static double statistic(GroupTest test, int cause) {
    return test.test(Twelve.OUTCOMES, cause, Twelve.GROUP, new int[12]).statistic().orNaN();
  }

  /** With 1,500 trials the rate's standard error is 0.6 points. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void pepeMoriHoldsItsLevelWithThreeArms(int strata) {
    Random random = new Random(41);
    int size = 240;
    int rejected = 0;
    for (int trial = 0; trial < 1500; trial++) {
      double[] time = new double[size];
      int[] cause = new int[size];
      int[] arm = IntStream.range(0, size).map(i -> Math.min(i % 4, 2)).toArray();
      int[] stratum = IntStream.range(0, size).map(i -> i / 4 % strata).toArray();
      for (int i = 0; i < size; i++) {
        double event = random.nextExponential() / (1 + stratum[i]);
        time[i] = Math.min(event, random.nextDouble(1.5 + arm[i] / 2.0));
        cause[i] = time[i] < event ? 0 : random.nextDouble() < 0.6 ? 1 : 2;
      }
      int[] order = Times.order(time);
      ChiSquare test =
          GroupTest.PEPE_MORI.test(
              new Outcomes(time, cause).select(order),
              1,
              Rows.pick(arm, order),
              Rows.pick(stratum, order));
      assertThat(test.degreesOfFreedom()).isEqualTo(Estimate.of(2));
      rejected += test.p().orNaN() < 0.05 ? 1 : 0;
    }
    assertThat(rejected / 1500.0).isBetween(0.03, 0.07);
  }

  @Test
  void aRiskDifferencesLimitsStayWithinOneButThoseOfTimeDoNot() {
    Confidence level = new Confidence(0.95);
    Interval high = Interval.normal(0.9, 0.01, level);
    Interval low = Interval.normal(0.1, 0.01, level);
    assertThat(RiskContrast.DIFFERENCE.of(high, low, level).interval().upper().orNaN())
        .isEqualTo(1);
    assertThat(RiskContrast.DIFFERENCE.of(low, high, level).interval().lower().orNaN())
        .isEqualTo(-1);
    assertThat(RiskContrast.Result.difference(high, low, 0, level).interval().upper().orNaN())
        .isCloseTo(0.8 + 1.959964 * Math.sqrt(0.02), within(1e-6));
  }
}
