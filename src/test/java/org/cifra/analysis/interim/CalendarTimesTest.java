package org.cifra.analysis.interim;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CalendarTimesTest {
  /** With elapsed time, ten days from day 0 end on day 10. The third was censored by stopping. */
  @Test
  void nobodyIsBothStillFollowedAndAtTheHorizon() {
    CalendarTimes times =
        new CalendarTimes(
            new double[3], new double[] {10, 9, 4}, new double[] {10, 10, 4}, new int[3], 10, 180);
    assertThat(times.stillFollowed()).hasSize(1);
    assertThat(times.reachedHorizon(10)).isEqualTo(1);
    assertThat(times.finished()).isEqualTo(2);
  }
}
