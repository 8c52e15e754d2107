package org.cifra.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.text.Keyword;
import org.cifra.stats.Times;

/**
 * The times at which an endpoint is reported.
 *
 * @param timepoints the plan's, or else round values within every arm's follow-up
 * @param ticks of the time axis, where the numbers at risk are counted
 * @param end of the time axis: the last observed time
 */
public record TimeScale(List<Double> timepoints, List<Double> ticks, double end, CurveAxis curves) {
  /** The axis of the incidence curves, which stops before too few are left to read them by. */
  public record CurveAxis(List<Double> ticks, double end, Limit limit) {}

  /** What ends that axis. */
  public enum Limit implements Keyword {
    HORIZON,
    FEW_AT_RISK,
    TIMEPOINT,
    FOLLOW_UP
  }

  /** The curves stop where fewer than so many remain in an arm. */
  static final int FEW = 10;

  private static final int MOST_TIMEPOINTS = 5;
  private static final int MOST_INTERVALS = 6;

  static TimeScale of(
      List<Double> planned, TimeUnit unit, double firstEntry, double longest, double inEveryArm) {
    // On a scale such as age, the axes leave out the time before anyone enters.
    double start = firstEntry > inEveryArm / 4 && firstEntry < inEveryArm ? firstEntry : 0;
    List<Double> round = multiples(start, inEveryArm, MOST_TIMEPOINTS, unit);
    List<Double> defaults = round.size() > 1 ? round.subList(1, round.size()) : round;
    double end = longest > 0 ? longest : 1;
    return new TimeScale(
        planned.isEmpty() ? defaults : planned,
        multiples(start, end, MOST_INTERVALS, unit),
        end,
        new CurveAxis(multiples(start, end, MOST_INTERVALS, unit), end, Limit.FOLLOW_UP));
  }

  /**
   * With curves that stop at the horizon; or else when too few remain, but not before the last
   * timepoint.
   */
  TimeScale withCurves(OptionalDouble horizon, double fewRemain, TimeUnit unit) {
    double stop = horizon.orElse(Math.min(end, Math.max(fewRemain, lastTimepoint())));
    Limit limit =
        horizon.isPresent()
            ? Limit.HORIZON
            : stop == end
                ? Limit.FOLLOW_UP
                : stop == fewRemain ? Limit.FEW_AT_RISK : Limit.TIMEPOINT;
    return stop > 0
        ? new TimeScale(
            timepoints,
            ticks,
            end,
            new CurveAxis(
                multiples(Math.min(ticks.get(0), 0.9 * stop), stop, MOST_INTERVALS, unit),
                stop,
                limit))
        : this;
  }

  /** With a horizon as the last timepoint. */
  TimeScale endingAt(OptionalDouble horizon) {
    return horizon.isEmpty()
        ? this
        : new TimeScale(
            Stream.concat(
                    timepoints.stream().filter(t -> t < horizon.getAsDouble()),
                    Stream.of(horizon.getAsDouble()))
                .toList(),
            ticks,
            end,
            curves);
  }

  /** Without the timepoints up to a landmark; if that leaves none, the end. */
  TimeScale after(double landmark) {
    List<Double> later = timepoints.stream().filter(t -> t > landmark).toList();
    return new TimeScale(later.isEmpty() ? List.of(end) : later, ticks, end, curves);
  }

  public double lastTimepoint() {
    return timepoints.get(timepoints.size() - 1);
  }

  /**
   * From the start or just before it, to the limit, by the smallest round step that needs no more
   * than about so many.
   */
  private static List<Double> multiples(double start, double limit, int most, TimeUnit unit) {
    if (limit <= 0) {
      return List.of(0.0);
    }
    BigDecimal step =
        unit.roundSteps(limit - start)
            .filter(s -> (limit - start) / s.doubleValue() < most + 1)
            .findFirst()
            .orElseThrow();
    long first = (long) Math.floor(start / step.doubleValue() + 1e-9);
    return LongStream.rangeClosed(first, first + most + (start > 0 ? 1 : 0))
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
        .filter(t -> !Times.after(t, limit))
        .toList();
  }
}
