package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cifra.input.Limits;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Population;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads the endpoints, and joins them to the covariates and populations that they name. */
final class EndpointReader {
  private record NamedPopulation(String name, Population population) {}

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
              List.of("dependence", "informative"),
              SourceReader.OPTIONS)
          .flatMap(List::stream)
          .toList();

  private final Path file;
  private final boolean hasSubject;
  private final @Nullable Variable treatment;
  private final List<Variable> covariates;
  private final List<NamedPopulation> populations;
  private final boolean covariatesUnread;
  private final boolean populationsUnread;
  private final Set<String> ids = new HashSet<>();

  EndpointReader(
      Keys plan,
      Path file,
      boolean hasSubject,
      @Nullable Variable treatment,
      List<Variable> covariates) {
    Value populationSection = plan.optional("populations");
    this.file = file;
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
    List<Endpoint> endpoints =
        value.atMost(Limits.ENDPOINTS, value.items()).stream().map(this::endpoint).toList();
    if (endpoints.isEmpty() && value.given()) {
      value.fault("\"endpoints\" is empty. Describe at least one.");
    }
    return endpoints;
  }

  static Optional<Endpoint> namedOrFirst(Value value, List<Endpoint> endpoints) {
    return value
        .oneOf(endpoints, Endpoint::id, "endpoint")
        .or(() -> endpoints.stream().findFirst());
  }

  private Endpoint endpoint(Value value) {
    String id =
        value.entries().stream()
            .filter(entry -> entry.key().equals("id"))
            .map(Value::text)
            .findFirst()
            .orElse("");
    String where = id.isEmpty() ? "this endpoint" : "endpoint " + quote(id);
    Keys keys = new Keys(value, where, KEYS);
    Value idValue = keys.required("id", "first");
    if (!ids.add(id)) {
      idValue.fault("two endpoints have the id " + quote(id) + ". Give each its own.");
    }
    OutcomeReader outcome = new OutcomeReader(keys, where);
    List<String> censored = outcome.censored();
    List<Cause> causes = outcome.causes();
    Cause first = causes.isEmpty() ? new Cause(1, "", "", List.of(), null) : causes.get(0);
    CovariateNames names =
        new CovariateNames(
            treatment, covariates, covariatesUnread, keys.optional("landmark").given());
    List<Variable> adjust = names.fixed(keys.optional("adjust"));
    List<Variable.Categorical> strata = names.categorical(keys.optional("strata"));
    List<Double> timepoints = timepoints(keys.optional("timepoints"));
    return new Endpoint(
        id,
        keys.optional("label").label(id),
        populationsUnread
            ? Population.EVERYONE
            : keys.optional("population")
                .oneOf(populations, NamedPopulation::name, "population")
                .map(NamedPopulation::population)
                .orElse(Population.EVERYONE),
        source(keys),
        SourceReader.conditions(keys.optional("where")),
        outcome.time(),
        outcome.status(causes),
        censored,
        causes,
        causes.isEmpty()
            ? first
            : keys.optional("primary").oneOf(causes, Cause::id, "cause").orElse(first),
        timepoints,
        adjust,
        strata,
        new FurtherMethodsReader(keys, names, treatment, adjust, strata).read(timepoints),
        DependenceReader.read(keys, censored, treatment != null));
  }

  private static Population population(Value value) {
    Keys keys = new Keys(value, "population " + quote(value.key()), "label", "where");
    return new Population(
        keys.optional("label").label(value.key()), SourceReader.conditions(keys.optional("where")));
  }

  private @Nullable DataSource source(Keys keys) {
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

  private static List<Double> timepoints(Value value) {
    Set<Double> times = new TreeSet<>();
    for (Value item : value.atMost(Limits.TIMEPOINTS, value.items())) {
      if (!times.add(
          item.number(
              Double.NaN, t -> t >= 0, "times of 0 or more, as numbers in the report unit"))) {
        item.fault(
            "the time " + quote(item.text()) + " is listed twice in \"timepoints\". Remove one.");
      }
    }
    return List.copyOf(times);
  }
}
