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
    /** At some times that include its own. */
    double[] stepsAt(double[] times) {
      double[] steps = new double[times.length];
      int[] place = placesIn(times, hazard.time());
      IntStream.range(0, place.length).forEach(u -> steps[place[u]] = hazard.step()[u]);
      return steps;
    }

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
    double[][] step = parts.stream().map(part -> part.stepsAt(own)).toArray(double[][]::new);
    Survivors survivors = new Survivors(points.weight(), step);
    if (timed.length == 0) {
      survivors.passAll(
          Arrays.stream(points.coordinates())
              .map(score -> Vectors.exponentiate(score.clone()))
              .toArray(double[][]::new));
    } else {
      passDrifting(parts, timed, points, own, survivors);
    }
    int[] overall = placesIn(time, own);
    for (int k = 0; k < parts.size(); k++) {
      for (int u = 0; u < own.length; u++) {
        rise[parts.get(k).model][overall[u]] += survivors.taken()[k][u];
      }
    }
  }

  /**
   * With an effect that changes with time, a cause's risks are renewed at each of its event times.
   */
  private static void passDrifting(
      List<Part> parts, int[] timed, Representatives points, double[] times, Survivors survivors) {
    double[][] risk = new double[parts.size()][points.weight().length];
    int[] next = new int[parts.size()];
    for (int u = 0; u < times.length; u++) {
      for (int k = 0; k < parts.size(); k++) {
        BaselineHazard baseline = parts.get(k).hazard;
        if (next[k] < baseline.time().length && baseline.time()[next[k]] == times[u]) {
          double[] score = points.coordinates()[k].clone();
          for (int d = 0; d < timed.length; d++) {
            Vectors.add(
                score,
                baseline.drift()[timed[d]][next[k]],
                Vectors.less(points.coordinates()[parts.size() + d], baseline.centre()[timed[d]]));
          }
          risk[k] = Vectors.exponentiate(score);
          next[k]++;
        }
      }
      survivors.pass(u, risk);
    }
  }

  private static int[] placesIn(double[] all, double[] some) {
    return Arrays.stream(some).mapToInt(t -> Arrays.binarySearch(all, t)).toArray();
  }
}
