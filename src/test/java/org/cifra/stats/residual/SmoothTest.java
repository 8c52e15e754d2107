package org.cifra.stats.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cifra.stats.Band;
import org.cifra.stats.Confidence;
import org.cifra.stats.Sampling;
import org.junit.jupiter.api.Test;

class SmoothTest {

  @Test
  void theSmoothOfAStraightLineIsThatLine() {
    double[] x = IntStream.range(0, 50).asDoubleStream().toArray();
    Band smooth =
        Smooth.of(
            x,
            Arrays.stream(x).map(v -> 3 - v / 2).toArray(),
            1,
            Sampling.SIMPLE,
            new Confidence(0.95));
    assertThat(smooth.fitted())
        .containsExactly(Arrays.stream(smooth.x()).map(v -> 3 - v / 2).toArray(), within(1e-8));
  }
}
