package org.cifra.stats.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cifra.stats.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurvivorsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void theSeriesOverStretchesMatchesEverySubjectAtEveryTime(int causes) {
    SplittableRandom random = new SplittableRandom(causes);
    int subjects = 3000;
    int times = 2500;
    double[][] risk = new double[causes][subjects];
    double[][] step = new double[causes][times];
    Arrays.stream(risk)
        .forEach(own -> Arrays.setAll(own, i -> Math.exp(0.5 * random.nextGaussian())));
    // The steps grow as a risk set shrinks, so the last are too large for any series.
    IntStream.range(0, times).forEach(u -> step[random.nextInt(causes)][u] = 0.4 / (times - u));
    Survivors survivors = new Survivors(Vectors.ones(subjects), step);
    survivors.passAll(risk);

    double[][] plain = new double[causes][times];
    for (int i = 0; i < subjects; i++) {
      double left = 1;
      for (int u = 0; u < times; u++) {
        for (int k = 0; k < causes; k++) {
          double failing = step[k][u] == 0 ? 0 : left * -Math.expm1(-step[k][u] * risk[k][i]);
          plain[k][u] += failing;
          left -= failing;
        }
      }
    }
    double[][] taken = survivors.taken();
    IntStream.range(0, causes)
        .forEach(
            k ->
                IntStream.range(0, times)
                    .forEach(
                        u ->
                            assertThat(taken[k][u])
                                .isCloseTo(plain[k][u], within(1e-9 * plain[k][u]))));
  }
}
