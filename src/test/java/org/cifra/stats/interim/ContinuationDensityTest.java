package org.cifra.stats.interim;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ContinuationDensityTest {
  /** Two standard normals with the correlation r are both below 0 with 1/4 + asin(r)/(2 pi). */
  @Test
  void twoLooksGiveSheppardsOrthant() {
    double drift = 2.5;
    ContinuationDensity low =
        ContinuationDensity.start(drift).after(0.5, NEGATIVE_INFINITY, drift * Math.sqrt(0.5), 1);
    assertThat(low.below(1, drift)).isCloseTo(0.375, within(1e-7));
    assertThat(low.above(1, drift)).isCloseTo(0.125, within(1e-7));
  }

  /** A symmetric walk stays above its mean for three steps with 5/16 (Sparre Andersen). */
  @Test
  void lowerLimitsAtThreeEvenLooks() {
    ContinuationDensity high =
        ContinuationDensity.start(-1)
            .after(1, -1, POSITIVE_INFINITY, 2)
            .after(2, -Math.sqrt(2), POSITIVE_INFINITY, 3);
    assertThat(high.above(3, -Math.sqrt(3))).isCloseTo(5 / 16.0, within(1e-7));
    assertThat(high.below(3, POSITIVE_INFINITY)).isCloseTo(3 / 8.0, within(1e-7));
    assertThat(high.above(3, POSITIVE_INFINITY)).isZero();
  }

  @Test
  void nothingGoesOnWhereTheLimitsMeet() {
    ContinuationDensity none = ContinuationDensity.start(1).after(0.3, 2, 2, 0.6);
    assertThat(none.after(0.6, -1, 3, 1).above(1, NEGATIVE_INFINITY)).isZero();
  }
}
