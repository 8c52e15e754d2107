package org.cifra.data.load;

import static java.util.Objects.requireNonNull;
import static org.cifra.input.Fault.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cifra.data.Cohort;
import org.cifra.data.Covariates;
import org.cifra.data.Trial;
import org.cifra.data.Values;
import org.cifra.data.table.Codes;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Name;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;
import org.cifra.stats.Times;

/** Builds one endpoint's cohort from its records. */
final class EndpointLoader {
  private EndpointLoader() {}

  /** A covariate that the endpoint does not use may be in the file of another alone. */
  static Trial.EndpointData load(
      Plan plan, Endpoint endpoint, Join.Joined joined, Predicate<Name> inSomeFile) {
    Records records = entered(plan, endpoint, joined);
    Complaints complaints = records.complaints();
    EndpointTimes times = new EndpointTimes(records, endpoint, plan);
    FirstEvent first = new FirstEvent(endpoint, records, times);
    TimeDoubts.ofTimesOfDay(records, endpoint);
    new AdamDoubts(records, endpoint).check(first.causeInFile(), i -> !times.cutShort(i));
    // A time that is at fault is NaN; the cohort is then built only for the sake of more checks.
    int[] order =
        Times.order(Arrays.stream(first.time()).map(t -> Double.isNaN(t) ? 0 : t).toArray());
    double[] sorted = Rows.pick(first.time(), order);
    Times.mergeTies(sorted);
    Map<Variable, Values> values = new HashMap<>();
    int armsInDoubt = 0;
    if (plan.treatment() != null) {
      Name column =
          Objects.requireNonNullElse(
              endpoint.estimand().treatmentColumn(), plan.treatment().column());
      List<Level> arms = plan.mask() == null ? plan.treatment().levels() : plan.mask().arms();
      values.put(
          plan.treatment(),
          VariableLoader.levels(new Cells(records), column, arms, true, "\"arms\"").select(order));
      int differing = VariableLoader.disagreements(column, records, plan.interim() != null);
      armsInDoubt = plan.interim() != null ? differing : 0;
    }
    List<Variable> covariates =
        plan.covariates().stream()
            .filter(
                covariate ->
                    endpoint.uses(covariate)
                        || !records.everywhere(covariate.column()).isEmpty()
                        || !inSomeFile.test(covariate.column()))
            .toList();
    Sampling sampling = SamplingLoader.load(endpoint, records, times, first).select(order);
    for (Variable covariate : covariates) {
      Values recorded =
          VariableLoader.values(covariate.asRecorded(), new Cells(records)).select(order);
      values.put(covariate.asRecorded(), recorded);
      values.put(covariate, Covariates.modelled(covariate, recorded, sampling));
      VariableLoader.disagreements(covariate.column(), records, false);
    }
    furtherTimes(endpoint.further(), times, first)
        .forEach((variable, own) -> values.put(variable, own.select(order)));
    Cohort cohort =
        new Cohort(
            new Outcomes(sorted, Rows.pick(first.cause(), order), sampling),
            values,
            order,
            informative(endpoint, records, first, times));
    Cohort entered = enteredInTime(endpoint, cohort, complaints);
    Cohort kept = pastLandmark(endpoint, entered, complaints);
    PlanDoubts.warn(endpoint, kept, complaints.warnings());
    checkKnots(endpoint, kept, complaints);
    return new Trial.EndpointData(
        endpoint,
        joined.candidates(),
        cohort.size(),
        cohort.size() - entered.size(),
        kept,
        covariates.stream().map(Variable::asRecorded).toList(),
        first.endings(),
        records.names(),
        times.calendar(first, joined.records().size() - records.size()),
        armsInDoubt);
  }

  private static Cohort enteredInTime(Endpoint endpoint, Cohort cohort, Complaints complaints) {
    Name column = endpoint.design().entry();
    Outcomes all = cohort.outcomes();
    if (column == null || cohort.size() == 0) {
      return cohort;
    }
    if (Arrays.stream(all.sampling().entry())
        .allMatch(entry -> entry >= endpoint.estimand().end())) {
      complaints
          .faults()
          .add(
              column.place(),
              "nobody enters before the horizon of endpoint "
                  + quote(endpoint.id())
                  + ". It is on the same scale as the entry, so give a later one.");
    }
    return cohort.where(i -> Times.after(all.time()[i], all.sampling().entry()[i]));
  }

  private static void checkKnots(Endpoint endpoint, Cohort cohort, Complaints complaints) {
    for (Variable variable : endpoint.adjust()) {
      if (variable instanceof Variable.Numeric numeric
          && cohort.size() > 0
          && cohort.knots(variable).size() < numeric.knots().count()) {
        complaints
            .faults()
            .add(
                variable.column().place(),
                "covariate "
                    + quote(variable.name())
                    + " has too few different values for "
                    + numeric.knots().count()
                    + " knots at its quantiles. Ask for fewer, or list their places.");
      }
    }
  }

  private static Cohort pastLandmark(Endpoint endpoint, Cohort cohort, Complaints complaints) {
    OptionalDouble landmark = endpoint.further().landmark();
    Cohort kept =
        landmark.isEmpty()
            ? cohort
            : cohort.where(i -> Times.after(cohort.outcomes().time()[i], landmark.getAsDouble()));
    if (kept.size() == 0 && cohort.outcomes().lastTime() > 0) {
      complaints
          .faults()
          .add(
              endpoint.time().column().place(),
              "nobody is followed past the landmark of endpoint "
                  + quote(endpoint.id())
                  + ". Give an earlier one, in "
                  + endpoint.time().report().keyword()
                  + ".");
    }
    return kept;
  }

  /** Those who had entered by any cut-off. */
  static Records entered(Plan plan, Endpoint endpoint, Join.Joined joined) {
    return plan.cutoff()
        .map(
            cutoff ->
                EndpointTimes.enteredBy(
                    cutoff, joined.records(), requireNonNull(endpoint.time().from())))
        .orElse(joined.records());
  }

  private static BitSet informative(
      Endpoint endpoint, Records records, FirstEvent first, EndpointTimes times) {
    BitSet informative = new BitSet();
    IntStream.range(0, records.size())
        .filter(first::censoredByIntercurrentEvent)
        .forEach(informative::set);
    List<String> wanted = endpoint.dependence().informative();
    if (endpoint.status() != null && !wanted.isEmpty()) {
      Codes censored = new Codes(endpoint.censored());
      int[] code =
          records.field(endpoint.status()).map(status -> status.codes(censored)).orElse(new int[0]);
      IntStream.range(0, code.length)
          .filter(
              i ->
                  first.lastSeenEventFree(i)
                      && !times.cutShort(i)
                      && code[i] != Codes.NONE
                      && wanted.contains(endpoint.censored().get(code[i])))
          .forEach(informative::set);
    }
    return informative;
  }

  private static Map<Variable, Values> furtherTimes(
      FurtherMethods further, EndpointTimes times, FirstEvent first) {
    Map<Variable, Values> values = new HashMap<>();
    for (Variable.Onset onset : further.onsets()) {
      double[] at =
          Arrays.stream(times.timesOf(onset.occurrence(), 0))
              .map(t -> Double.isNaN(t) ? Double.POSITIVE_INFINITY : t)
              .toArray();
      values.put(onset, new Values.Numbers(at));
      further
          .landmark()
          .ifPresent(
              landmark ->
                  values.put(
                      onset.atLandmark(),
                      new Values.Levels(
                          Arrays.stream(at)
                              .mapToInt(t -> Times.after(landmark, t) ? 1 : 0)
                              .toArray())));
    }
    Variable closing = further.potentialCensoring();
    if (closing != null) {
      values.put(closing, new Values.Numbers(times.potentialCensoring(closing.column(), first)));
    }
    return values;
  }
}
