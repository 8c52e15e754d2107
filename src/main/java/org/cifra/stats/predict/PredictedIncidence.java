package org.cifra.stats.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Exponential;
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
    time = eventTimes(models.stream().flatMap(List::stream));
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
    /** The layer's hazard at a score of 0, at some times that include this part's own. */
    double[] stepsAt(double[] times, int[] timed, TimedCovariateGroup layer) {
      double[] added = new double[hazard.time().length];
      for (int d = 0; d < timed.length; d++) {
        Vectors.add(added, layer.timed()[d] - hazard.centre()[timed[d]], hazard.drift()[timed[d]]);
      }
      double[] steps = new double[times.length];
      int[] place = placesIn(times, hazard.time());
      for (int u = 0; u < place.length; u++) {
        steps[place[u]] = hazard.step()[u] * Exponential.of(added[u]);
      }
      return steps;
    }

    double[] scores(double[][] columns, int[] rows) {
      return Arrays.stream(rows).mapToDouble(i -> hazard.score(columns, i)).toArray();
    }

    double largestDrift(int column) {
      return Vectors.largestSize(hazard.drift()[column]);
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
    double[] own = eventTimes(parts.stream().map(Part::hazard));
    int[] overall = placesIn(time, own);
    TimedCovariateGroup.of(
            parts.stream().map(part -> part.scores(columns, rows)).toArray(double[][]::new),
            Arrays.stream(timed)
                .mapToObj(c -> Rows.pick(columns[c], rows))
                .toArray(double[][]::new),
            Arrays.stream(drift).max().orElse(0))
        .map(
            layer ->
                IncidenceSteps.takenFrom(
                    layer.scores().condensed(),
                    parts.stream()
                        .map(part -> part.stepsAt(own, timed, layer))
                        .toArray(double[][]::new)))
        .forEach(
            taken -> {
              for (int k = 0; k < parts.size(); k++) {
                for (int u = 0; u < own.length; u++) {
                  rise[parts.get(k).model][overall[u]] += taken[k][u];
                }
              }
            });
  }

  private static double[] eventTimes(Stream<BaselineHazard> hazards) {
    return hazards
        .flatMapToDouble(hazard -> Arrays.stream(hazard.time()))
        .sorted()
        .distinct()
        .toArray();
  }

  private static int[] placesIn(double[] all, double[] some) {
    return Arrays.stream(some).mapToInt(t -> Arrays.binarySearch(all, t)).toArray();
  }
}
