package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cifra.input.Limits;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Component;
import org.cifra.plan.endpoint.Estimand;
import org.cifra.plan.endpoint.IntercurrentEvent;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;

/** Reads an endpoint's horizon, its intercurrent events and its own column of arms. */
record EstimandReader(Keys keys, List<Cause> causes, Cause primary) {
  static final List<String> KEYS = List.of("treatment-column", "horizon", "intercurrent");

  Estimand read(boolean hasArms) {
    Value column = keys.optional("treatment-column");
    if (column.given() && !hasArms) {
      column.fault(
          "\"treatment-column\" holds arms, and the plan has no \"treatment\". Add one, or remove"
              + " this.");
    }
    double horizon =
        keys.optional("horizon")
            .number(Double.NaN, t -> t > 0, "a time above 0, in the report unit");
    Value all = keys.optional("intercurrent");
    List<IntercurrentEvent> events = new ArrayList<>();
    all.atMost(Limits.CAUSES, all.entries()).forEach(entry -> events.add(event(entry, events)));
    return new Estimand(
        SourceReader.ifGiven(column, Value::name),
        Double.isNaN(horizon) ? OptionalDouble.empty() : OptionalDouble.of(horizon),
        List.copyOf(events));
  }

  /** The plan's causes, and then the intercurrent events that compete with them. */
  List<Cause> allCauses(Estimand estimand) {
    List<Cause> all = new ArrayList<>(causes);
    estimand
        .under(IntercurrentEvent.Strategy.WHILE_ON_TREATMENT)
        .forEach(
            event ->
                all.add(
                    new Cause(
                        all.size() + 1, event.id(), event.label(), Benefit.FEWER, List.of())));
    return List.copyOf(all);
  }

  private IntercurrentEvent event(Value entry, List<IntercurrentEvent> earlier) {
    String what = "intercurrent event " + quote(entry.key());
    Keys own = new Keys(entry, what, "label", "at", "when", "plus", "strategy");
    Value strategy = own.required("strategy", "treatment-policy");
    IntercurrentEvent event =
        new IntercurrentEvent(
            entry.key(),
            own.optional("label").label(entry.key()),
            new Occurrence(
                own.required("at", "TRTDISDT").name(),
                SourceReader.conditions(own.optional("when"))),
            own.optional("plus")
                .number(
                    0,
                    t -> t >= 0,
                    "a time of 0 or more: days with dates, or else in the unit of the data"),
            strategy.choice(
                IntercurrentEvent.Strategy.values(), IntercurrentEvent.Strategy.TREATMENT_POLICY));
    if (event.strategy() == IntercurrentEvent.Strategy.COMPOSITE
        && primary.benefit() == Benefit.MORE) {
      strategy.fault(
          "the strategy \"composite\" would count "
              + what
              + " as "
              + quote(primary.id())
              + ", which has \"benefit: more\", and so as a success. Use \"while-on-treatment\","
              + " under which it competes.");
    }
    Stream<String> ids =
        Stream.concat(
            causes.stream().map(Cause::id), primary.components().stream().map(Component::id));
    if (Stream.concat(ids, Stream.of("censored")).anyMatch(event.id()::equals)) {
      entry.fault(what + " has the name of a cause, a component or censoring. Give it its own.");
    }
    if (Stream.of(
            causes.stream().map(Cause::label),
            primary.components().stream().map(Component::label),
            earlier.stream().map(IntercurrentEvent::label))
        .flatMap(labels -> labels)
        .anyMatch(event.label()::equals)) {
      entry.fault(
          what + " has the label " + quote(event.label()) + " of another event. Give it its own.");
    }
    return event;
  }
}
