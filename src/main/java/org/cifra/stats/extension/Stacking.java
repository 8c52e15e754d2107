package org.cifra.stats.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.RegressionData;

/**
 * The duplicated data of Lunn and McNeil (1995): a row for each subject and cause, which fails (as
 * cause 1) if the subject had that cause.
 */
public final class Stacking {
  private Stacking() {}

  /** One coefficient for all causes, each of which has its own baseline. */
  public static RegressionData commonEffects(RegressionData data, int causes) {
    int[] subject = subjects(data, causes);
    int[] stratum =
        IntStream.range(0, subject.length)
            .map(row -> data.stratum()[subject[row]] * causes + row % causes)
            .toArray();
    return new RegressionData(outcomes(data, causes), Rows.pick(data.columns(), subject), stratum);
  }

  /**
   * Each cause's own coefficients, with baselines that are proportional. The columns are an
   * indicator of each cause but the first, and then the data's for each cause in turn.
   */
  public static RegressionData proportionalBaselines(RegressionData data, int causes) {
    int[] subject = subjects(data, causes);
    BiFunction<double[], Integer, double[]> within =
        (x, k) ->
            IntStream.range(0, subject.length)
                .mapToDouble(row -> row % causes == k ? x[subject[row]] : 0)
                .toArray();
    List<double[]> columns = new ArrayList<>();
    IntStream.range(1, causes)
        .forEach(k -> columns.add(within.apply(Vectors.ones(data.outcomes().size()), k)));
    for (int k = 0; k < causes; k++) {
      for (double[] x : data.columns()) {
        double mean = Arrays.stream(x).average().orElse(0);
        columns.add(within.apply(Arrays.stream(x).map(value -> value - mean).toArray(), k));
      }
    }
    return new RegressionData(
        outcomes(data, causes),
        columns.toArray(double[][]::new),
        Rows.pick(data.stratum(), subject));
  }

  private static int[] subjects(RegressionData data, int causes) {
    return IntStream.range(0, data.outcomes().size() * causes).map(row -> row / causes).toArray();
  }

  private static Outcomes outcomes(RegressionData data, int causes) {
    Outcomes repeated = data.outcomes().select(subjects(data, causes));
    return repeated.endedAs(
        repeated.time(),
        IntStream.range(0, repeated.size())
            .map(row -> repeated.cause()[row] == row % causes + 1 ? 1 : 0)
            .toArray());
  }
}
