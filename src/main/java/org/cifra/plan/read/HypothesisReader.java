package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cifra.input.Limits;
import org.cifra.input.Spelling;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.plan.hypotheses.Testing;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads {@code hypotheses} and {@code testing}. */
record HypothesisReader(Variable.@Nullable Categorical treatment, List<Endpoint> endpoints) {
  /** Shares such as thirds are typed rounded. */
  private static final double ROUNDING = 1e-9;

  Testing read(Value all, Value rules) {
    Keys keys = new Keys(rules, "\"testing\"", "alpha", "method");
    List<Value> entries = all.atMost(Limits.HYPOTHESES, all.entries());
    if (entries.isEmpty() && rules.given() && !all.atFault()) {
      rules.fault("\"testing\" has nothing to test. Add \"hypotheses\", or remove it.");
    }
    if (!entries.isEmpty() && treatment == null) {
      all.fault("\"hypotheses\" compare arms, and the plan has no \"treatment\". Add one.");
    }
    List<String> ids = entries.stream().map(Value::key).toList();
    Testing testing =
        new Testing(
            entries.stream().flatMap(entry -> hypothesis(entry, ids).stream()).toList(),
            keys.optional("alpha")
                .number(
                    0.025,
                    a -> a > 0 && a < 0.5,
                    "a one-sided level above 0 and below 0.5, such as 0.025"),
            keys.optional("method").choice(Testing.Procedure.values(), Testing.Procedure.SEQUENCE),
            all.place());
    double total = Arrays.stream(testing.weights()).sum();
    if (total > 1 + ROUNDING) {
      all.fault(
          "the \"weight\" of the hypotheses adds up to "
              + shown(total)
              + ", which would spend more than alpha. Give shares that add up to 1 at most.");
    } else if (total == 0
        && testing.procedure() == Testing.Procedure.GRAPH
        && testing.hypotheses().size() == entries.size()) {
      keys.optional("method")
          .fault(
              "no hypothesis has a \"weight\", so the graph has no alpha to start from. Give the"
                  + " first ones their shares, as in: weight: 1");
    }
    return testing;
  }

  private static String shown(double sum) {
    return Decimals.plain(Math.rint(sum * 1e9) / 1e9);
  }

  private Optional<Hypothesis> hypothesis(Value entry, List<String> ids) {
    String what = "hypothesis " + quote(entry.key());
    Keys keys =
        new Keys(
            entry,
            what,
            "label",
            "endpoint",
            "cause",
            "arm",
            "measure",
            "at",
            "margin",
            "weight",
            "passes-to");
    Optional<Endpoint> endpoint =
        endpoints.isEmpty() && !keys.optional("endpoint").given()
            ? Optional.empty()
            : keys.required("endpoint", "first").oneOf(endpoints, Endpoint::id, "endpoint");
    Optional<Measure> measure =
        keys.required("measure", "gray")
            .oneOf(List.of(Measure.values()), Measure::keyword, "measure");
    Optional<Level> arm = arm(keys, what);
    if (endpoint.isEmpty() || measure.isEmpty() || arm.isEmpty()) {
      return Optional.empty();
    }
    Cause cause =
        keys.optional("cause")
            .oneOf(endpoint.get().causes(), Cause::id, "cause")
            .orElse(endpoint.get().primary());
    return Optional.of(
        new Hypothesis(
            entry.key(),
            keys.optional("label").label(""),
            endpoint.get(),
            cause,
            arm.get(),
            measure.get(),
            time(keys, measure.get(), endpoint.get()),
            new MarginReader(keys.optional("margin"), measure.get(), cause).read(),
            keys.optional("weight")
                .number(0, HypothesisReader::isShare, "a share of alpha from 0 to 1"),
            passes(keys.optional("passes-to"), entry.key(), ids)));
  }

  private static boolean isShare(double share) {
    return share >= 0 && share <= 1;
  }

  private Optional<Level> arm(Keys keys, String what) {
    if (treatment == null || treatment.levels().size() < 2) {
      return Optional.empty();
    }
    Value value = keys.optional("arm");
    List<Level> compared = treatment.compared();
    String choices = Spelling.list(compared.stream().map(Level::code).toList());
    if (!value.given() && compared.size() > 1) {
      value.fault(
          what
              + " needs \"arm\", as there are more than two. Name the one that is compared with the"
              + " reference: one of "
              + choices
              + ".");
    } else if (value.text().equals(treatment.reference().code())) {
      value.fault(
          quote(value.text())
              + " is the reference, with which the \"arm\" is compared. Use one of: "
              + choices
              + ".");
    }
    return value.given() ? value.oneOf(compared, Level::code, "arm") : Optional.of(compared.get(0));
  }

  private static OptionalDouble time(Keys keys, Measure measure, Endpoint endpoint) {
    if (!measure.atATime()) {
      if (keys.optional("at").given()) {
        keys.optional("at")
            .fault(
                "\"at\" does not go with the measure "
                    + quote(measure.keyword())
                    + ", which covers all of follow-up. Remove it; to end follow-up sooner, give"
                    + " the endpoint a \"horizon\".");
      }
      return OptionalDouble.empty();
    }
    Value value = keys.required("at", "12");
    double start = endpoint.further().landmark().orElse(0);
    double time =
        value.number(
            Double.NaN,
            t -> t > start,
            "a time after " + Decimals.plain(start) + ", in " + endpoint.time().report().keyword());
    if (time > endpoint.estimand().end()) {
      value.fault(
          "the time "
              + value.text()
              + " in \"at\" is after the \"horizon\" of endpoint "
              + quote(endpoint.id())
              + ", "
              + Decimals.plain(endpoint.estimand().end())
              + ". Give an earlier one.");
    }
    return OptionalDouble.of(time);
  }

  private static List<Hypothesis.Pass> passes(Value value, String own, List<String> ids) {
    List<Hypothesis.Pass> passes = new ArrayList<>();
    for (Value entry : value.entries()) {
      if (entry.key().equals(own)) {
        entry.fault(
            "hypothesis "
                + quote(own)
                + " cannot pass alpha to itself. Name another in \"passes-to\".");
      } else if (!ids.contains(entry.key())) {
        entry.fault(
            "unknown hypothesis "
                + quote(entry.key())
                + " in \"passes-to\". "
                + Spelling.advice(entry.key(), ids));
      } else if (!entry.given()) {
        entry.fault(
            quote(entry.key())
                + " has no share in \"passes-to\". Give one, as in: "
                + entry.key()
                + ": 1");
      }
      passes.add(
          new Hypothesis.Pass(
              entry.key(), entry.number(0, HypothesisReader::isShare, "a share from 0 to 1")));
    }
    double total = passes.stream().mapToDouble(Hypothesis.Pass::share).sum();
    if (total > 1 + ROUNDING) {
      value.fault(
          "the shares in \"passes-to\" add up to "
              + shown(total)
              + ", which would hand on more alpha than there is. Give shares that add up to 1 at"
              + " most.");
    }
    return List.copyOf(passes);
  }
}
