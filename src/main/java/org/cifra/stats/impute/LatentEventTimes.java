package org.cifra.stats.impute;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.stats.Exponential;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.BaselineHazard;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * When one cause would strike some subjects after their observed time: at the first event time by
 * which their further cumulative hazard passes an exponential draw.
 */
final class LatentEventTimes {
  /**
   * A stratum's cumulative hazard at each event time, and the end of one who is struck then; and
   * last, of one who never is.
   */
  private record Hazard(double[] cumulative, int[] end) {}

  private final int cause;

  // For each subject.
  private final Hazard[] hazard;
  private final double[] borne;
  private final double[] bearable;

  private final Map<Double, int[]> byDelta = new HashMap<>();

  LatentEventTimes(
      int cause,
      List<BaselineHazard> baselines,
      TimeGrid grid,
      int[] subjects,
      SplittableRandom random) {
    this.cause = cause;
    RegressionData data = grid.data();
    Map<Integer, BaselineHazard> fitted =
        baselines.stream().collect(Collectors.toMap(BaselineHazard::stratum, baseline -> baseline));
    Map<Integer, Hazard> byStratum = new HashMap<>();
    hazard = new Hazard[subjects.length];
    borne = new double[subjects.length];
    bearable = new double[subjects.length];
    for (int s = 0; s < subjects.length; s++) {
      BaselineHazard baseline = fitted.get(data.stratum()[subjects[s]]);
      double draw = -StrictMath.log(1 - random.nextDouble());
      hazard[s] =
          byStratum.computeIfAbsent(
              data.stratum()[subjects[s]], stratum -> hazard(grid, stratum, baseline));
      if (baseline != null) {
        int past = Times.countUpTo(baseline.time(), data.outcomes().time()[subjects[s]]);
        borne[s] = past == 0 ? 0 : hazard[s].cumulative[past - 1];
        bearable[s] = draw / Exponential.of(baseline.score(data.columns(), subjects[s]));
      }
    }
  }

  /** A stratum without events has no baseline. */
  private Hazard hazard(TimeGrid grid, int stratum, @Nullable BaselineHazard baseline) {
    if (baseline == null) {
      return new Hazard(new double[0], new int[] {grid.lastEnd(stratum)});
    }
    double[] cumulative = baseline.step().clone();
    Vectors.sumForward(cumulative);
    int[] end = new int[cumulative.length + 1];
    Arrays.setAll(
        end,
        k ->
            k < cumulative.length
                ? grid.end(stratum, baseline.time()[k], cause)
                : grid.lastEnd(stratum));
    return new Hazard(cumulative, end);
  }

  int cause() {
    return cause;
  }

  /** Each subject's end on the grid, with the hazard multiplied by delta. */
  int[] ends(double delta) {
    return byDelta.computeIfAbsent(
        delta,
        unused -> IntStream.range(0, borne.length).map(subject -> end(subject, delta)).toArray());
  }

  private int end(int subject, double delta) {
    Hazard own = hazard[subject];
    double limit =
        delta == 0 ? Double.POSITIVE_INFINITY : borne[subject] + bearable[subject] / delta;
    return own.end[Times.countBelow(own.cumulative, Math.nextUp(limit))];
  }
}
