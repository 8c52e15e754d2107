package org.cifra.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void tasksThatWouldFillTheHeapTogetherTakeTurns() {
    AtomicInteger running = new AtomicInteger();
    assertThat(
            Workers.QUIET.map(
                6,
                Runtime.getRuntime().maxMemory() / 4,
                index -> {
                  int atOnce = running.incrementAndGet();
                  LockSupport.parkNanos(20_000_000); // Time for another to start, if it may.
                  running.decrementAndGet();
                  return atOnce;
                }))
        .hasSize(6)
        .containsOnly(1);
  }

  @Test
  void resultsKeepTheirOrderAcrossTurns() {
    assertThat(Workers.QUIET.map(5, Runtime.getRuntime().maxMemory() / 6, index -> 10 * index))
        .containsExactly(0, 10, 20, 30, 40);
  }
}
