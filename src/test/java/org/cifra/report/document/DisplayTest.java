package org.cifra.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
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

  @ParameterizedTest
  @CsvSource({
    "0.6, 0.47, 0.75, 2, 0.60 (0.47–0.75)",
    "1.0002, 1.0001, 1.0003, 2, 1.0002 (1.0001–1.0003)",
    "0.8, 0.64, 0.997, 2, 0.800 (0.640–0.997)",
    "0.8, 0.64, 1, 2, 0.80 (0.64–1.00)",
    "1.2, 0.96, 1.4996, 1.5, 1.2000 (0.9600–1.4996)"
  })
  void aLimitNeverPrintsAsWhatItIsNot(
      double ratio, double lower, double upper, double margin, String shown) {
    Interval interval =
        new Interval(Estimate.of(ratio), Estimate.of(0), Estimate.of(lower), Estimate.of(upper));
    assertThat(Cell.ratio(interval, List.of(margin)).whole()).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.0", "0.0004, <0.1", "0.0005, 0.1", "0.9994, 99.9", "0.9996, >99.9", "1, 100.0"})
  void onlyNoneAndAllPrintAsSuch(double share, String shown) {
    assertThat(Display.percent(share)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.0253, 0.0253", "0.025, 0.025", "0.0261, 0.026", "0.0002, <0.001"})
  void aPValueNeverPrintsAsTheLevel(double p, String shown) {
    assertThat(Display.pAgainst(p, 0.025)).isEqualTo(shown);
  }
}
