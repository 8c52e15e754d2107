package org.cifra.stats.impute;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.BaselineHazard;
import org.cifra.stats.model.RegressionData;
import org.jspecify.annotations.Nullable;

/**
 * When one cause would strike some subjects after their observed time: at the first event time by
 * which their further cumulative hazard passes an exponential draw.
 */
final class LatentEventTimes {
  private record Hazard(BaselineHazard baseline, double[] cumulative) {}

  private final int cause;

  /** For each subject; null in a stratum without events. */
  private final @Nullable Hazard[] hazard;

  private final double[] borne;
  private final double[] bearable;
  private final Map<Double, double[]> byDelta = new HashMap<>();

  LatentEventTimes(
      int cause,
      List<BaselineHazard> baselines,
      RegressionData data,
      int[] subjects,
      SplittableRandom random) {
    this.cause = cause;
    Map<Integer, Hazard> byStratum = new HashMap<>();
    for (BaselineHazard baseline : baselines) {
      double[] cumulative = baseline.step().clone();
      Vectors.sumForward(cumulative);
      byStratum.put(baseline.stratum(), new Hazard(baseline, cumulative));
    }
    hazard = new Hazard[subjects.length];
    borne = new double[subjects.length];
    bearable = new double[subjects.length];
    for (int s = 0; s < subjects.length; s++) {
      Hazard own = byStratum.get(data.stratum()[subjects[s]]);
      double draw = -StrictMath.log(1 - random.nextDouble());
      hazard[s] = own;
      if (own != null) {
        int past = Times.countUpTo(own.baseline.time(), data.outcomes().time()[subjects[s]]);
        borne[s] = past == 0 ? 0 : own.cumulative[past - 1];
        bearable[s] = draw / StrictMath.exp(own.baseline.score(data.columns(), subjects[s]));
      }
    }
  }

  int cause() {
    return cause;
  }

  /** For each subject, with the hazard multiplied by delta; infinite if it never strikes. */
  double[] times(double delta) {
    return byDelta.computeIfAbsent(
        delta,
        unused ->
            IntStream.range(0, borne.length)
                .mapToDouble(subject -> time(subject, delta))
                .toArray());
  }

  private double time(int subject, double delta) {
    Hazard own = hazard[subject];
    if (own == null || delta == 0) {
      return Double.POSITIVE_INFINITY;
    }
    int found = Arrays.binarySearch(own.cumulative, borne[subject] + bearable[subject] / delta);
    int first = found >= 0 ? found + 1 : -found - 1;
    return first < own.cumulative.length ? own.baseline.time()[first] : Double.POSITIVE_INFINITY;
  }
}
