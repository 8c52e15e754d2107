package org.cifra.stats.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cifra.stats.Vectors;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.extension.Basis;
import org.cifra.stats.extension.TimeVaryingFit;
import org.cifra.stats.model.BaselineHazard;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TieMethod;
import org.cifra.testing.Simulated;
import org.junit.jupiter.api.Test;

/** The judge works out Breslow's hazards and every subject's curve, one time after another. */
class PredictedIncidenceTest {
  private static final int TIMES = 12;

  /**
   * The larger size is enough for the Chebyshev grid to stand in for the subjects. With few values,
   * each is a layer of its own.
   */
  @Property(seed = "51", tries = 16)
  void stratifiedPredictionsAgreeWithThePlainOnes(
      @ForAll long seed, @ForAll boolean large, @ForAll boolean varying, @ForAll boolean few) {
    Simulated trial = Simulated.of(seed, large ? 12_000 : 120, TIMES);
    for (int i = 0; i < trial.x().length; i++) {
      double x =
          trial.x()[i]
              + (trial.outcomes().cause()[i] == 1 ? 1 - trial.outcomes().time()[i] / TIMES : 0);
      trial.x()[i] = few ? Math.signum(x) : x;
    }
    RegressionData data = trial.data();
    List<List<BaselineHazard>> hazards = new ArrayList<>();
    double[][] b = new double[2][];
    for (int k = 0; k < 2; k++) {
      Regression plain = Regression.cox(data, k + 1, TieMethod.EFRON);
      Regression model =
          varying ? TimeVaryingFit.of(plain, new int[] {1}, Basis.LINEAR).model() : plain;
      Fit fit = model.fit();
      hazards.add(model.baselines(fit));
      b[k] = Arrays.copyOf(fit.coefficients(), 3);
    }
    RegressionData treated =
        new RegressionData(
            data.outcomes(),
            new double[][] {Vectors.ones(trial.x().length), trial.x()},
            data.stratum());
    List<StepCurve> curves = PredictedIncidence.of(hazards, treated, TIMES);
    double[][] expected = plain(trial, b);
    for (int t = 0; t < TIMES; t++) {
      assertThat(new double[] {curves.get(0).at(t), curves.get(1).at(t)})
          .containsExactly(expected[t], within(1e-8));
    }
  }

  @Test
  void aLargeCloudIsReplacedByAFewPoints() {
    double[] cloud = new Random(52).doubles(50_000, -3, 3).toArray();
    WeightedPoints points =
        new WeightedPoints(new double[][] {cloud}, Vectors.ones(cloud.length)).condensed();
    DoubleUnaryOperator f = x -> Math.exp(-2 * Math.exp(x));
    assertThat(points.weight().length).isLessThan(60);
    assertThat(
            Vectors.dot(points.weight(), Arrays.stream(points.coordinates()[0]).map(f).toArray())
                / 50_000)
        .isCloseTo(Arrays.stream(cloud).map(f).average().orElseThrow(), within(1e-9));
  }

  private static double[][] plain(Simulated trial, double[][] b) {
    int n = trial.x().length;
    double[] survival = Vectors.ones(n);
    double[][] incidence = new double[TIMES][2];
    for (int t = 0; t < TIMES; t++) {
      double[][] events = new double[2][2];
      double[][] risk = new double[2][2];
      for (int i = 0; i < n; i++) {
        for (int k = 0; k < 2 && trial.outcomes().time()[i] >= t; k++) {
          events[trial.stratum()[i]][k] +=
              trial.outcomes().time()[i] == t && trial.outcomes().cause()[i] == k + 1 ? 1 : 0;
          risk[trial.stratum()[i]][k] +=
              Math.exp(b[k][0] * trial.arm()[i] + (b[k][1] + b[k][2] * t) * trial.x()[i]);
        }
      }
      incidence[t] = t == 0 ? incidence[0] : incidence[t - 1].clone();
      for (int i = 0; i < n; i++) {
        double[] h = new double[2];
        for (int k = 0; k < 2; k++) {
          double d = events[trial.stratum()[i]][k];
          h[k] =
              d == 0
                  ? 0
                  : d
                      / risk[trial.stratum()[i]][k]
                      * Math.exp(b[k][0] + (b[k][1] + b[k][2] * t) * trial.x()[i]);
        }
        double total = h[0] + h[1];
        Vectors.add(
            incidence[t], total == 0 ? 0 : survival[i] * (1 - Math.exp(-total)) / total / n, h);
        survival[i] *= Math.exp(-total);
      }
    }
    return incidence;
  }
}
