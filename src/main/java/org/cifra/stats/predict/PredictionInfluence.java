package org.cifra.stats.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cifra.stats.Exponential;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.BaselineHazard;
import org.cifra.stats.model.HazardInfluence;
import org.cifra.stats.model.RegressionData;

/**
 * Each subject's influence on a {@link PredictedIncidence} at one time: through the coefficients,
 * the baseline hazards and the mean over the covariates (Ozenne et al. 2020). The sum of its
 * squares is the prediction's variance.
 */
public final class PredictionInfluence {
  private final List<HazardInfluence> models;
  private final RegressionData subjects;

  /** By cause: each subject's own prediction. */
  private final double[][] own;

  // The derivatives of each cause's sum of predictions, by what each model estimates.
  private final double[][][] byCoefficient;
  private final double[][][][] byLogStep;

  private PredictionInfluence(List<HazardInfluence> models, RegressionData subjects) {
    this.models = models;
    this.subjects = subjects;
    int causes = models.size();
    own = new double[causes][subjects.stratum().length];
    byCoefficient = new double[causes][causes][subjects.columns().length];
    byLogStep = new double[causes][][][];
    Arrays.setAll(
        byLogStep,
        k ->
            models.stream()
                .map(
                    model ->
                        model.baselines().stream()
                            .map(baseline -> new double[baseline.time().length])
                            .toArray(double[][]::new))
                .toArray(double[][][]::new));
  }

  /**
   * For each model's cause, the influence of each of the subjects that the models were fitted to.
   *
   * @param subjects the columns and strata to predict for
   * @param rows their places among those that the models were fitted to
   */
  public static double[][] of(
      List<HazardInfluence> models, RegressionData subjects, int[] rows, double t) {
    PredictionInfluence all = new PredictionInfluence(models, subjects);
    List<int[]> places =
        models.stream()
            .map(model -> model.baselines().stream().mapToInt(BaselineHazard::stratum).toArray())
            .toList();
    for (int[] members : Rows.byGroup(subjects.stratum())) {
      all.addStratum(
          members,
          places.stream()
              .mapToInt(strata -> Arrays.binarySearch(strata, subjects.stratum()[members[0]]))
              .toArray(),
          t);
    }
    return IntStream.range(0, models.size())
        .mapToObj(k -> all.influence(k, rows))
        .toArray(double[][]::new);
  }

  /** A place is that of the stratum among a model's baselines, and negative if it has none. */
  private void addStratum(int[] members, int[] place, double t) {
    int causes = models.size();
    List<Optional<BaselineHazard>> baselines =
        IntStream.range(0, causes)
            .mapToObj(
                c ->
                    place[c] < 0
                        ? Optional.<BaselineHazard>empty()
                        : Optional.of(models.get(c).baselines().get(place[c])))
            .toList();
    int[] active = Rows.where(causes, c -> place[c] >= 0);
    HazardBlocks blocks = HazardBlocks.of(baselines, t, subjects.stratum().length);
    IncidenceDerivatives subject = new IncidenceDerivatives(blocks);
    double[][][] byBlock = new double[causes][causes][blocks.size()];
    double[] risk = new double[causes];
    for (int i : members) {
      for (int c : active) {
        risk[c] = Exponential.of(baselines.get(c).orElseThrow().score(subjects.columns(), i));
      }
      subject.predict(risk);
      for (int k = 0; k < causes; k++) {
        own[k][i] = subject.incidence[k];
        for (int c : active) {
          double byScore = 0;
          for (int b = 0; b < blocks.size(); b++) {
            double byHazard = risk[c] * subject.derivative(k, c, b);
            byBlock[k][c][b] += byHazard;
            byScore += byHazard * blocks.hazard()[c][b];
          }
          addColumns(byCoefficient[k][c], byScore, i, baselines.get(c).orElseThrow().centre());
        }
      }
    }
    for (int k = 0; k < causes; k++) {
      for (int c : active) {
        int[] block = blocks.blockOf()[c];
        for (int u = 0; u < block.length; u++) {
          byLogStep[k][c][place[c]][u] =
              byBlock[k][c][block[u]] * baselines.get(c).orElseThrow().step()[u];
        }
      }
    }
  }

  private void addColumns(double[] sums, double factor, int subject, double[] centre) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += factor * (subjects.columns()[j][subject] - centre[j]);
    }
  }

  private double[] influence(int k, int[] rows) {
    double[] influence = models.get(0).on(byCoefficient[k][0], byLogStep[k][0]);
    for (int c = 1; c < models.size(); c++) {
      Vectors.add(influence, 1, models.get(c).on(byCoefficient[k][c], byLogStep[k][c]));
    }
    double mean = Vectors.sum(own[k]) / rows.length;
    for (int i = 0; i < rows.length; i++) {
      influence[rows[i]] += own[k][i] - mean;
    }
    Arrays.setAll(influence, i -> influence[i] / rows.length);
    return influence;
  }
}
