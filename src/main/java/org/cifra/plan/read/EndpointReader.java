package org.cifra.plan.read;

import static org.cifra.fault.Fault.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.cifra.fault.Spelling;
import org.cifra.plan.Cause;
import org.cifra.plan.Endpoint;
import org.cifra.plan.Name;
import org.cifra.plan.Population;
import org.cifra.plan.TimeUnit;
import org.cifra.plan.Variable;
import org.jspecify.annotations.Nullable;

/** Reads the endpoints, and joins them to the covariates and populations that they name. */
final class EndpointReader {
  private record NamedPopulation(String name, Population population) {}

  private final @Nullable Variable treatment;
  private final List<Variable> covariates;
  private final List<NamedPopulation> populations;
  private final boolean covariatesUnread;
  private final boolean populationsUnread;
  private final Set<String> ids = new HashSet<>();

  EndpointReader(
      @Nullable Variable treatment,
      List<Variable> covariates,
      Value covariateSection,
      Value populationSection) {
    this.treatment = treatment;
    this.covariates = covariates;
    populations =
        populationSection.entries().stream()
            .map(entry -> new NamedPopulation(entry.key(), population(entry)))
            .toList();
    covariatesUnread = covariateSection.atFault();
    populationsUnread = populationSection.atFault();
  }

  List<Endpoint> read(Value value) {
    if (value.isMapping()) {
      value.fault(
          "\"endpoints\" must be a list. Start each endpoint with a dash, as in: - id: first");
    }
    List<Endpoint> endpoints = value.items().stream().map(this::endpoint).toList();
    if (endpoints.isEmpty()) {
      value.fault("\"endpoints\" is empty. Describe at least one.");
    }
    return endpoints;
  }

  private Endpoint endpoint(Value value) {
    String id =
        value.entries().stream()
            .filter(entry -> entry.key().equals("id"))
            .map(Value::text)
            .findFirst()
            .orElse("");
    String where = id.isEmpty() ? "this endpoint" : "endpoint " + quote(id);
    Keys keys =
        new Keys(
            value,
            where,
            "id",
            "label",
            "population",
            "time",
            "status",
            "censored",
            "causes",
            "primary",
            "timepoints",
            "adjust",
            "strata");
    Value idValue = keys.required("id", "first");
    if (!ids.add(id)) {
      idValue.fault("two endpoints have the id " + quote(id) + ". Give each its own.");
    }
    Map<String, String> owners = new HashMap<>();
    List<String> censored = codes(keys.optional("censored"), "\"censored\"", owners);
    List<Cause> causes =
        causes(keys.required("causes", "{relapse: {codes: 1}, death: {codes: 2}}"), owners);
    Cause first = causes.isEmpty() ? new Cause(1, "", "", List.of()) : causes.get(0);
    return new Endpoint(
        id,
        keys.optional("label").label(id),
        populationsUnread
            ? Population.EVERYONE
            : keys.optional("population")
                .oneOf(populations, NamedPopulation::name, "population")
                .map(NamedPopulation::population)
                .orElse(Population.EVERYONE),
        time(keys.required("time", "{column: days, unit: days}"), where),
        keys.required("status", "event").name(),
        censored,
        causes,
        causes.isEmpty()
            ? first
            : keys.optional("primary").oneOf(causes, Cause::id, "cause").orElse(first),
        timepoints(keys.optional("timepoints")),
        keys.optional("adjust").items().stream().flatMap(item -> covariate(item).stream()).toList(),
        strata(keys.optional("strata")));
  }

  private static Population population(Value value) {
    Keys keys = new Keys(value, "population " + quote(value.key()), "label", "where");
    List<Population.Condition> conditions = new ArrayList<>();
    for (Value entry : keys.optional("where").entries()) {
      List<Value> codes = entry.items();
      if (codes.isEmpty()) {
        entry.fault(
            "column "
                + quote(entry.key())
                + " has no code to select by. List the codes, as in: "
                + entry.key()
                + ": [Y]");
      }
      conditions.add(
          new Population.Condition(
              new Name(entry.key(), entry.place()), codes.stream().map(Value::name).toList()));
    }
    return new Population(keys.optional("label").label(value.key()), List.copyOf(conditions));
  }

  private static Endpoint.Time time(Value value, String where) {
    Keys keys = new Keys(value, "the \"time\" of " + where, "column", "unit", "report");
    TimeUnit unit = keys.required("unit", "days").choice(TimeUnit.values(), TimeUnit.DAYS);
    return new Endpoint.Time(
        keys.required("column", "days").name(),
        unit,
        keys.optional("report").choice(TimeUnit.values(), unit));
  }

  private static List<Cause> causes(Value value, Map<String, String> owners) {
    List<Cause> causes = new ArrayList<>();
    for (Value entry : value.entries()) {
      String where = "cause " + quote(entry.key());
      Keys keys = new Keys(entry, where, "label", "codes");
      Value given = keys.required("codes", "[1]");
      if (given.items().isEmpty()) {
        given.fault(where + " has no code. List the values of the status column that mean it.");
      }
      Cause cause =
          new Cause(
              causes.size() + 1,
              entry.key(),
              keys.optional("label").label(entry.key()),
              codes(given, where, owners));
      if (cause.id().equals("censored")) {
        entry.fault(
            "a cause cannot be called \"censored\". Rename it, or list its codes under the"
                + " endpoint's \"censored\".");
      } else if (causes.stream().anyMatch(other -> other.label().equals(cause.label()))) {
        entry.fault(
            "two causes have the label "
                + quote(cause.label())
                + ". Give each its own, or pool their codes in one cause.");
      }
      causes.add(cause);
    }
    if (causes.isEmpty()) {
      value.fault("\"causes\" is empty. List every way in which the endpoint can occur.");
    }
    return List.copyOf(causes);
  }

  /** Reads status codes, of which each may have only one meaning. */
  private static List<String> codes(Value value, String owner, Map<String, String> owners) {
    List<String> codes = new ArrayList<>();
    for (Value item : value.items()) {
      String earlier = owners.putIfAbsent(item.text(), owner);
      if (earlier != null) {
        item.fault(
            "the code "
                + quote(item.text())
                + " is in both "
                + earlier
                + " and "
                + owner
                + ". Keep it in one.");
      }
      codes.add(item.text());
    }
    return List.copyOf(codes);
  }

  private static List<Double> timepoints(Value value) {
    Set<Double> times = new TreeSet<>();
    for (Value item : value.items()) {
      if (!times.add(
          item.number(
              Double.NaN, t -> t >= 0, "times of 0 or more, as numbers in the report unit"))) {
        item.fault(
            "the time " + quote(item.text()) + " is listed twice in \"timepoints\". Remove one.");
      }
    }
    return List.copyOf(times);
  }

  private List<Variable.Categorical> strata(Value value) {
    List<Variable.Categorical> strata = new ArrayList<>();
    for (Value item : value.items()) {
      Variable variable = covariate(item).orElse(null);
      if (variable instanceof Variable.Categorical categorical) {
        strata.add(categorical);
      } else if (variable != null) {
        item.fault(
            "covariate "
                + quote(item.text())
                + " is numeric, and cannot be in \"strata\". Give it \"levels\" or \"cuts\".");
      }
    }
    return List.copyOf(strata);
  }

  private Optional<Variable> covariate(Value item) {
    if (treatment != null && item.text().equals(treatment.name())) {
      item.fault(
          quote(item.text())
              + " is the treatment, which is in every main model. Remove it from "
              + quote(item.key())
              + ".");
    }
    if (covariatesUnread) {
      return Optional.empty();
    }
    List<String> names = covariates.stream().map(Variable::name).toList();
    if (!names.contains(item.text()) && Spelling.nearest(item.text(), names).isEmpty()) {
      item.fault(
          "unknown covariate "
              + quote(item.text())
              + " in "
              + quote(item.key())
              + ". Declare it under \"covariates\".");
    }
    return item.oneOf(covariates, Variable::name, "covariate");
  }
}
