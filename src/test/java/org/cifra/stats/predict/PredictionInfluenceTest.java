package org.cifra.stats.predict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TieMethod;
import org.cifra.testing.Simulated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The judge is the derivative of a prediction by a subject's weight. The data are copied many times
 * over, and the models refitted with one copy of that subject more, and with one fewer.
 */
class PredictionInfluenceTest {
  private static final int SUBJECTS = 100;
  private static final int COPIES = 12;

  /**
   * With few event times each has a block of its own, as the large steps at the end of follow-up
   * do. Fine and Gray's influence through the weights is a derivative only in the limit.
   */
  @ParameterizedTest
  @CsvSource({
    "false, false, 8, 0.7, 0.002",
    "false, true, 8, 0.7, 0.002",
    "false, false, 1000, 0.7, 0.02",
    "false, true, 1000, 0.7, 0.02",
    "false, false, 1000, 1, 0.02",
    "true, false, 1000, 0.7, 0.02",
    "true, true, 1000, 0.7, 0.02",
    "true, false, 8, 0.7, 0.03"
  })
  void theInfluenceIsTheDerivativeByTheSubjectsWeight(
      boolean fineGray, boolean profile, int times, double share, double tolerance) {
    Simulated trial = Simulated.of(62 + times, SUBJECTS, times);
    Arrays.setAll(
        trial.x(),
        i ->
            trial.x()[i]
                + (trial.outcomes().cause()[i] == 1 ? 1 - trial.outcomes().time()[i] / times : 0));
    RegressionData data = trial.data();
    double t = share * times;
    int[] rows = predictedFor(data, profile);
    double[][] influence =
        PredictionInfluence.of(
            models(data, fineGray).stream()
                .map(model -> model.hazardInfluence(model.fit()))
                .toList(),
            given(data, profile),
            rows,
            t);

    double[][] error = Arrays.stream(influence).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < SUBJECTS; i++) {
      double[] more = predictions(copied(data, i, 1), fineGray, profile, t);
      double[] fewer = predictions(copied(data, i, -1), fineGray, profile, t);
      for (int k = 0; k < error.length; k++) {
        error[k][i] -= (more[k] - fewer[k]) * COPIES / 2;
      }
    }
    for (int k = 0; k < error.length; k++) {
      assertThat(
              Math.sqrt(Vectors.dot(error[k], error[k]) / Vectors.dot(influence[k], influence[k])))
          .isLessThan(tolerance);
    }
  }

  private static RegressionData copied(RegressionData data, int subject, int extra) {
    return data.select(
        IntStream.range(0, SUBJECTS)
            .flatMap(i -> IntStream.generate(() -> i).limit(COPIES + (i == subject ? extra : 0)))
            .toArray());
  }

  private static List<Regression> models(RegressionData data, boolean fineGray) {
    return fineGray
        ? List.of(Regression.fineGray(data, 1, new int[data.stratum().length]))
        : Stream.of(1, 2).map(cause -> Regression.cox(data, cause, TieMethod.BRESLOW)).toList();
  }

  private static int[] predictedFor(RegressionData data, boolean profile) {
    return Rows.where(data.stratum().length, i -> !profile || data.stratum()[i] == 1);
  }

  /** Everyone is treated. The profile also sets the stratum and x. */
  private static RegressionData given(RegressionData data, boolean profile) {
    RegressionData own = data.select(predictedFor(data, profile));
    double[] ones = Vectors.ones(own.stratum().length);
    return new RegressionData(
        own.outcomes(), new double[][] {ones, profile ? ones : own.columns()[1]}, own.stratum());
  }

  private static double[] predictions(
      RegressionData data, boolean fineGray, boolean profile, double t) {
    return PredictedIncidence.of(
            models(data, fineGray).stream().map(model -> model.baselines(model.fit())).toList(),
            given(data, profile),
            t)
        .stream()
        .mapToDouble(curve -> curve.at(t))
        .toArray();
  }
}
