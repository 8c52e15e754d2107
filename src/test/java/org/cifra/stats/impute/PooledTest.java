package org.cifra.stats.impute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.stats.Confidence;
import org.junit.jupiter.api.Test;

class PooledTest {
  /** On paper: mean 2, within 1, between 1, total 7/3, df 2 (1 + 3/4)^2. R 4.2.2 gave qt and pt. */
  @Test
  void rubinsRules() {
    List<Pooled.Draw> draws =
        Stream.of(1.0, 2.0, 3.0)
            .map(b -> new Pooled.Draw(new double[] {b}, new double[] {1}))
            .toList();
    Pooled pooled = Pooled.of(draws, 0, new Confidence(0.95));
    assertThat(pooled.effect().standardError().orNaN())
        .isCloseTo(Math.sqrt(7 / 3.0), within(1e-12));
    assertThat(Math.log(pooled.effect().upper().orNaN()))
        .isCloseTo(2 + 2.434857823 * Math.sqrt(7 / 3.0), within(1e-7));
    assertThat(pooled.effect().p().orNaN()).isCloseTo(0.237400350, within(1e-8));
    assertThat(pooled.monteCarloError().orNaN()).isCloseTo(Math.sqrt(1 / 3.0), within(1e-12));
  }
}
