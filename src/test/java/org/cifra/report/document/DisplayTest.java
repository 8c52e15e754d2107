package org.cifra.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayTest {
  @ParameterizedTest
  @CsvSource({
    "0.125, 0.13",
    "1.005, 1.01",
    "2.675, 2.68",
    "0.9949, 0.99",
    "0.004, <0.01",
    "123456, >9999"
  })
  void ratiosHaveTwoDecimalsAndHalvesRoundUp(double ratio, String shown) {
    assertThat(Display.ratio(ratio)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.0625, 6.3", "0.2845, 28.5", "0, 0.0", "1, 100.0", "0.04449, 4.4"})
  void percentagesAreRoundedOnce(double proportion, String shown) {
    assertThat(Display.percent(proportion)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.00099, <0.001", "0.001, 0.001", "0.0495, 0.050", "1, 1.000"})
  void pHasThreeDecimals(double p, String shown) {
    assertThat(Display.p(p)).isEqualTo(shown);
  }

  @Test
  void negativeHalvesRoundAwayFromZeroAndZeroHasNoSign() {
    assertThat(Display.fixed(-2.25, 1)).isEqualTo("−2.3");
    assertThat(Display.fixed(-0.01, 1)).isEqualTo("0.0");
  }

  @Test
  void theErrorOfArithmeticDoesNotDecideAHalf() {
    assertThat(Display.percent(0.35 * (1 - 0.53))).isEqualTo("16.5");
  }
}
