package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cifra.input.Limits;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Component;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads how one endpoint's time and cause come from the data. */
final class OutcomeReader {
  private final Keys keys;
  private final String where;

  /** What each status code means; it may mean only one thing. */
  private final Map<String, String> owners = new HashMap<>();

  /** What "interim" says of the primary cause's benefit, if it monitors this endpoint. */
  private final Value monitoredBenefit;

  OutcomeReader(Keys keys, String where, Value monitoredBenefit) {
    this.monitoredBenefit = monitoredBenefit;
    this.keys = keys;
    this.where = where;
  }

  Endpoint.Time time() {
    Keys time =
        new Keys(
            keys.required("time", "{column: days, unit: days}"),
            "the \"time\" of " + where,
            "column",
            "unit",
            "from",
            "to",
            "report",
            "elapsed");
    Value elapsed = time.optional("elapsed");
    Value to = time.optional("to");
    if (to.given() && time.optional("column").given()) {
      to.fault("\"time\" has both \"column\" and \"to\", and each is the last contact. Keep one.");
    }
    if (!to.given() && !time.optional("from").given()) {
      if (elapsed.flag()) {
        elapsed.fault(
            "\"elapsed\" is for dates, and this \"time\" has no \"from\". Add that, or remove"
                + " this.");
      }
      TimeUnit unit = time.required("unit", "days").choice(TimeUnit.values(), TimeUnit.DAYS);
      return new Endpoint.Time(
          time.required("column", "days").name(),
          null,
          unit,
          time.optional("report").choice(TimeUnit.values(), unit),
          Endpoint.Counting.DAYS);
    }
    TimeUnit unit = time.optional("unit").choice(TimeUnit.values(), TimeUnit.DAYS);
    if (unit != TimeUnit.DAYS && !elapsed.flag()) {
      time.optional("unit")
          .fault(
              "the time between dates is in days, not "
                  + quote(time.optional("unit").text())
                  + ". Write \"report\" in place of \"unit\".");
    }
    Value last =
        time.optional("column").given() ? time.optional("column") : time.required("to", "LSTALVDT");
    return new Endpoint.Time(
        last.name(),
        time.required("from", "RANDDT").name(),
        TimeUnit.DAYS,
        time.optional("report").choice(TimeUnit.values(), unit),
        elapsed.flag()
            ? Endpoint.Counting.ELAPSED
            : elapsed.given() ? Endpoint.Counting.DAYS : Endpoint.Counting.DAYS_BY_DEFAULT);
  }

  List<String> censored() {
    Value value = keys.optional("censored");
    return codes(keys.optional("status").given() ? value.asTyped() : value, "\"censored\"");
  }

  /** The status column, which is needed as soon as any code has been read. */
  @Nullable Name status(List<Cause> causes) {
    boolean allDerived =
        !causes.isEmpty()
            && causes.stream()
                .flatMap(cause -> cause.components().stream())
                .allMatch(component -> component.occurrence() != null);
    if (owners.isEmpty() && allDerived && keys.optional("status").given()) {
      keys.optional("status").fault("\"status\" has no use, as every cause has \"at\". Remove it.");
    }
    return owners.isEmpty() ? null : keys.required("status", "event").name();
  }

  List<Cause> causes(Value value) {
    List<Cause> causes = new ArrayList<>();
    for (Value entry : value.entries()) {
      Cause cause = cause(entry, causes.size() + 1);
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
      value.fault(
          quote(value.key()) + " is empty. List every way in which the endpoint can occur.");
    } else if (causes.size() > Limits.CAUSES) {
      value.fault(
          "there are "
              + causes.size()
              + " causes, and the limit is "
              + Limits.CAUSES
              + ". Pool the codes of rare ones.");
    }
    return List.copyOf(causes);
  }

  private Cause cause(Value entry, int number) {
    String what = "cause " + quote(entry.key());
    Keys own = new Keys(entry, what, "label", "codes", "at", "when", "any-of", "benefit");
    return new Cause(
        number,
        entry.key(),
        own.optional("label").label(entry.key()),
        benefit(
            own.optional("benefit"),
            keys.optional("primary").given()
                ? keys.optional("primary").text().equals(entry.key())
                : number == 1),
        own.optional("any-of").given()
            ? components(own, what)
            : List.of(component(entry.key(), own, what)));
  }

  private Benefit benefit(Value own, boolean primary) {
    Benefit monitored =
        primary ? monitoredBenefit.choice(Benefit.values(), Benefit.FEWER) : Benefit.FEWER;
    Benefit benefit = own.choice(Benefit.values(), monitored);
    if (primary && monitoredBenefit.given() && benefit != monitored) {
      monitoredBenefit.fault(
          "\"benefit\" is "
              + monitored.keyword()
              + " here, and "
              + benefit.keyword()
              + " in the monitored cause. Correct one of them.");
    }
    return benefit;
  }

  private List<Component> components(Keys cause, String what) {
    Stream.of("codes", "at", "when")
        .map(cause::optional)
        .filter(Value::given)
        .forEach(
            other ->
                other.fault(
                    what
                        + " has "
                        + quote(other.key())
                        + " as well as \"any-of\". Move it into a component."));
    Value anyOf = cause.optional("any-of");
    List<Component> components = new ArrayList<>();
    for (Value entry : anyOf.atMost(Limits.CAUSES, anyOf.entries())) {
      String part = "component " + quote(entry.key());
      Component component =
          component(entry.key(), new Keys(entry, part, "label", "codes", "at", "when"), part);
      if (components.stream().anyMatch(other -> other.label().equals(component.label()))) {
        entry.fault(
            "two components have the label " + quote(component.label()) + ". Give each its own.");
      }
      components.add(component);
    }
    if (components.isEmpty()) {
      anyOf.fault(
          "\"any-of\" is empty. List the components, as in: any-of: {stroke: {at: STRDT}, infarct:"
              + " {at: MIDT}}");
    }
    return List.copyOf(components);
  }

  private Component component(String id, Keys own, String what) {
    String label = own.optional("label").label(id);
    if (own.optional("at").given() || own.optional("when").given()) {
      if (own.optional("codes").given()) {
        own.optional("codes")
            .fault(
                what
                    + " has \"codes\" as well as \"at\" or \"when\". Keep \"codes\" to read it from"
                    + " the status column, or \"at\" if it has a time of its own.");
        return new Component(id, label, List.of(), null);
      }
      return new Component(
          id,
          label,
          List.of(),
          new Occurrence(
              own.required("at", "RELDT").name(), SourceReader.conditions(own.optional("when"))));
    }
    Value given = own.optional("codes").asTyped();
    if (!given.given()) {
      given = own.required("codes", "[1]");
    }
    if (given.items().isEmpty()) {
      given.fault(what + " has no code. List the values of the status column that mean it.");
    }
    return new Component(id, label, codes(given, what), null);
  }

  private List<String> codes(Value value, String owner) {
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
}
