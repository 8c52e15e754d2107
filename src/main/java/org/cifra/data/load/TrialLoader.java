package org.cifra.data.load;

import static java.util.Objects.requireNonNull;
import static org.cifra.input.Fault.quote;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.Cohort;
import org.cifra.data.Trial;
import org.cifra.data.Values;
import org.cifra.data.table.Codes;
import org.cifra.data.table.Table;
import org.cifra.input.Faults;
import org.cifra.input.Refusal;
import org.cifra.plan.DataSource;
import org.cifra.plan.Endpoint;
import org.cifra.plan.Extras;
import org.cifra.plan.Level;
import org.cifra.plan.Name;
import org.cifra.plan.Plan;
import org.cifra.plan.Variable;
import org.cifra.plan.read.PlanReader;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;

/** Reads a plan and its data, and builds each endpoint's cohort. */
public final class TrialLoader {
  /** What makes two mentions of a file one reading of it. */
  private record Reading(Path file, DataSource.Options options) {
    static Reading of(DataSource source) {
      return new Reading(source.file().toAbsolutePath().normalize(), source.options());
    }
  }

  private final Complaints complaints = new Complaints(new Faults(), new Faults());
  private final Map<Reading, DataFile> files = new LinkedHashMap<>();

  private TrialLoader() {}

  /**
   * Reads and checks the plan, then its files, then their cells.
   *
   * @throws Refusal with every fault of the first of these that has any
   */
  public static Trial load(Path planFile) {
    PlanReader reader = PlanReader.open(planFile);
    TrialLoader loader = new TrialLoader();
    loader.readFiles(reader.plan());
    return loader.trial(reader.plan(loader::label));
  }

  private void readFiles(Plan plan) {
    ColumnUses uses = ColumnUses.of(plan);
    Set<Reading> tried = new HashSet<>();
    for (DataSource source :
        Stream.concat(
                Stream.of(plan.data()),
                plan.endpoints().stream().map(Endpoint::source).filter(Objects::nonNull))
            .toList()) {
      try {
        if (tried.add(Reading.of(source))) {
          files.put(Reading.of(source), DataFile.read(source, uses, complaints.faults()));
        }
      } catch (Refusal refusal) {
        refusal.faults().forEach(fault -> complaints.faults().add(fault.place(), fault.message()));
      }
    }
    complaints.faults().refuseIfAny();
  }

  private Optional<String> label(Name column) {
    return files.values().stream()
        .flatMap(file -> file.table().column(column.text()).stream())
        .map(Table.Column::label)
        .filter(label -> !label.isEmpty())
        .findFirst();
  }

  private DataFile file(DataSource source) {
    return requireNonNull(files.get(Reading.of(source)));
  }

  private Trial trial(Plan plan) {
    List<Trial.EndpointData> endpoints =
        plan.endpoints().stream().map(endpoint -> endpoint(plan, endpoint)).toList();
    complaints.faults().refuseIfAny();
    return new Trial(
        plan,
        files.values().stream().map(DataFile::described).toList(),
        endpoints,
        complaints.warnings().sorted());
  }

  private Trial.EndpointData endpoint(Plan plan, Endpoint endpoint) {
    Join join = new Join(file(plan.data()), plan.subject(), complaints);
    Join.Joined joined =
        endpoint.source() == null ? join.of(endpoint) : join.of(endpoint, file(endpoint.source()));
    Records records = joined.records();
    Clock clock = new Clock(records, endpoint.time());
    FirstEvent first = FirstEvent.of(endpoint, records, clock);
    // A time that is at fault is NaN; the cohort is then built only for the sake of more checks.
    int[] order =
        Times.order(Arrays.stream(first.time()).map(t -> Double.isNaN(t) ? 0 : t).toArray());
    double[] sorted = Rows.pick(first.time(), order);
    Times.mergeTies(sorted);
    Map<Variable, Values> values = new HashMap<>();
    for (Variable variable : plan.variables()) {
      values.put(
          variable,
          values(variable, variable.equals(plan.treatment()), new Cells(records)).select(order));
      warnIfFilesDisagree(variable.column(), records);
    }
    timesOfExtras(endpoint.extras(), clock, first)
        .forEach((variable, own) -> values.put(variable, own.select(order)));
    Cohort cohort =
        new Cohort(
            new Outcomes(sorted, Rows.pick(first.cause(), order)),
            values,
            order,
            informative(endpoint, records, first));
    Cohort kept =
        cohort.where(
            i ->
                endpoint.extras().landmark().stream()
                    .allMatch(landmark -> Times.after(sorted[i], landmark)));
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
    Slips.warn(endpoint, kept, complaints.warnings());
    return new Trial.EndpointData(
        endpoint, joined.candidates(), cohort.size(), kept, first.derivation(), records.names());
  }

  private static BitSet informative(Endpoint endpoint, Records records, FirstEvent first) {
    BitSet informative = new BitSet();
    List<String> wanted = endpoint.dependence().informative();
    if (endpoint.status() != null && !wanted.isEmpty()) {
      Codes censored = new Codes(endpoint.censored());
      records
          .field(endpoint.status())
          .ifPresent(
              status ->
                  IntStream.range(0, records.size())
                      .filter(
                          i ->
                              first.cause()[i] == Outcomes.CENSORED
                                  && status.code(i, censored) != Codes.NONE
                                  && wanted.contains(
                                      endpoint.censored().get(status.code(i, censored))))
                      .forEach(informative::set));
    }
    return informative;
  }

  private static Map<Variable, Values> timesOfExtras(Extras extras, Clock clock, FirstEvent first) {
    Map<Variable, Values> values = new HashMap<>();
    for (Variable.Onset onset : extras.onsets()) {
      double[] at =
          Arrays.stream(clock.timesOf(onset.occurrence()))
              .map(t -> Double.isNaN(t) ? Double.POSITIVE_INFINITY : t)
              .toArray();
      values.put(onset, new Values.Numbers(at));
      extras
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
    Variable closing = extras.potentialCensoring();
    if (closing != null) {
      values.put(closing, new Values.Numbers(clock.potentialCensoring(closing.column(), first)));
    }
    return values;
  }

  private static Values values(Variable variable, boolean arms, Cells cells) {
    if (!(variable instanceof Variable.Categorical categorical)) {
      return new Values.Numbers(cells.numbers(variable.column()));
    }
    if (!categorical.cuts().isEmpty()) {
      return new Values.Levels(
          Arrays.stream(cells.numbers(variable.column()))
              .mapToInt(x -> Double.isNaN(x) ? Values.Levels.MISSING : categorical.levelOf(x))
              .toArray());
    }
    List<String> codes = categorical.levels().stream().map(Level::code).toList();
    return new Values.Levels(
        cells.codes(
            variable.column(),
            codes,
            arms,
            arms ? "\"arms\"" : "the \"levels\" of " + quote(variable.name())));
  }

  private void warnIfFilesDisagree(Name column, Records records) {
    List<Field> copies = records.everywhere(column);
    if (copies.size() > 1) {
      Field other = copies.get(1);
      new Cells(records)
          .check(
              column,
              complaints.warnings(),
              (field, i) ->
                  field.cell(i).equalsIgnoreCase(other.cell(i))
                          || field.number(i) == other.number(i)
                      ? null
                      : "but "
                          + other.file().name()
                          + " has "
                          + quote(other.cell(i))
                          + ". The endpoint's own file is used.");
    }
  }
}
