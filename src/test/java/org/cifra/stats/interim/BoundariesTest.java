package org.cifra.stats.interim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundariesTest {
  /**
   * rpact 3.3.4: getDesignGroupSequential(informationRates, alpha = 0.025), with asOF, asP or, past
   * the plan, asUser. For the close looks, where its grid is too coarse, mvtnorm::pmvnorm(algorithm
   * = TVPACK).
   */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          OBRIEN_FLEMING, 0.2 0.4 0.6 0.8 1, 4.8768849 3.3570119 2.6802801 2.2898168 2.0310321
          POCOCK,         0.2 0.4 0.6 0.8 1, 2.4379767 2.4268139 2.4101941 2.3966493 2.3859997
          POCOCK,         0.3 0.31 0.9,      2.3118353 2.5055706 2.1683971
          OBRIEN_FLEMING, 0.5 1.3,           2.9625880 1.9726507
          """)
  void theBoundariesMatchRpact(Spending spending, String information, String expected) {
    assertThat(Boundaries.of(numbers(information), spending, 0.025))
        .containsExactly(numbers(expected), within(2e-5));
  }

  @Test
  void aLookWithNothingToSpendCannotBeCrossedAndCostsNothing() {
    double[] boundaries = Boundaries.of(new double[] {0.001, 1}, Spending.OBRIEN_FLEMING, 0.025);
    assertThat(boundaries[0]).isInfinite();
    assertThat(boundaries[1]).isCloseTo(1.959964, within(1e-5));
  }

  /**
   * 100 subjects at the hazards 0.001 and 0.003 a day give 25 (1 - exp(-0.004 t)) events: 10 after
   * 127.7 days.
   */
  @Test
  void aForecastWorkedOutOnPaper() {
    EventForecast forecast =
        new EventForecast(
            20,
            60,
            20_000,
            Collections.nCopies(100, new EventForecast.Followed(0, Double.POSITIVE_INFINITY)),
            0,
            0,
            Double.POSITIVE_INFINITY);
    assertThat(forecast.timeUntil(10, 0)).isCloseTo(-Math.log(0.6) / 0.004, within(1e-6));
    assertThat(forecast.timeUntil(26, 0)).isInfinite();
    // In the end the count is binomial, and the share 1/4 has the variance p (1 - p)/80.
    assertThat(forecast.further(1e6, 1))
        .isCloseTo(25 + Math.sqrt(100 * 0.1875 + 1e4 * 0.1875 / 80), within(1e-3));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
