package org.cifra.data;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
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
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.CohortDesign;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;
import org.cifra.stats.Vectors;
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
    StandIn maker = new StandIn(plan, seed);
    return new Trial(
        plan,
        List.of(),
        plan.endpoints().stream().map(maker::endpoint).toList(),
        plan.safety() == null ? null : maker.adverseEvents(plan.safety()),
        List.of(),
        masked == null ? null : trial(masked, null, seed));
  }

  private Trial.EndpointData endpoint(Endpoint endpoint) {
    FurtherMethods further = endpoint.further();
    double start = further.landmark().orElse(0);
    double natural =
        1.2
            * Stream.of(
                    plan.testing().of(endpoint).stream().flatMap(one -> one.at().stream().boxed()),
                    endpoint.timepoints().stream(),
                    further.timeVarying().stream().flatMap(entry -> entry.points().stream()))
                .flatMap(times -> times)
                .filter(t -> t > start)
                .max(Double::compare)
                .orElse(2 * start + 3);
    double end = endpoint.estimand().horizon().orElse(natural);
    double[] time =
        IntStream.rangeClosed(1, size)
            .mapToDouble(i -> start + (end - start) * Math.min(1, 1.1 * i / size))
            .toArray();
    Map<Variable, Values> values = new HashMap<>();
    Sampling sampling = sampling(endpoint.design(), time);
    for (Variable variable : plan.variables()) {
      Values recorded = values(variable.asRecorded());
      values.put(variable.asRecorded(), recorded);
      values.put(variable, Covariates.modelled(variable, recorded, sampling));
    }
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
            DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(size).toArray(),
            today,
            today,
            0);
    return new Trial.EndpointData(
        endpoint,
        size,
        size,
        0,
        new Cohort(new Outcomes(time, cause, sampling), values, Rows.all(size), informative),
        plan.covariates().stream().map(Variable::asRecorded).toList(),
        endings(endpoint),
        String::valueOf,
        endpoint.time().from() == null ? null : calendar,
        0);
  }

  /** Every third subject has an event, which is in every group. */
  private AdverseEvents adverseEvents(Safety safety) {
    Trial.EndpointData followed = endpoint(safety.followUp());
    int[] subject = Rows.where(size, i -> i % 3 == 0);
    int[] all = Rows.all(subject.length);
    List<AdverseEvents.Group> groups =
        new ArrayList<>(List.of(new AdverseEvents.Group(AdverseEvents.Kind.ANY, "", "", "", all)));
    safety
        .sets()
        .forEach(
            set ->
                groups.add(
                    new AdverseEvents.Group(
                        AdverseEvents.Kind.SET, set.id(), set.label(), "", all)));
    if (safety.system() != null) {
      groups.add(new AdverseEvents.Group(AdverseEvents.Kind.SYSTEM, "", "", "", all));
    }
    Stream.of("1", "2", "3")
        .forEach(
            term ->
                groups.add(new AdverseEvents.Group(AdverseEvents.Kind.TERM, term, term, "", all)));
    return new AdverseEvents(
        followed,
        subject,
        Arrays.stream(subject)
            .mapToDouble(i -> followed.cohort().outcomes().time()[i] / 2)
            .toArray(),
        groups,
        Map.of());
  }

  private static Endings endings(Endpoint endpoint) {
    List<Terminator> all = Terminator.of(endpoint);
    return new Endings(
        endpoint.causes().stream()
            .filter(unused -> endpoint.derived())
            .map(one -> new Endings.Derivation(one, 0, 0, 0))
            .toList(),
        all.stream()
            .filter(one -> one.isPart(all))
            .map(
                one ->
                    new Endings.Part(
                        requireNonNull(one.cause()), one.id(), one.label(), new BitSet()))
            .toList(),
        endpoint.estimand().intercurrent().stream().map(unused -> new BitSet()).toList());
  }

  private Sampling sampling(CohortDesign design, double[] time) {
    int clusters = 50;
    return new Sampling(
        design.entry() == null
            ? new double[0]
            : IntStream.range(0, size).mapToDouble(i -> i % 2 * time[i] / 2).toArray(),
        design.weights() == null ? new double[0] : Vectors.ones(size),
        design.cluster() == null ? new int[0] : random.ints(size, 0, clusters).toArray(),
        clusters);
  }

  private Values values(Variable variable) {
    if (variable instanceof Variable.Numeric numeric && !numeric.knots().places().isEmpty()) {
      List<Double> knots = numeric.knots().places();
      return new Values.Numbers(
          random.doubles(size, knots.get(0), knots.get(knots.size() - 1)).toArray());
    }
    return variable instanceof Variable.Categorical categorical
        ? new Values.Levels(random.ints(size, 0, categorical.levels().size()).toArray())
        : new Values.Numbers(random.doubles(size, 0, 10).toArray());
  }
}
