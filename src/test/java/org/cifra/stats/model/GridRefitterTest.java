package org.cifra.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Refits on the grid, against a fit from scratch to the same data, sorted anew. */
class GridRefitterTest {
  private static final int SUBJECTS = 400;
  private final Random random = new Random(3);

  private RegressionData trial(int strata, int days) {
    double[] time = random.ints(SUBJECTS, 0, days).sorted().asDoubleStream().toArray();
    double[][] columns = new double[5][];
    Arrays.setAll(
        columns,
        c ->
            IntStream.range(0, SUBJECTS)
                .mapToDouble(i -> random.nextGaussian() + c * time[i] / days / 2)
                .toArray());
    columns[3] = Vectors.less(columns[0], 2); // Aliased.
    return new RegressionData(
        new Outcomes(time, random.ints(SUBJECTS, 0, 3).toArray()),
        columns,
        random.ints(SUBJECTS, 0, strata).toArray());
  }

  /**
   * Each competing event becomes a later event of the cause in that stratum, or censoring at the
   * very end.
   */
  private void check(RegressionData data, TieMethod ties) {
    Outcomes seen = data.outcomes();
    TimeGrid grid = new TimeGrid(data, 1);
    GridRefitter refitter = new GridRefitter(grid, ties);
    Fit main = Regression.cox(data, 1, ties).fit();
    for (int version = 0; version < 3; version++) {
      double[] time = seen.time().clone();
      int[] cause = seen.cause().clone();
      int[] ends = grid.observed();
      for (int i : Rows.equalTo(seen.cause(), 2)) {
        int like = i + random.nextInt(SUBJECTS - i);
        boolean fails = seen.cause()[like] == 1 && data.stratum()[like] == data.stratum()[i];
        time[i] = fails ? seen.time()[like] : seen.lastTime();
        cause[i] = fails ? 1 : 0;
        ends[i] = fails ? grid.end(data.stratum()[i], time[i], 1) : grid.lastEnd(data.stratum()[i]);
      }
      Regression plain = Regression.cox(data.endedAs(time, cause), 1, ties);
      Fit expected = plain.fit();
      Fit fit = refitter.fit(ends, main);
      assertThat(fit.status()).isEqualTo(expected.status());
      for (int j : Rows.where(plain.terms(), expected::estimated)) {
        assertThat(fit.coefficients()[j]).isCloseTo(expected.coefficients()[j], within(1e-8));
        assertThat(fit.standardError(j) / expected.standardError(j)).isCloseTo(1, within(1e-5));
      }
      GridLikelihood likelihood = new GridLikelihood(grid, ties);
      likelihood.turnTo(ends);
      assertSame(likelihood, plain, new double[] {0.1, -0.2, 0.3, 0, 0});
    }
  }

  private static void assertSame(GridLikelihood likelihood, Regression plain, double[] at) {
    Derivatives expected = plain.derivatives(at);
    Derivatives actual = likelihood.derivatives(at);
    assertThat(actual.logLikelihood).isCloseTo(expected.logLikelihood, within(1e-8));
    assertThat(actual.score).containsExactly(expected.score, within(1e-8));
    assertThat(likelihood.score(at)).containsExactly(expected.score, within(1e-8));
    assertThat(actual.information[1]).containsExactly(expected.information[1], within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "EFRON, 1, 30",
    "BRESLOW, 1, 30",
    "EFRON, 4, 30",
    "EFRON, 3, 100000",
    "EFRON, 150, 10"
  })
  void agreesWithAFitFromScratch(TieMethod ties, int strata, int days) {
    check(trial(strata, days), ties);
  }

  @Test
  void anOutlierIsLeftToTheGeneralFit() {
    RegressionData data = trial(1, 1000);
    data.columns()[4][0] = -1e5;
    data.outcomes().cause()[0] = 1;
    check(data, TieMethod.EFRON);
  }

  @Test
  void soIsAMonotoneLikelihood() {
    RegressionData data = trial(2, 50);
    Arrays.setAll(data.columns()[4], i -> data.outcomes().cause()[i] == 0 && i % 4 == 0 ? 1 : 0);
    assertThat(Regression.cox(data, 1, TieMethod.EFRON).fit().finite()).isFalse();
    check(data, TieMethod.EFRON);
  }
}
