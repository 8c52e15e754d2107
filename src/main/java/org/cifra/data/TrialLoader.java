package org.cifra.data;

import static org.cifra.fault.Fault.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cifra.data.table.Codes;
import org.cifra.data.table.CsvReader;
import org.cifra.data.table.Table;
import org.cifra.fault.Faults;
import org.cifra.fault.Spelling;
import org.cifra.plan.Cause;
import org.cifra.plan.Endpoint;
import org.cifra.plan.Level;
import org.cifra.plan.Name;
import org.cifra.plan.Plan;
import org.cifra.plan.Population;
import org.cifra.plan.Variable;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.jspecify.annotations.Nullable;

/** Reads a plan's data, and builds each endpoint's cohort. */
public final class TrialLoader {
  private final Plan plan;
  private final Table table;
  private final Table.@Nullable Column subject;
  private final Faults faults = new Faults();
  private final Faults warnings = new Faults();

  private TrialLoader(Plan plan) {
    this.plan = plan;
    table = CsvReader.read(plan.data(), columnsUsed(plan));
    Name id = plan.data().subject();
    subject = id == null ? null : table.column(id, faults).orElse(null);
    if (id != null) {
      new Cells(table, subject, IntStream.range(0, table.rows()).toArray(), faults)
          .checkSubjects(id);
    }
  }

  /**
   * Reads and checks the data.
   *
   * @throws Refusal with every fault found
   */
  public static Trial load(Plan plan) {
    TrialLoader loader = new TrialLoader(plan);
    List<Trial.EndpointData> endpoints = plan.endpoints().stream().map(loader::endpoint).toList();
    loader.faults.refuseIfAny();
    Trial.Source source = new Trial.Source(loader.table.file(), loader.table.rows());
    return new Trial(plan, List.of(source), endpoints, loader.warnings.sorted());
  }

  private static List<String> columnsUsed(Plan plan) {
    List<Name> names = new ArrayList<>();
    Optional.ofNullable(plan.data().subject()).ifPresent(names::add);
    plan.variables().forEach(variable -> names.add(variable.column()));
    for (Endpoint endpoint : plan.endpoints()) {
      names.add(endpoint.time().column());
      names.add(endpoint.status());
      endpoint.population().conditions().forEach(condition -> names.add(condition.column()));
    }
    return names.stream().map(Name::text).toList();
  }

  private Trial.EndpointData endpoint(Endpoint endpoint) {
    Cells cells = new Cells(table, subject, members(endpoint.population()), faults);
    Endpoint.Time unit = endpoint.time();
    double[] time =
        Arrays.stream(cells.times(unit.column()))
            .map(t -> unit.unit().convert(t, unit.report()))
            .toArray();
    int[] order = Times.order(time);
    double[] sorted = Rows.pick(time, order);
    Times.mergeTies(sorted);
    Outcomes outcomes = new Outcomes(sorted, Rows.pick(causes(endpoint, cells), order));
    Map<Variable, Values> values = new HashMap<>();
    plan.variables()
        .forEach(variable -> values.put(variable, values(variable, cells).select(order)));
    return new Trial.EndpointData(endpoint, table.rows(), new Cohort(outcomes, values));
  }

  /** The rows of a population; none if it cannot be told, so that no false faults follow. */
  private int[] members(Population population) {
    int[] rows = IntStream.range(0, table.rows()).toArray();
    for (Population.Condition condition : population.conditions()) {
      Table.Column column = table.column(condition.column(), faults).orElse(null);
      rows = column == null ? new int[0] : meeting(condition, column, rows);
    }
    return rows;
  }

  private int[] meeting(Population.Condition condition, Table.Column column, int[] rows) {
    List<String> wanted = condition.codes().stream().map(Name::text).toList();
    Codes codes = new Codes(wanted);
    int[] found = column.cells().stream().mapToInt(codes::find).toArray();
    int[] kept = Arrays.stream(rows).filter(row -> found[row] != Codes.NONE).toArray();
    Supplier<String> held =
        () -> Spelling.list(column.cells().stream().distinct().limit(100).toList());
    if (kept.length == 0 && rows.length > 0) {
      faults.add(
          condition.column().place(),
          "no subject is left in the population when "
              + quote(column.name())
              + " must be one of "
              + Spelling.list(wanted)
              + ". Check the codes: the column holds "
              + held.get()
              + ".");
    }
    for (int code :
        Rows.where(wanted.size(), code -> Arrays.stream(found).noneMatch(f -> f == code))) {
      warnings.add(
          condition.codes().get(code).place(),
          "no row has "
              + quote(wanted.get(code))
              + " in column "
              + quote(column.name())
              + ", so it adds nobody to the population. The column holds "
              + held.get()
              + ".");
    }
    return kept;
  }

  private static int[] causes(Endpoint endpoint, Cells cells) {
    List<String> codes = new ArrayList<>(endpoint.censored());
    List<Integer> meanings = new ArrayList<>(Collections.nCopies(codes.size(), Outcomes.CENSORED));
    for (Cause cause : endpoint.causes()) {
      codes.addAll(cause.codes());
      meanings.addAll(Collections.nCopies(cause.codes().size(), cause.number()));
    }
    int[] found =
        cells.codes(
            endpoint.status(),
            codes,
            true,
            "\"causes\" or \"censored\" of endpoint " + quote(endpoint.id()));
    return Arrays.stream(found)
        .map(code -> code == Codes.NONE ? Outcomes.CENSORED : meanings.get(code))
        .toArray();
  }

  private Values values(Variable variable, Cells cells) {
    if (!(variable instanceof Variable.Categorical categorical)) {
      return new Values.Numbers(cells.numbers(variable.column()));
    }
    if (!categorical.cuts().isEmpty()) {
      return new Values.Levels(
          Arrays.stream(cells.numbers(variable.column()))
              .mapToInt(x -> interval(x, categorical.cuts()))
              .toArray());
    }
    boolean arms = variable.equals(plan.treatment());
    List<String> codes = categorical.levels().stream().map(Level::code).toList();
    return new Values.Levels(
        cells.codes(
            variable.column(),
            codes,
            arms,
            arms ? "\"arms\"" : "the \"levels\" of " + quote(variable.name())));
  }

  private static int interval(double x, List<Double> cuts) {
    return Double.isNaN(x)
        ? Values.Levels.MISSING
        : (int) cuts.stream().filter(cut -> x >= cut).count();
  }
}
