package org.cifra.stats.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Seeds;
import org.cifra.stats.Vectors;
import org.cifra.stats.Workers;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TieMethod;
import org.cifra.testing.Simulated;
import org.cifra.testing.Twelve;
import org.junit.jupiter.api.Test;

/** R's values are from R 4.2.2 and survival 3.5-3: residuals() of coxph, with Efron's ties. */
class CumulativeResidualsTest {
  private static final RegressionData TIED =
      new RegressionData(
          new Outcomes(
              new double[] {1, 2, 2, 2, 4, 5, 5, 6, 7, 7, 9, 10},
              new int[] {1, 2, 1, 1, 1, 2, 0, 1, 1, 1, 2, 1}),
          Twelve.DATA.columns(),
          new int[12]);

  @Test
  void dfbetaMatchesCoxph() {
    Regression model = Regression.cox(TIED, 1, TieMethod.EFRON);
    assertThat(model.influence(model.fit(), 1)[0])
        .containsExactly(
            new double[] {
              -0.193697413,
              -0.126858499,
              -0.191353158,
              -0.124004889,
              0.209629633,
              0.008332821,
              -0.143407508,
              0.316388322,
              0.093191577,
              -0.036780827,
              0.340368438,
              -0.151808496
            },
            within(1e-7));
  }

  @Test
  void theObservedSupremaAreThoseOfCoxphsResiduals() {
    Regression model = Regression.cox(TIED, 1, TieMethod.EFRON);
    List<CumulativeResiduals.TestedPath> paths =
        new CumulativeResiduals(model, model.fit(), List.of(TIED.columns()[1]))
            .test(99, new Seeds(1), Workers.QUIET);
    assertThat(paths.get(0).supremum()).isCloseTo(1.039371541, within(1e-7));
    assertThat(paths.get(2).supremum()).isCloseTo(0.780239852, within(1e-7));
  }

  @Property(seed = "71", tries = 20)
  void everySimulatedPathEndsAtZero(@ForAll long seed) {
    Simulated trial = Simulated.of(seed, 80, 15);
    Regression model = Regression.fineGray(trial.data(), 1, trial.arm());
    Random random = new Random(seed);
    for (double[] path :
        new CumulativeResiduals(model, model.fit(), List.of(trial.x()))
            .nullPaths(model.multipliers(random))) {
      assertThat(path[path.length - 1]).isCloseTo(0, within(1e-9));
      assertThat(Arrays.stream(path).map(Math::abs).max().orElseThrow()).isGreaterThan(0.01);
    }
  }

  /**
   * The judge of an influence is a refit. With the data copied many times, one more copy of a
   * subject is a small change in their weight, and moves the observed paths by that influence.
   */
  @Property(seed = "72", tries = 12)
  void aSubjectsInfluenceIsWhatOneMoreCopyOfThemDoes(@ForAll long seed, @ForAll boolean fineGray) {
    Simulated trial = Simulated.of(seed, 300, 100_000);
    int subject = Math.floorMod(seed, 200);
    Function<int[], CumulativeResiduals> residuals =
        rows -> {
          RegressionData data = trial.data().select(rows);
          Regression model =
              fineGray
                  ? Regression.fineGray(data, 1, new int[rows.length])
                  : Regression.cox(data, 1, TieMethod.BRESLOW);
          return new CumulativeResiduals(model, model.fit(), List.of(data.columns()[1]));
        };
    int copies = 60;
    int[] copied = IntStream.range(0, 300 * copies).map(i -> i / copies).toArray();
    List<CumulativeResiduals.TestedPath> before =
        residuals.apply(copied).test(1, new Seeds(1), Workers.QUIET);
    List<CumulativeResiduals.TestedPath> after =
        residuals
            .apply(
                IntStream.concat(Arrays.stream(copied), IntStream.of(subject)).sorted().toArray())
            .test(1, new Seeds(1), Workers.QUIET);
    List<double[]> influence =
        residuals
            .apply(IntStream.range(0, 300).toArray())
            .nullPaths(IntStream.range(0, 300).mapToDouble(i -> i == subject ? 1 : 0).toArray());
    double[] moved = after.get(2).observed().clone();
    Vectors.add(moved, -1, before.get(2).observed());
    // Psi is the influence on a Nelson-Aalen estimate of censoring, and G is Kaplan-Meier's.
    assertThat(influence.get(2)).containsExactly(moved, within(fineGray ? 0.004 : 0.001));
  }

  /** The term varies among those at risk at the first time alone, so its score is 0 throughout. */
  @Test
  void aPathThatTheFitPinsToZeroIsNoEvidence() {
    Outcomes outcomes = new Outcomes(new double[] {1, 1, 1, 2, 3, 4}, new int[] {1, 0, 0, 1, 1, 1});
    for (double x = 0.1; x < 2; x += 0.1) {
      Regression model =
          Regression.cox(
              new RegressionData(outcomes, new double[][] {{x, 3, -1, 0, 0, 0}}, new int[6]),
              1,
              TieMethod.EFRON);
      assertThat(
              new CumulativeResiduals(model, model.fit(), List.of())
                  .test(50, new Seeds(1), Workers.QUIET)
                  .get(0)
                  .p())
          .isEqualTo(1);
    }
  }
}
