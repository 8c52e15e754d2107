package org.cifra.stats.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cifra.stats.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncidenceStepsTest {
  @ParameterizedTest
  @CsvSource({"1, 0.4", "2, 0.4", "4, 0.4", "12, 0.01"})
  void theSeriesOverStretchesMatchesEverySubjectAtEveryTime(int causes, double hazard) {
    SplittableRandom random = new SplittableRandom(causes);
    int subjects = 3000;
    int times = 2500;
    double[][] score = new double[causes][subjects];
    double[][] step = new double[causes][times];
    Arrays.stream(score).forEach(own -> Arrays.setAll(own, i -> 0.5 * random.nextGaussian()));
    // The steps grow as a risk set shrinks, so the last are too large for any series.
    IntStream.range(0, times).forEach(u -> step[random.nextInt(causes)][u] = hazard / (times - u));

    double[][] plain = new double[causes][times];
    for (int i = 0; i < subjects; i++) {
      double left = 1;
      for (int u = 0; u < times; u++) {
        for (int k = 0; k < causes; k++) {
          double failing =
              step[k][u] == 0 ? 0 : left * -Math.expm1(-step[k][u] * Math.exp(score[k][i]));
          plain[k][u] += failing;
          left -= failing;
        }
      }
    }
    double[][] taken =
        IncidenceSteps.takenFrom(new WeightedPoints(score, Vectors.ones(subjects)), step);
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
