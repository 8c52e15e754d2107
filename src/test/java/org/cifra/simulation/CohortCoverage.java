package org.cifra.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cifra.stats.Confidence;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Sampling;
import org.cifra.stats.Seeds;
import org.cifra.stats.Times;
import org.cifra.stats.Workers;
import org.cifra.stats.curve.CumulativeIncidence;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TieMethod;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often 95% intervals cover the truth with clusters, late entry and weights. docs/cohorts.md
 * has the figures.
 */
class CohortCoverage {
  private static final int TRIALS = 4000;
  private static final int SUBJECTS = 1000;
  private static final int CLUSTERS = 100;
  private static final Confidence LEVEL = new Confidence(0.95);

  /**
   * The arms are alike, and both causes have a hazard of 0.5. Clustered, each cluster has one arm,
   * and its hazards are 0.4 or 1.6 times that. Weighted, a third of those with the second cause are
   * kept.
   */
  private static RegressionData draw(
      boolean clustered, boolean late, boolean weighted, SplittableRandom random) {
    double[] frailty =
        random.doubles(CLUSTERS).map(u -> !clustered ? 1 : u < 0.5 ? 0.4 : 1.6).toArray();
    double[] time = new double[SUBJECTS];
    double[] entry = new double[SUBJECTS];
    double[] weight = new double[SUBJECTS];
    double[] arm = new double[SUBJECTS];
    int[] cause = new int[SUBJECTS];
    int[] cluster = new int[SUBJECTS];
    for (int i = 0; i < SUBJECTS; ) {
      cluster[i] = random.nextInt(CLUSTERS);
      arm[i] = cluster[i] % 2;
      entry[i] = late ? Math.max(0, random.nextDouble(-0.3, 0.7)) : 0;
      double event = random.nextExponential() / frailty[cluster[i]];
      double end = entry[i] + random.nextDouble(0.5, 3);
      time[i] = Math.min(event, end);
      cause[i] = event < end ? random.nextInt(1, 3) : 0;
      weight[i] = weighted && cause[i] == 2 ? 3 : 1;
      i += event > entry[i] && random.nextDouble() * weight[i] < 1 ? 1 : 0;
    }
    Sampling sampling =
        new Sampling(
            late ? entry : new double[0],
            weighted ? weight : new double[0],
            clustered ? cluster : new int[0],
            CLUSTERS);
    return new RegressionData(
            new Outcomes(time, cause, sampling), new double[][] {arm}, new int[SUBJECTS])
        .select(Times.order(time));
  }

  @ParameterizedTest
  @CsvSource({"true, false, false", "false, true, false", "false, false, true", "true, true, true"})
  void intervalsCoverTheTruth(boolean clustered, boolean late, boolean weighted) {
    double truth = (1 - (clustered ? (Math.exp(-0.4) + Math.exp(-1.6)) / 2 : Math.exp(-1))) / 2;
    List<boolean[]> covered =
        Workers.QUIET.map(
            TRIALS,
            trial -> {
              RegressionData data =
                  draw(clustered, late, weighted, new Seeds(1).of(trial).stream());
              Interval risk =
                  CumulativeIncidence.of(data.outcomes(), 1, CumulativeIncidence.Variance.AALEN)
                      .at(1, LEVEL);
              return new boolean[] {
                risk.lower().orNaN() < truth && truth < risk.upper().orNaN(),
                coversZero(Regression.cox(data, 1, TieMethod.EFRON).fit()),
                coversZero(Regression.fineGray(data, 1, data.stratum()).fit())
              };
            });
    List<Double> percent =
        IntStream.range(0, 3)
            .mapToObj(j -> 100.0 * covered.stream().filter(one -> one[j]).count() / TRIALS)
            .toList();
    System.out.println(
        "Clusters "
            + clustered
            + ", late entry "
            + late
            + ", weights "
            + weighted
            + ": incidence, csHR, sHR "
            + percent);
    assertThat(percent).allMatch(share -> share >= 93 && share <= 97);
  }

  private static boolean coversZero(Fit fit) {
    return Math.abs(fit.coefficients()[0]) < LEVEL.z() * fit.standardError(0);
  }
}
