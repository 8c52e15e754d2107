package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.plan.hypotheses.Testing;
import org.cifra.plan.interim.Monitored;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;

/**
 * Reads what {@code interim} monitors: some hypotheses, or else the primary cause of an endpoint.
 */
record MonitoredReader(Keys keys, List<Endpoint> endpoints, Testing testing) {
  private static final int MOST_LOOKS = 50;

  List<Monitored> read() {
    Value named = keys.optional("hypothesis");
    if (!named.given()) {
      return ofEndpoint().stream().toList();
    }
    Stream.of("endpoint", "test")
        .map(keys::optional)
        .filter(Value::given)
        .forEach(
            other ->
                other.fault(
                    quote(other.key())
                        + " does not go with \"hypothesis\", which says what is tested. Remove"
                        + " it."));
    List<Value> items = named.items();
    if (items.isEmpty()) {
      named.fault("\"hypothesis\" is empty. Name one or more of the plan's \"hypotheses\".");
    }
    List<String> ids = items.stream().map(Value::text).toList();
    return items.stream()
        .flatMap(item -> found(item).map(hypothesis -> of(hypothesis, item, ids)).stream())
        .toList();
  }

  private Optional<Hypothesis> found(Value item) {
    if (testing.hypotheses().isEmpty()) {
      item.fault(
          "the plan has no hypothesis "
              + quote(item.text())
              + " that can be read. Declare it under \"hypotheses\".");
    }
    return item.oneOf(testing.hypotheses(), Hypothesis::id, "hypothesis");
  }

  private Optional<Monitored> ofEndpoint() {
    if (keys.optional("final").flag() && !testing.hypotheses().isEmpty()) {
      keys.optional("final")
          .fault(
              "the \"final\" analysis must know which of the \"hypotheses\" have spent alpha at"
                  + " earlier looks. Name them under \"hypothesis\", in place of \"endpoint\" and"
                  + " \"test\".");
    }
    // The monitored endpoint's cause reads it, if there is an endpoint.
    if (endpoints.isEmpty()) {
      keys.optional("benefit").choice(Benefit.values(), Benefit.FEWER);
    }
    int planned = planned(keys.required("planned-events", "300"));
    List<Integer> looks = looks(keys.optional("earlier-looks"), planned);
    double alpha = alpha(keys.optional("alpha"), 0.025);
    Measure test =
        keys.optional("test").choice(new Measure[] {Measure.GRAY, Measure.LOGRANK}, Measure.GRAY);
    return EndpointReader.namedOrFirst(keys.optional("endpoint"), endpoints)
        .map(
            endpoint ->
                new Monitored(
                    "",
                    endpoint.id(),
                    endpoint.primary().id(),
                    null,
                    test,
                    List.of(1.0),
                    endpoint.primary().benefit(),
                    planned,
                    looks,
                    alpha,
                    keys.optional("earlier-looks").place()));
  }

  private Monitored of(Hypothesis hypothesis, Value named, List<String> ids) {
    String what = "hypothesis " + quote(hypothesis.id());
    if (hypothesis.measure().atATime()) {
      named.fault(
          what
              + " is on a "
              + hypothesis.measure().keyword()
              + ", which cannot be monitored, as events do not measure its information. Monitor one"
              + " on a test or a hazard ratio.");
    } else if (hypothesis.claim() != Hypothesis.Claim.SUPERIORITY && keys.optional("mask").flag()) {
      keys.optional("mask")
          .fault(
              what
                  + " has a \"margin\", whose side would give the reference away. Remove \"mask\","
                  + " and keep the closed report to those who may know the arms.");
    }
    Benefit benefit = hypothesis.cause().benefit();
    if (keys.optional("benefit").choice(Benefit.values(), benefit) != benefit) {
      keys.optional("benefit")
          .fault(
              "\"benefit\" contradicts that of cause "
                  + quote(hypothesis.cause().id())
                  + ", for which "
                  + benefit.keyword()
                  + " events are better. Say it in the cause, and remove it here.");
    }
    Value events = own(keys.required("planned-events", "300"), hypothesis.id(), ids);
    if (!events.given()) {
      events.fault(
          what
              + " has no \"planned-events\". Add it, as in: planned-events: {"
              + hypothesis.id()
              + ": 300}");
    }
    int planned = planned(events);
    Value looks = own(keys.optional("earlier-looks"), hypothesis.id(), ids);
    Value alpha =
        keys.optional("alpha").isMapping()
            ? own(keys.optional("alpha"), hypothesis.id(), ids)
            : keys.optional("alpha");
    if (!alpha.given() && testing.startingLevel(hypothesis) == 0) {
      named.fault(
          what
              + " starts with no alpha under \"testing\", so it has none to spend. Give \"interim\""
              + " the \"alpha\" at which it is monitored.");
    }
    return new Monitored(
        hypothesis.id(),
        hypothesis.endpoint().id(),
        hypothesis.cause().id(),
        hypothesis.arm(),
        hypothesis.measure(),
        hypothesis.margins(),
        benefit,
        planned,
        looks(looks, planned),
        alpha(alpha, testing.startingLevel(hypothesis)),
        looks.place());
  }

  /** A hypothesis's entry, in a key that has one for each. */
  private static Value own(Value all, String id, List<String> ids) {
    if (all.isMapping()) {
      return new Keys(all, quote(all.key()), ids).optional(id);
    }
    if (all.given() && ids.size() > 1) {
      all.fault(
          "with several hypotheses, "
              + quote(all.key())
              + " needs an entry for each, as in: "
              + all.key()
              + ": {"
              + ids.stream().map(one -> one + ": ...").collect(Collectors.joining(", "))
              + "}");
    }
    return all;
  }

  private static int planned(Value value) {
    return value.count(1, Integer.MAX_VALUE).orElse(Integer.MAX_VALUE);
  }

  private static double alpha(Value value, double otherwise) {
    return value.number(
        otherwise,
        a -> a >= 1e-6 && a < 0.5,
        "a one-sided level above 0 and below 0.5, such as 0.025");
  }

  private static List<Integer> looks(Value value, int planned) {
    List<Integer> looks = new ArrayList<>();
    for (Value item : value.items()) {
      int last = looks.isEmpty() ? 0 : looks.get(looks.size() - 1);
      int events = item.count(1, Integer.MAX_VALUE).orElse(last);
      if (events <= last) {
        item.fault(
            "\"earlier-looks\" is out of order: "
                + events
                + " follows "
                + last
                + ". List the events at each look, earliest first.");
      } else if (events >= planned) {
        item.fault(
            "the earlier look at "
                + events
                + " events reached the "
                + planned
                + " of \"planned-events\", so it was the last, and spent all the alpha. Correct one"
                + " of them.");
      }
      looks.add(events);
    }
    if (looks.size() > MOST_LOOKS) {
      value.fault(
          "\"earlier-looks\" has "
              + looks.size()
              + " looks, and the limit is "
              + MOST_LOOKS
              + ". List only those at which the test was made.");
    }
    return List.copyOf(looks);
  }
}
