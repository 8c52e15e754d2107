package org.cifra.stats.curve;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.cifra.stats.Times;

/**
 * A right-continuous step function of time.
 *
 * @param start the value before the first step
 * @param end the last observed time
 */
public record StepCurve(double start, double[] time, double[] value, double end) {
  public double at(double t) {
    return afterSteps(Times.countUpTo(time, t));
  }

  /** The left limits at observed times, given in ascending order. */
  public double[] before(double[] times) {
    int[] steps = Times.countsBefore(time, times);
    double[] limits = new double[steps.length];
    Arrays.setAll(limits, i -> afterSteps(steps[i]));
    return limits;
  }

  public double last() {
    return afterSteps(time.length);
  }

  public StepCurve map(DoubleUnaryOperator function) {
    return new StepCurve(
        function.applyAsDouble(start), time, Arrays.stream(value).map(function).toArray(), end);
  }

  private double afterSteps(int steps) {
    return steps == 0 ? start : value[steps - 1];
  }

  /** Without what comes after a time. */
  public StepCurve upTo(double t) {
    int steps = Times.countUpTo(time, t);
    return new StepCurve(
        start, Arrays.copyOf(time, steps), Arrays.copyOf(value, steps), Math.min(end, t));
  }
}
