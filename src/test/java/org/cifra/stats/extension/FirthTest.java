package org.cifra.stats.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Outcomes;
import org.cifra.stats.model.RegressionData;
import org.cifra.testing.Twelve;
import org.junit.jupiter.api.Test;

class FirthTest {
  /**
   * R 4.2.2: coxph(ties = "breslow", init = b, iter.max = 0) gives l + log|I|/2, for optimize() and
   * uniroot().
   */
  @Test
  void anArmWithoutEventsMatchesTheProfileInR() {
    Outcomes outcomes =
        new Outcomes(Twelve.OUTCOMES.time(), new int[] {1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 0});
    Effect effect =
        new Firth(new RegressionData(outcomes, Twelve.DATA.columns(), new int[12]), 1)
            .effect(0, new Confidence(0.95));
    assertThat(effect.coefficient().orNaN()).isCloseTo(-2.425735038, within(1e-6));
    assertThat(effect.lower().orNaN()).isCloseTo(0.0006793165168, withinPercentage(1e-4));
    assertThat(effect.upper().orNaN()).isCloseTo(0.7615466787, within(1e-6));
    assertThat(effect.p().orNaN()).isCloseTo(0.02325957488, within(1e-7));
  }

  /**
   * With the share p = 3h/(2 + 3h) at the one event, the penalised likelihood is 1.5 log(1 - p) +
   * 0.5 log p: p = 1/4.
   */
  @Test
  void oneEventWorkedOutOnPaper() {
    Outcomes outcomes = new Outcomes(new double[] {1, 2, 2, 2, 2}, new int[] {1, 0, 0, 0, 0});
    double[][] columns = {{7, 7, 7, 7, 7}, {0, 0, 1, 1, 1}};
    assertThat(
            new Firth(new RegressionData(outcomes, columns, new int[5]), 1)
                .effect(1, new Confidence(0.95))
                .ratio()
                .orNaN())
        .isCloseTo(2.0 / 9, within(1e-8));
  }
}
