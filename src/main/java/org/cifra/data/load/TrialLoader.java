package org.cifra.data.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.AdverseEvents;
import org.cifra.data.StandIn;
import org.cifra.data.Trial;
import org.cifra.data.table.Table;
import org.cifra.input.Faults;
import org.cifra.input.Refusal;
import org.cifra.input.Warning;
import org.cifra.input.Warnings;
import org.cifra.plan.AnalysisNames;
import org.cifra.plan.Plan;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.read.ColumnFacts;
import org.cifra.plan.read.PlanReader;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.text.Name;
import org.jspecify.annotations.Nullable;

/** Reads a plan and its data, and builds each endpoint's cohort. */
public final class TrialLoader implements ColumnFacts {
  private final Complaints complaints;
  private final List<DataFile> files = new ArrayList<>();

  private TrialLoader(Plan plan) {
    complaints = new Complaints(new Faults(), new Warnings(), new ArmSecrecy(plan));
  }

  /**
   * Reads and checks the plan, then its files, then their cells.
   *
   * @throws Refusal with every fault of the first of these that has any
   */
  public static Trial load(Path planFile, AnalysisNames analyses) {
    PlanReader reader = PlanReader.open(planFile, analyses);
    Plan unlabelled = reader.plan();
    TrialLoader loader = new TrialLoader(unlabelled);
    if (unlabelled.data() != null) {
      loader.readFiles(unlabelled);
    }
    Plan plan = reader.labelled(unlabelled, loader);
    List<Trial.EndpointData> endpoints = loader.endpoints(plan);
    AdverseEvents safety = loader.adverseEvents(plan);
    loader.complaints.faults().refuseIfAny();
    PlanDoubts.check(plan, endpoints, loader.complaints);
    TestingDoubts.warn(plan.testing(), loader.complaints.warnings());
    loader.complaints.faults().refuseIfAny();
    List<Trial.Source> sources = loader.files.stream().map(DataFile::described).toList();
    List<Warning> warnings = loader.complaints.warnings().sorted();
    return new Trial(
        plan,
        sources,
        endpoints,
        safety,
        warnings,
        reader
            .masked(plan, loader)
            .map(
                masked ->
                    new Trial(
                        masked,
                        sources,
                        loader.endpoints(masked),
                        loader.adverseEvents(masked),
                        warnings,
                        null))
            .orElse(null));
  }

  /** Reads the plan alone, and makes up subjects to give its shells their shape. */
  public static Trial forShells(Path planFile, AnalysisNames analyses) {
    PlanReader reader = PlanReader.forShells(planFile, analyses);
    Plan plan = reader.plan();
    return StandIn.trial(plan, reader.masked(plan, ColumnFacts.NO_DATA).orElse(null), 1);
  }

  private void readFiles(Plan plan) {
    ColumnUses uses = ColumnUses.of(plan);
    List<DataSource> tried = new ArrayList<>();
    for (DataSource source :
        Stream.of(
                Stream.of(plan.data()),
                plan.endpoints().stream().map(Endpoint::source).filter(Objects::nonNull),
                Stream.ofNullable(plan.safety()).map(Safety::source))
            .flatMap(some -> some)
            .toList()) {
      try {
        if (tried.stream().noneMatch(source::sameReading)) {
          tried.add(source);
          DataFile file = DataFile.read(source, uses, complaints.faults());
          files.add(file);
          complaints.warnings().addAll(file.table().warnings());
        }
      } catch (Refusal refusal) {
        refusal.faults().forEach(fault -> complaints.faults().add(fault.place(), fault.message()));
      }
    }
    complaints.faults().refuseIfAny();
  }

  private Stream<Table.Column> columns(Name name) {
    return files.stream().flatMap(file -> file.table().column(name.text()).stream());
  }

  @Override
  public Optional<List<String>> codes(Name column) {
    return columns(column)
        .findAny()
        .map(
            any ->
                columns(column)
                    .flatMap(
                        found ->
                            IntStream.range(0, found.cells().texts().size())
                                .filter(text -> !found.cells().missing(text))
                                .mapToObj(found.cells().texts()::get))
                    .distinct()
                    .sorted()
                    .toList());
  }

  @Override
  public Optional<String> label(Name column) {
    return columns(column).map(Table.Column::label).filter(label -> !label.isEmpty()).findFirst();
  }

  private DataFile file(DataSource source) {
    return files.stream()
        .filter(file -> file.source().sameReading(source))
        .findFirst()
        .orElseThrow();
  }

  /** None before there are data. */
  private List<Trial.EndpointData> endpoints(Plan plan) {
    DataSource data = plan.data();
    if (data == null) {
      return List.of();
    }
    Join join = new Join(file(data), plan.subject(), complaints);
    return plan.endpoints().stream()
        .map(
            endpoint ->
                EndpointLoader.load(
                    plan,
                    endpoint,
                    endpoint.source() == null
                        ? join.of(endpoint)
                        : join.of(endpoint, file(endpoint.source())),
                    this::has))
        .toList();
  }

  private boolean has(Name column) {
    return columns(column).findAny().isPresent();
  }

  private @Nullable AdverseEvents adverseEvents(Plan plan) {
    if (plan.safety() == null || plan.data() == null) {
      return null;
    }
    return AdverseEventLoader.load(
        plan,
        new Join(file(plan.data()), plan.subject(), complaints),
        Records.all(file(plan.safety().source()), plan.subject(), complaints),
        this::has);
  }
}
