package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cifra.input.Limits;
import org.cifra.input.Spelling;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads the keys of an endpoint that ask for further methods. */
record FurtherMethodsReader(
    Keys keys,
    CovariateNames names,
    @Nullable Variable treatment,
    List<Variable> adjust,
    List<Variable.Categorical> strata,
    double horizon) {
  static final List<String> KEYS =
      List.of(
          "subgroups",
          "time-varying",
          "time-dependent",
          "landmark",
          "potential-censoring",
          "profiles");

  FurtherMethods read(List<Double> timepoints) {
    List<Variable.Categorical> subgroups = names.categorical(keys.optional("subgroups"));
    if (treatment == null && !subgroups.isEmpty()) {
      keys.optional("subgroups")
          .fault(
              "\"subgroups\" compare the arms, and the plan has no \"treatment\". Add one, or name"
                  + " the covariates in \"adjust\".");
    }
    List<Variable.Onset> timeDependent = names.internal(keys.optional("time-dependent"));
    timeDependent.stream()
        .filter(onset -> adjust.contains(onset.atLandmark()) && keys.optional("landmark").given())
        .forEach(
            onset ->
                keys.optional("time-dependent")
                    .fault(
                        quote(onset.name())
                            + " is in both \"adjust\" and \"time-dependent\". Keep it in one."));
    Value profiles = keys.optional("profiles");
    return new FurtherMethods(
        subgroups,
        keys.optional("time-varying").entries().stream()
            .flatMap(entry -> timeVarying(entry).stream())
            .toList(),
        timeDependent,
        names.onsets(),
        landmark(timepoints),
        SourceReader.ifGiven(
            keys.optional("potential-censoring"),
            value -> new Variable.Numeric("=potential-censoring", value.text(), value.name(), 1)),
        profiles.atMost(Limits.PROFILES, profiles.entries()).stream().map(this::profile).toList());
  }

  private OptionalDouble landmark(List<Double> timepoints) {
    Value value = keys.optional("landmark");
    double time = value.number(Double.NaN, t -> t > 0, "a time above 0, in the report unit");
    if (timepoints.stream().anyMatch(t -> t <= time)) {
      value.fault(
          "the landmark, "
              + value.text()
              + ", is not before every timepoint. Times still count from entry, so give timepoints"
              + " after it.");
    }
    if (time >= horizon) {
      value.fault(
          "the landmark, "
              + value.text()
              + ", is not before the \"horizon\", "
              + Decimals.plain(horizon)
              + ", so nobody is left. Give an earlier one.");
    }
    return Double.isNaN(time) ? OptionalDouble.empty() : OptionalDouble.of(time);
  }

  private Optional<FurtherMethods.TimeVarying> timeVarying(Value entry) {
    Optional<Variable> variable =
        named(
            entry,
            Stream.concat(Stream.ofNullable(treatment), adjust.stream()).toList(),
            "the treatment column or a covariate of \"adjust\"");
    if (variable.filter(Variable::isSpline).isPresent()) {
      entry.fault(
          quote(entry.key())
              + " is a spline, which has no one ratio that could change with time. Remove its"
              + " \"knots\", or this.");
    }
    Keys own =
        new Keys(
            entry, "the time-varying effect of " + quote(entry.key()), "form", "cuts", "knots");
    Value named = own.required("form", "spline");
    FurtherMethods.Shape form =
        named.choice(FurtherMethods.Shape.values(), FurtherMethods.Shape.LINEAR);
    for (String key : List.of("cuts", "knots")) {
      if (own.optional(key).given()
          && !named.atFault()
          && form
              != (key.equals("cuts") ? FurtherMethods.Shape.STEP : FurtherMethods.Shape.SPLINE)) {
        own.optional(key)
            .fault(
                quote(key)
                    + " does not go with the form "
                    + quote(named.text())
                    + ". A step has \"cuts\", and a spline \"knots\".");
      }
    }
    Value given =
        form == FurtherMethods.Shape.STEP ? own.required("cuts", "[2]") : own.optional("knots");
    List<Double> points = new ArrayList<>();
    for (Value item : given.atMost(Limits.KNOTS, given.items())) {
      double last = points.isEmpty() ? -1 : points.get(points.size() - 1);
      points.add(
          item.number(last, t -> t > last && t >= 0, "times in rising order, in the report unit"));
      if (points.get(points.size() - 1) > horizon) {
        item.fault(
            "the time "
                + item.text()
                + " in "
                + quote(given.key())
                + " is after the \"horizon\", "
                + Decimals.plain(horizon)
                + ". Give an earlier one.");
      }
    }
    int least = form == FurtherMethods.Shape.STEP ? 1 : 3;
    if (given.given() && points.size() < least) {
      given.fault(
          quote(given.key()) + " has " + points.size() + " times. Give " + least + " or more.");
    }
    return variable.map(found -> new FurtherMethods.TimeVarying(found, form, List.copyOf(points)));
  }

  private FurtherMethods.CovariateProfile profile(Value entry) {
    Keys own = new Keys(entry, "profile " + quote(entry.key()), "label", "values");
    List<FurtherMethods.Setting> settings = new ArrayList<>();
    for (Value value : own.required("values", "{age: 50}").entries()) {
      named(
              value,
              Stream.concat(adjust.stream(), strata.stream()).toList(),
              "a covariate of \"adjust\" or \"strata\"")
          .ifPresent(
              variable ->
                  settings.add(new FurtherMethods.Setting(variable, setting(variable, value))));
    }
    return new FurtherMethods.CovariateProfile(
        entry.key(), own.optional("label").label(entry.key()), List.copyOf(settings));
  }

  private static double setting(Variable variable, Value value) {
    if (!value.given()) {
      value.fault(
          quote(value.key())
              + " has no value. Give one, or leave it out to average over the subjects.");
    }
    if (!(variable instanceof Variable.Categorical categorical)) {
      return value.number(0, x -> true, "a number");
    }
    if (VariableReader.awaitsLevels(variable)) {
      return 0;
    }
    OptionalDouble number = Decimals.parse(value.text());
    if (!categorical.cuts().isEmpty() && number.isPresent()) {
      return categorical.levelOf(number.getAsDouble());
    }
    return value
        .oneOf(categorical.levels(), Level::code, "level")
        .map(categorical.levels()::indexOf)
        .orElse(0);
  }

  /** The variable that an entry's key names. */
  private Optional<Variable> named(Value entry, List<Variable> allowed, String what) {
    Optional<Variable> found =
        allowed.stream().filter(variable -> variable.name().equals(entry.key())).findFirst();
    if (found.isEmpty()) {
      List<String> valid = allowed.stream().map(Variable::name).toList();
      entry.fault(
          quote(entry.key())
              + " is not "
              + what
              + ". "
              + (valid.isEmpty() ? "Add it there." : Spelling.advice(entry.key(), valid)));
    }
    return found;
  }
}
