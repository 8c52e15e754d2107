package org.cifra.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cifra.stats.Vectors;
import org.cifra.stats.extension.Basis;
import org.cifra.testing.Simulated;

class EfronTest {
  /** The judge goes event by event over every subject, in one stratum, with x t as a third term. */
  @Property(tries = 30, seed = "1")
  void theSumsOverTiesAndTheSeriesInTimeMatchThePlainLikelihood(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 200) int distinctTimes) {
    Simulated trial = Simulated.of(seed, 150, distinctTimes);
    double[] b = {0.4, -0.3, 0.8 / distinctTimes};
    Derivatives fast =
        Regression.cox(
                new RegressionData(trial.outcomes(), trial.data().columns(), new int[150]),
                1,
                TieMethod.EFRON)
            .withTimeTerms(new int[] {1}, Basis.LINEAR::at)
            .derivatives(b);
    Derivatives plain = new Derivatives(3);
    double[] events = trial.outcomes().timesOf(1);
    for (int e = 0; e < events.length; e++) {
      double t = events[e];
      long tied = Arrays.stream(events).filter(other -> other == t).count();
      addEvent(
          trial,
          b,
          t,
          (double) Arrays.stream(events, 0, e).filter(other -> other == t).count() / tied,
          1.0 / tied,
          plain);
    }
    assertThat(fast.logLikelihood).isCloseTo(plain.logLikelihood, within(1e-8));
    assertThat(fast.score).containsExactly(plain.score, within(1e-8));
    IntStream.range(0, 3)
        .forEach(
            j ->
                assertThat(fast.information[j])
                    .containsExactly(plain.information[j], within(1e-8)));
  }

  private static void addEvent(
      Simulated trial, double[] b, double t, double gone, double share, Derivatives total) {
    double s0 = 0;
    double[] s1 = new double[3];
    double[][] s2 = new double[3][3];
    for (int i = 0; i < trial.x().length; i++) {
      double[] z = {trial.arm()[i], trial.x()[i], trial.x()[i] * t};
      double eta = b[0] * z[0] + b[1] * z[1] + b[2] * z[2];
      boolean fails = trial.outcomes().time()[i] == t && trial.outcomes().cause()[i] == 1;
      double weight = trial.outcomes().time()[i] < t ? 0 : Math.exp(eta) * (fails ? 1 - gone : 1);
      s0 += weight;
      total.logLikelihood += fails ? share * eta : 0;
      for (int j = 0; j < 3; j++) {
        total.score[j] += fails ? share * z[j] : 0;
        s1[j] += weight * z[j];
        Vectors.add(s2[j], weight * z[j], z);
      }
    }
    total.logLikelihood -= Math.log(s0);
    for (int j = 0; j < 3; j++) {
      total.score[j] -= s1[j] / s0;
      Vectors.add(total.information[j], 1 / s0, s2[j]);
      Vectors.add(total.information[j], -s1[j] / (s0 * s0), s1);
    }
  }
}
