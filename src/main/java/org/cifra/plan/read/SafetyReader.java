package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cifra.input.Limits;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.CohortDesign;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Estimand;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Standing;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.Name;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads {@code safety}. */
final class SafetyReader {
  private static final String WHERE = "\"safety\"";
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "label",
                  "file",
                  "where",
                  "population",
                  "treatment-column",
                  "time",
                  "horizon",
                  "onset",
                  "system",
                  "term",
                  "competing",
                  "status",
                  "censored",
                  "sets",
                  "at",
                  "at-least",
                  "commentary"),
              SourceReader.OPTIONS.stream())
          .toList();

  private SafetyReader() {}

  /** Null if it names no file. */
  static @Nullable Safety read(Value value, EndpointReader endpoints, boolean hasArms) {
    Keys keys = new Keys(value, WHERE, KEYS);
    keys.required("file", "adae.xpt");
    DataSource source = endpoints.source(keys);
    Endpoint followUp = followUp(keys, endpoints, hasArms);
    Value at = keys.optional("at");
    double time = at.number(Double.NaN, t -> t > 0, "a time above 0, in the report unit");
    if (time > followUp.estimand().end()) {
      at.fault(
          "the time "
              + at.text()
              + " in \"at\" is after the \"horizon\", "
              + Decimals.plain(followUp.estimand().end())
              + ". Give an earlier one.");
    }
    Value sets = keys.optional("sets");
    Name onset = keys.required("onset", "ASTDT").name();
    Name term = keys.required("term", "AEDECOD").name();
    List<Safety.EventSet> named =
        sets.atMost(Limits.CAUSES, sets.entries()).stream().map(SafetyReader::set).toList();
    double atLeast =
        keys.optional("at-least")
            .number(
                0.05, share -> share >= 0 && share < 1, "an incidence as a fraction, such as 0.05");
    return source == null
        ? null
        : new Safety(
            followUp,
            source,
            SourceReader.conditions(keys.optional("where")),
            onset,
            SourceReader.ifGiven(keys.optional("system"), Value::name),
            term,
            named,
            Double.isNaN(time) ? followUp.estimand().horizon() : OptionalDouble.of(time),
            atLeast);
  }

  private static Endpoint followUp(Keys keys, EndpointReader endpoints, boolean hasArms) {
    OutcomeReader outcome = new OutcomeReader(keys, WHERE, keys.optional("benefit"));
    List<String> censored = outcome.censored();
    List<Cause> causes =
        outcome.causes(keys.required("competing", "{death: {at: LSTALVDT, when: {DTHFL: Y}}}"));
    Cause first = causes.isEmpty() ? new Cause(1, "", "", Benefit.FEWER, List.of()) : causes.get(0);
    Estimand estimand = new EstimandReader(keys, causes, first).read(hasArms);
    // The time of the incidences is one that a change of unit must not miss.
    List<Double> marks = Decimals.parse(keys.optional("at").text()).stream().boxed().toList();
    return new Endpoint(
        Safety.ID,
        keys.optional("label").label("Adverse events"),
        endpoints.population(keys),
        null,
        List.of(),
        outcome.time(),
        outcome.status(causes),
        censored,
        causes,
        first,
        marks,
        List.of(),
        List.of(),
        FurtherMethods.NONE,
        DependenceReader.read(keys, censored, hasArms),
        estimand,
        CohortDesign.SIMPLE,
        new Standing(null, null, keys.optional("commentary").paragraphs()));
  }

  private static Safety.EventSet set(Value entry) {
    Keys keys = new Keys(entry, "set " + quote(entry.key()), "label", "where");
    return new Safety.EventSet(
        entry.key(),
        keys.optional("label").label(entry.key()),
        SourceReader.conditions(keys.required("where", "{AESER: Y}")));
  }
}
