package org.cifra.stats.curve;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cifra.stats.Confidence;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.Rows;

/**
 * When a rising probability reaches a level, and when its pointwise limits do (Brookmeyer and
 * Crowley 1982).
 */
public final class Quantile {
  /** The reason of a time that follow-up does not reach. */
  public static final String NOT_REACHED = "not reached";

  private static final double EQUAL = 1e-9;

  private Quantile() {}

  /** Of a cumulative incidence. */
  public static Interval ofRisk(ProbabilityCurve curve, double level, Confidence confidence) {
    return of(curve, level, confidence, same -> same);
  }

  /** Of one minus a survival curve. */
  public static Interval ofSurvival(ProbabilityCurve curve, double level, Confidence confidence) {
    return of(curve, level, confidence, Interval::complement);
  }

  private static Interval of(
      ProbabilityCurve curve, double level, Confidence confidence, UnaryOperator<Interval> asRisk) {
    StepCurve steps = curve.estimate();
    IntFunction<Interval> risk =
        j -> asRisk.apply(Interval.logLog(steps.value()[j], curve.variance()[j], confidence));
    // The variance of a cause's incidence also moves, by rounding, at the events of other causes.
    int[] rises =
        Rows.where(
            steps.time().length,
            j -> steps.value()[j] != (j == 0 ? steps.start() : steps.value()[j - 1]));
    double[] time = Rows.pick(steps.time(), rises);
    List<Interval> risks = Arrays.stream(rises).mapToObj(risk).toList();
    Function<Function<Interval, Estimate>, Estimate> reached =
        part ->
            reached(
                time,
                risks.stream().map(part).mapToDouble(Estimate::orNaN).toArray(),
                level,
                steps.end());
    return new Interval(
        reached.apply(Interval::estimate),
        Estimate.none(""),
        reached.apply(Interval::upper),
        reached.apply(Interval::lower));
  }

  /** Where the curve stays at exactly the level, the middle of that step. */
  private static Estimate reached(double[] time, double[] value, double level, double end) {
    OptionalInt first =
        IntStream.range(0, time.length).filter(j -> value[j] >= level - EQUAL).findFirst();
    if (first.isEmpty()) {
      return Estimate.none(NOT_REACHED);
    }
    double past =
        IntStream.range(first.getAsInt(), time.length)
            .filter(j -> value[j] > level + EQUAL)
            .mapToDouble(j -> time[j])
            .findFirst()
            .orElse(end);
    return Estimate.of((time[first.getAsInt()] + past) / 2);
  }
}
