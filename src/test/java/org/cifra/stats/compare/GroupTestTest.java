package org.cifra.stats.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;
import org.cifra.testing.Simulated;
import org.cifra.testing.Twelve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
}
