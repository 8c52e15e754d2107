package org.cifra.stats.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.model.BaselineHazard;
import org.cifra.stats.model.RegressionData;

/**
 * The mean incidence that models of competing hazards predict for some subjects. At each time,
 * S(t-) (dH_k/dH) (1 - exp(-dH)) moves into cause k, so the causes never sum past 1. For a single
 * model, such as Fine-Gray's, that is 1 - exp(-H(t)).
 */
public final class PredictedIncidence {
  private final double[] time;
  private final double[][] rise;

  private PredictedIncidence(List<List<BaselineHazard>> models) {
    time =
        models.stream()
            .flatMap(List::stream)
            .flatMapToDouble(baseline -> Arrays.stream(baseline.time()))
            .sorted()
            .distinct()
            .toArray();
    rise = new double[models.size()][time.length];
  }

  /**
   * A curve for each model.
   *
   * @param models each one's hazard in the strata where it has events
   * @param subjects the columns and strata to predict for
   */
  public static List<StepCurve> of(
      List<List<BaselineHazard>> models, RegressionData subjects, double end) {
    PredictedIncidence sum = new PredictedIncidence(models);
    for (int[] rows : Rows.byGroup(subjects.stratum())) {
      List<Part> parts = new ArrayList<>();
      for (int k = 0; k < models.size(); k++) {
        for (BaselineHazard baseline : models.get(k)) {
          if (baseline.stratum() == subjects.stratum()[rows[0]]) {
            parts.add(new Part(k, baseline));
          }
        }
      }
      if (!parts.isEmpty()) {
        sum.addStratum(parts, subjects.columns(), rows);
      }
    }
    Arrays.stream(sum.rise).forEach(Vectors::sumForward);
    return Arrays.stream(sum.rise)
        .map(
            total -> new StepCurve(0, sum.time, total, end).map(f -> f / subjects.stratum().length))
        .toList();
  }

  private record Part(int model, BaselineHazard hazard) {
    double largestDrift(int column) {
      return Arrays.stream(hazard.drift()[column]).map(Math::abs).max().orElse(0);
    }
  }

  /** A subject's prediction is a smooth function of their scores and their timed columns. */
  private void addStratum(List<Part> parts, double[][] columns, int[] rows) {
    double[] drift =
        IntStream.range(0, columns.length)
            .mapToDouble(
                c -> parts.stream().mapToDouble(part -> part.largestDrift(c)).max().orElse(0))
            .toArray();
    int[] timed = Rows.where(drift.length, c -> drift[c] > 0);
    double[][] cloud =
        Stream.concat(
                parts.stream()
                    .map(
                        part ->
                            Arrays.stream(rows)
                                .mapToDouble(i -> part.hazard.score(columns, i))
                                .toArray()),
                Arrays.stream(timed).mapToObj(c -> Rows.pick(columns[c], rows)))
            .toArray(double[][]::new);
    Representatives points =
        Representatives.of(
            cloud,
            DoubleStream.concat(
                    Arrays.stream(Vectors.ones(parts.size())),
                    Arrays.stream(Rows.pick(drift, timed)))
                .toArray());
    double[] own =
        parts.stream()
            .flatMapToDouble(part -> Arrays.stream(part.hazard.time()))
            .sorted()
            .distinct()
            .toArray();
    int[][] place =
        parts.stream().map(part -> placesIn(own, part.hazard.time())).toArray(int[][]::new);
    int[] overall = placesIn(time, own);
    double[][] hazard = new double[parts.size()][own.length];
    for (int point = 0; point < points.weight().length; point++) {
      for (int k = 0; k < parts.size(); k++) {
        BaselineHazard baseline = parts.get(k).hazard;
        double risk = Math.exp(points.coordinates()[k][point]);
        for (int u = 0; u < place[k].length; u++) {
          double shift = 0;
          for (int d = 0; d < timed.length; d++) {
            shift +=
                (points.coordinates()[parts.size() + d][point] - baseline.centre()[timed[d]])
                    * baseline.drift()[timed[d]][u];
          }
          hazard[k][place[k][u]] =
              baseline.step()[u] * (shift == 0 ? risk : risk * Math.exp(shift));
        }
      }
      addPoint(parts, hazard, overall, points.weight()[point]);
    }
  }

  private void addPoint(List<Part> parts, double[][] hazard, int[] overall, double weight) {
    double[][] rises = parts.stream().map(part -> rise[part.model]).toArray(double[][]::new);
    double left = weight;
    for (int u = 0; u < overall.length; u++) {
      double total = 0;
      for (double[] ofCause : hazard) {
        total += ofCause[u];
      }
      double perHazard = left * sharePerHazard(total);
      for (int k = 0; k < hazard.length; k++) {
        rises[k][overall[u]] += perHazard * hazard[k][u];
      }
      left -= perHazard * total;
    }
  }

  /**
   * Gives (1 - exp(-x))/x. Nearly every step is small enough for a series, which is many times
   * faster.
   */
  private static double sharePerHazard(double x) {
    return x > 0.01
        ? -Math.expm1(-x) / x
        : 1 - x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x * (1.0 / 720)))));
  }

  private static int[] placesIn(double[] all, double[] some) {
    return Arrays.stream(some).mapToInt(t -> Arrays.binarySearch(all, t)).toArray();
  }
}
