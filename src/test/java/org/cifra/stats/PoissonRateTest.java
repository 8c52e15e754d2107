package org.cifra.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoissonRateTest {
  /** R 4.2.2: poisson.test(events, exposure)$conf.int. */
  @ParameterizedTest
  @CsvSource({
    "0, 10, 0, 0.3688879454",
    "1, 10, 0.002531780798, 0.5571643391",
    "72, 2.891608487, 19.48243199, 31.3569712"
  })
  void theLimitsAreRs(int events, double exposure, double lower, double upper) {
    Interval rate = PoissonRate.of(events, exposure, new Confidence(0.95));
    assertThat(rate.lower().orNaN()).isCloseTo(lower, within(1e-7));
    assertThat(rate.upper().orNaN()).isCloseTo(upper, within(1e-7));
  }
}
