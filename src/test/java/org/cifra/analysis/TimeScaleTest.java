package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.text.Decimals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeScaleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "YEARS | 8.7 | 2 4 6 8",
        "MONTHS | 50 | 12 24 36 48",
        "WEEKS | 60 | 13 26 39 52",
        "DAYS | 1100 | 200 400 600 800 1000",
        "YEARS | 0.35 | 0.1 0.2 0.3",
        "DAYS | 0 | 0"
      })
  void defaultTimepointsAreRoundAndWithinFollowUp(TimeUnit unit, double followUp, String expected) {
    assertThat(
            TimeScale.of(List.of(), unit, 0, 2 * followUp, followUp).timepoints().stream()
                .map(Decimals::plain))
        .containsExactly(expected.split(" "));
  }
}
