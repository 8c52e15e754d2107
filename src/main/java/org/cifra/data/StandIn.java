package org.cifra.data;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Made-up subjects for a plan that has no data yet. They only give its tables and figures their
 * shape; no number of theirs is shown.
 */
public final class StandIn {
  private static final int SUBJECTS_PER_ARM = 200;

  private final Plan plan;
  private final SplittableRandom random;
  private final int size;

  private StandIn(Plan plan, long seed) {
    this.plan = plan;
    random = new SplittableRandom(seed);
    size =
        SUBJECTS_PER_ARM
            * (plan.treatment() == null ? 1 : Math.min(10, plan.treatment().levels().size()));
  }

  public static Trial trial(Plan plan, @Nullable Plan masked, long seed) {
    return new Trial(
        plan,
        List.of(),
        plan.endpoints().stream().map(new StandIn(plan, seed)::endpoint).toList(),
        List.of(),
        masked == null ? null : trial(masked, null, seed));
  }

  private Trial.EndpointData endpoint(Endpoint endpoint) {
    FurtherMethods further = endpoint.further();
    double start = further.landmark().orElse(0);
    double end =
        1.2
            * Stream.concat(
                    endpoint.timepoints().stream(),
                    further.timeVarying().stream().flatMap(entry -> entry.points().stream()))
                .filter(t -> t > start)
                .max(Double::compare)
                .orElse(2 * start + 3);
    double[] time =
        IntStream.rangeClosed(1, size).mapToDouble(i -> start + (end - start) * i / size).toArray();
    Map<Variable, Values> values = new HashMap<>();
    plan.variables().forEach(variable -> values.put(variable, values(variable)));
    for (Variable.Onset onset : further.onsets()) {
      values.put(onset, new Values.Numbers(random.doubles(size, 0, 2 * end).toArray()));
      values.put(onset.atLandmark(), values(onset.atLandmark()));
    }
    Optional.ofNullable(further.potentialCensoring())
        .ifPresent(
            closing ->
                values.put(
                    closing,
                    new Values.Numbers(DoubleStream.generate(() -> end).limit(size).toArray())));
    int[] cause = random.ints(size, 0, endpoint.causes().size() + 1).toArray();
    BitSet informative = new BitSet();
    IntStream.range(0, size)
        .filter(i -> cause[i] == Outcomes.CENSORED && i % 2 == 0)
        .forEach(informative::set);
    double today = plan.cutoff().map(LocalDate::toEpochDay).orElse(0L);
    Trial.Calendar calendar =
        new Trial.Calendar(
            Arrays.stream(time)
                .map(t -> today + 1 - Math.rint(t * endpoint.time().report().days()))
                .toArray(),
            DoubleStream.generate(() -> today).limit(size).toArray(),
            today,
            today,
            0);
    return new Trial.EndpointData(
        endpoint,
        size,
        size,
        new Cohort(new Outcomes(time, cause), values, Rows.all(size), informative),
        endpoint.causes().stream()
            .filter(unused -> endpoint.derived())
            .map(one -> new Trial.Derivation(one, 0, 0, 0))
            .toList(),
        String::valueOf,
        endpoint.time().from() == null ? null : calendar,
        0);
  }

  private Values values(Variable variable) {
    return variable instanceof Variable.Categorical categorical
        ? new Values.Levels(random.ints(size, 0, categorical.levels().size()).toArray())
        : new Values.Numbers(random.doubles(size, 0, 10).toArray());
  }
}
