package org.cifra.data.load;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.stats.Times;

/**
 * Turns an endpoint's times into its report unit. Twelve weeks that were stored as 2.759754 months
 * come back as 12.0000018, so after a change of unit a time within a millionth of a timepoint is at
 * it.
 */
final class ReportedTimes {
  private static final double NEAR = 1e-6;

  private final Endpoint.Time time;

  /** Ascending: every time by which events are counted. */
  private final double[] marks;

  ReportedTimes(Endpoint endpoint, List<Hypothesis> hypotheses) {
    time = endpoint.time();
    marks =
        time.unit() == time.report()
            ? new double[0]
            : Stream.of(
                    endpoint.timepoints().isEmpty()
                        ? roundTimes(time.report())
                        : endpoint.timepoints().stream(),
                    endpoint.further().landmark().stream().boxed(),
                    endpoint.estimand().horizon().stream().boxed(),
                    hypotheses.stream().flatMap(one -> one.at().stream().boxed()),
                    endpoint.further().timeVarying().stream()
                        .filter(entry -> entry.form() == FurtherMethods.Shape.STEP)
                        .flatMap(entry -> entry.points().stream()))
                .flatMap(times -> times)
                .mapToDouble(t -> t)
                .sorted()
                .distinct()
                .toArray();
  }

  /** Those from which the timepoints are chosen when the plan gives none. */
  private static Stream<Double> roundTimes(TimeUnit unit) {
    return Stream.of(0.1, 100.0, 100_000.0)
        .flatMap(unit::roundSteps)
        .flatMap(
            step ->
                IntStream.rangeClosed(1, 5)
                    .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue()));
  }

  double of(double inData) {
    double t = time.unit().convert(inData, time.report());
    int next = Times.countBefore(marks, t * (1 - NEAR));
    return next < marks.length && Math.abs(t - marks[next]) <= NEAR * marks[next] ? marks[next] : t;
  }
}
