package org.cifra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private final AtomicLong seconds = new AtomicLong();

  private Progress progress(boolean terminal, Duration patience) {
    return new Progress(
        new PrintWriter(err, true), terminal, patience, () -> seconds.get() * 1_000_000_000);
  }

  @Test
  @Timeout(30)
  void longWorkShowsItsStepAndTheTimeLeftAndThenErasesThem() throws InterruptedException {
    try (Progress progress = progress(true, Duration.ZERO)) {
      seconds.set(5);
      progress.step("Fitting");
      progress.share(0.25);
      seconds.set(15);
      while (!err.toString().contains("15 s  Fitting [#####---------------] 30 s left")) {
        Thread.sleep(10);
      }
    }
    assertThat(err.toString()).endsWith("       \r");
  }

  @Test
  void aLogGetsALineNowAndThen() {
    try (Progress progress = progress(false, Duration.ofDays(1))) {
      progress.step("Fitting");
      for (int second = 0; second <= 30; second++) {
        seconds.set(second);
        progress.share(second / 128.0);
        progress.show();
      }
    }
    assertThat(err.toString().lines())
        .containsExactly(
            "Fitting ...", "Fitting ... 11%, about 2 min left", "Fitting ... 23%, about 98 s left");
  }
}
