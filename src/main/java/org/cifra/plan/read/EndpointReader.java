package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cifra.input.Faults;
import org.cifra.input.Limits;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.CohortDesign;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Estimand;
import org.cifra.plan.endpoint.Population;
import org.cifra.plan.endpoint.Standing;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads the endpoints, and joins them to the covariates and populations that they name. */
final class EndpointReader {
  private record NamedPopulation(String name, Population population) {}

  /** An endpoint's keys, and how messages speak of it. */
  private record Entry(String id, String where, Keys keys) {
    static Entry of(Value value) {
      String id =
          value.entries().stream()
              .filter(entry -> entry.key().equals("id"))
              .map(Value::text)
              .findFirst()
              .orElse("");
      String where = id.isEmpty() ? "this endpoint" : "endpoint " + quote(id);
      return new Entry(id, where, new Keys(value, where, KEYS));
    }
  }

  private static final List<String> NOT_INHERITED = List.of("id", "label", "role", "commentary");

  private static final List<String> KEYS =
      Stream.of(
              List.of(
                  "id",
                  "label",
                  "population",
                  "file",
                  "where",
                  "time",
                  "status",
                  "censored",
                  "causes",
                  "primary",
                  "timepoints",
                  "adjust",
                  "strata"),
              FurtherMethodsReader.KEYS,
              EstimandReader.KEYS,
              List.of(
                  "entry",
                  "cluster",
                  "weights",
                  "dependence",
                  "informative",
                  "role",
                  "sensitivity-of",
                  "commentary"),
              SourceReader.OPTIONS)
          .flatMap(List::stream)
          .toList();

  private final Path file;
  private final Keys interim;
  private final boolean besideSafety;
  private final boolean hasSubject;
  private final @Nullable Variable treatment;
  private final List<Variable> covariates;
  private final List<NamedPopulation> populations;
  private final boolean covariatesUnread;
  private final boolean populationsUnread;
  private final Set<String> ids = new HashSet<>();
  private boolean leftOutAny;

  EndpointReader(
      Keys plan,
      Keys interim,
      Path file,
      boolean hasSubject,
      @Nullable Variable treatment,
      List<Variable> covariates) {
    Value populationSection = plan.optional("populations");
    this.file = file;
    this.interim = interim;
    besideSafety = plan.optional("safety").given();
    this.hasSubject = hasSubject;
    this.treatment = treatment;
    this.covariates = covariates;
    populations =
        populationSection.entries().stream()
            .map(entry -> new NamedPopulation(entry.key(), population(entry)))
            .toList();
    covariatesUnread = plan.optional("covariates").atFault();
    populationsUnread = populationSection.atFault();
  }

  List<Endpoint> read(Value value) {
    if (value.isMapping()) {
      value.fault(
          "\"endpoints\" must be a list. Start each endpoint with a dash, as in: - id: first");
    }
    List<Entry> entries =
        value.atMost(Limits.ENDPOINTS, value.items()).stream().map(Entry::of).toList();
    List<Endpoint> endpoints =
        entries.stream()
            .flatMap(entry -> withParent(entry, entries).stream())
            .map(this::endpoint)
            .toList();
    leftOutAny = endpoints.size() < entries.size();
    if (entries.isEmpty() && value.given()) {
      value.fault("\"endpoints\" is empty. Describe at least one.");
    }
    return endpoints;
  }

  /**
   * Whatever names an endpoint that could not be read would be told, wrongly, that there is none.
   */
  void stopIfAnyIsLeftOut(Faults faults) {
    if (leftOutAny) {
      faults.refuseIfAny();
    }
  }

  static Optional<Endpoint> namedOrFirst(Value value, List<Endpoint> endpoints) {
    return value
        .oneOf(endpoints, Endpoint::id, "endpoint")
        .or(() -> endpoints.stream().findFirst());
  }

  /**
   * A sensitivity analysis takes its parent's keys. Without a parent nothing more can be said of
   * it.
   */
  private static Optional<Entry> withParent(Entry entry, List<Entry> all) {
    Value named = entry.keys.optional("sensitivity-of");
    if (!named.given()) {
      return Optional.of(entry);
    }
    Optional<Entry> parent = named.oneOf(all, Entry::id, "endpoint");
    if (parent.filter(other -> other.keys.optional("sensitivity-of").given()).isPresent()) {
      named.fault(
          quote(named.text())
              + " is itself a sensitivity analysis. Name the main endpoint, and repeat here the"
              + " keys that differ from it.");
      return Optional.empty();
    }
    return parent.map(
        other -> new Entry(entry.id, entry.where, entry.keys.over(other.keys, NOT_INHERITED)));
  }

  private Endpoint endpoint(Entry entry) {
    String id = entry.id;
    String where = entry.where;
    Keys keys = entry.keys;
    Value idValue = keys.required("id", "first");
    if (!ids.add(id)) {
      idValue.fault("two endpoints have the id " + quote(id) + ". Give each its own.");
    } else if (besideSafety && id.equals(Safety.ID)) {
      idValue.fault(
          "an endpoint cannot have the id \"safety\" here, as the adverse events have it in"
              + " results.csv. Give it another.");
    }
    OutcomeReader outcome =
        new OutcomeReader(
            keys, where, monitored(id) ? interim.optional("benefit") : idValue.absent("benefit"));
    List<String> censored = outcome.censored();
    List<Cause> causes =
        outcome.causes(keys.required("causes", "{relapse: {codes: 1}, death: {codes: 2}}"));
    Cause primary =
        causes.isEmpty()
            ? new Cause(1, "", "", Benefit.FEWER, List.of())
            : keys.optional("primary").oneOf(causes, Cause::id, "cause").orElse(causes.get(0));
    EstimandReader question = new EstimandReader(keys, causes, primary);
    Estimand estimand = question.read(treatment != null);
    CovariateNames names =
        new CovariateNames(
            treatment, covariates, covariatesUnread, keys.optional("landmark").given());
    List<Variable> adjust = names.fixed(keys.optional("adjust"));
    List<Variable.Categorical> strata = names.categorical(keys.optional("strata"));
    List<Double> timepoints = timepoints(keys.optional("timepoints"), estimand.end(), where);
    return new Endpoint(
        id,
        keys.optional("label").label(id),
        population(keys),
        source(keys),
        SourceReader.conditions(keys.optional("where")),
        outcome.time(),
        outcome.status(causes),
        censored,
        question.allCauses(estimand),
        primary,
        timepoints,
        adjust,
        strata,
        new FurtherMethodsReader(keys, names, treatment, adjust, strata, estimand.end())
            .read(timepoints),
        DependenceReader.read(keys, censored, treatment != null),
        estimand,
        design(keys),
        standing(keys));
  }

  private boolean monitored(String id) {
    return !interim.optional("hypothesis").given()
        && (interim.optional("endpoint").given()
            ? interim.optional("endpoint").text().equals(id)
            : ids.size() == 1);
  }

  Population population(Keys keys) {
    return populationsUnread
        ? Population.EVERYONE
        : keys.optional("population")
            .oneOf(populations, NamedPopulation::name, "population")
            .map(NamedPopulation::population)
            .orElse(Population.EVERYONE);
  }

  private CohortDesign design(Keys keys) {
    Value entry = keys.optional("entry");
    if (entry.given()
        && interim.optional("planned-events").given()
        && !interim.optional("final").flag()) {
      entry.fault(
          "an interim look counts enrolment and follow-up from each subject's time 0, so it cannot"
              + " have \"entry\". Remove one of them.");
    }
    Stream.of("entry", "cluster", "weights")
        .map(keys::optional)
        .filter(
            value ->
                value.given()
                    && treatment != null
                    && value.text().equalsIgnoreCase(treatment.column().text()))
        .forEach(
            value ->
                value.fault(
                    "column "
                        + quote(value.text())
                        + " holds the arms, so it cannot be the "
                        + quote(value.key())
                        + ". Name another."));
    return new CohortDesign(
        SourceReader.ifGiven(entry, Value::name),
        SourceReader.ifGiven(keys.optional("cluster"), Value::name),
        SourceReader.ifGiven(keys.optional("weights"), Value::name));
  }

  private static Standing standing(Keys keys) {
    return new Standing(
        SourceReader.ifGiven(
            keys.optional("role"),
            role -> role.choice(Standing.Role.values(), Standing.Role.SECONDARY)),
        SourceReader.ifGiven(keys.optional("sensitivity-of"), Value::text),
        keys.optional("commentary").paragraphs());
  }

  private static Population population(Value value) {
    Keys keys = new Keys(value, "population " + quote(value.key()), "label", "where");
    return new Population(
        keys.optional("label").label(value.key()), SourceReader.conditions(keys.optional("where")));
  }

  @Nullable DataSource source(Keys keys) {
    Value own = keys.optional("file");
    if (own.given()) {
      if (!hasSubject) {
        own.fault(
            "this file is joined to the data on the subject, and \"data\" names no such column. Add"
                + " it there, as in: subject: USUBJID");
      }
      return SourceReader.source(keys, own, file);
    }
    SourceReader.OPTIONS.stream()
        .map(keys::optional)
        .filter(option -> option.given() && !own.atFault())
        .forEach(
            option ->
                option.fault(
                    quote(option.key())
                        + " is for an endpoint with its own \"file\". Add that, or move this key to"
                        + " \"data\"."));
    return null;
  }

  private static List<Double> timepoints(Value value, double horizon, String where) {
    Set<Double> times = new TreeSet<>();
    for (Value item : value.atMost(Limits.TIMEPOINTS, value.items())) {
      double time =
          item.number(Double.NaN, t -> t >= 0, "times of 0 or more, as numbers in the report unit");
      if (time > horizon) {
        item.fault(
            "the time "
                + item.text()
                + " in \"timepoints\" is after the \"horizon\" of "
                + where
                + ", "
                + Decimals.plain(horizon)
                + ", when everyone is censored. Give that endpoint earlier timepoints, or a later"
                + " horizon.");
      } else if (!times.add(time)) {
        item.fault(
            "the time " + quote(item.text()) + " is listed twice in \"timepoints\". Remove one.");
      }
    }
    return List.copyOf(times);
  }
}
