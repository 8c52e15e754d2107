package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.text.Keyword;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;

/** Reads {@code design}. */
final class DesignReader {
  private static final List<String> COMMON =
      List.of(
          "label",
          "model",
          "ratio",
          "alpha",
          "power",
          "allocation",
          "correlation",
          "subjects",
          "margin",
          "looks",
          "spending",
          "incidence");
  private static final List<String> FINE_GRAY = List.of("censored");
  private static final List<String> CAUSE_SPECIFIC =
      List.of("hazards", "competing-ratio", "at", "competing", "accrual", "follow-up", "dropout");
  private static final int MOST_SCENARIOS = 100;
  private static final int MOST_LOOKS = 20;

  /** The least step from one look to the next: 0.01, less the error of the arithmetic. */
  private static final double CLOSEST_LOOKS = 0.01 - 1e-12;

  private final Keys design;

  private DesignReader(Value value) {
    design =
        new Keys(
            value,
            "\"design\"",
            "alpha",
            "power",
            "allocation",
            "scenarios",
            "endpoint",
            "unit",
            "simulations");
  }

  static TrialDesign read(Value value, List<Endpoint> endpoints) {
    return new DesignReader(value).read(endpoints);
  }

  private TrialDesign read(List<Endpoint> endpoints) {
    Value listed =
        design.required("scenarios", "{main: {model: fine-gray, ratio: 0.7, incidence: 0.35}}");
    Optional<Endpoint> endpoint =
        EndpointReader.namedOrFirst(design.optional("endpoint"), endpoints);
    Benefit benefit = endpoint.map(found -> found.primary().benefit()).orElse(Benefit.FEWER);
    List<Scenario> scenarios =
        listed.entries().stream().map(entry -> scenario(entry, benefit)).toList();
    if (scenarios.isEmpty() || scenarios.size() > MOST_SCENARIOS) {
      listed.fault(
          "\"scenarios\" has "
              + scenarios.size()
              + " entries. Describe from 1 to "
              + MOST_SCENARIOS
              + ".");
    }

    return new TrialDesign(
        scenarios,
        endpoint.map(Endpoint::id).orElse(""),
        design
            .optional("unit")
            .oneOf(List.of(TimeUnit.values()), Keyword::keyword, "value")
            .or(() -> endpoint.map(found -> found.time().report()))
            .orElse(null),
        design.optional("simulations").count(100, 100_000));
  }

  private Scenario scenario(Value entry, Benefit benefit) {
    String where = "scenario " + quote(entry.key());
    Keys keys =
        new Keys(
            entry,
            where,
            Stream.of(COMMON, FINE_GRAY, CAUSE_SPECIFIC).flatMap(List::stream).toList());
    Value named = keys.required("model", "fine-gray");
    boolean fineGray =
        named.choice(Scenario.Model.values(), Scenario.Model.FINE_GRAY) == Scenario.Model.FINE_GRAY;
    Value ratio = keys.required("ratio", "0.7");
    double margin = margin(keys.optional("margin"), ratio, benefit, where);
    Function<String, Value> shared =
        key -> keys.optional(key).given() ? keys.optional(key) : design.optional(key);
    Scenario.Risks risks = new Scenario.Overall(1, 0);
    if (!named.atFault()) {
      if (fineGray && keys.optional("dropout").given()) {
        keys.optional("dropout")
            .fault(
                "\"dropout\" does not go with the model \"fine-gray\" of "
                    + where
                    + ", which has no scale of time. Remove it, and count the events that it hides"
                    + " in \"censored\".");
      }
      refuse(
          keys,
          fineGray ? CAUSE_SPECIFIC : FINE_GRAY,
          "the model " + quote(named.text()) + " of " + where);
      risks = fineGray ? overall(keys) : causeSpecific(keys, where);
    }
    return new Scenario(
        entry.key(),
        keys.optional("label").label(entry.key()),
        ratio(ratio),
        margin,
        shared
            .apply("alpha")
            .number(
                0.05,
                a -> a >= 1e-10 && a < 0.5,
                "a two-sided level above 0 and below 0.5, such as 0.05"),
        shared
            .apply("power")
            .number(
                0.8, p -> p >= 0.25 && p < 1, "a probability from 0.25 to below 1, such as 0.8"),
        shared
            .apply("allocation")
            .number(
                0.5,
                a -> a >= 0.01 && a <= 0.99,
                "the experimental arm's share, from 0.01 to 0.99: for 2:1, 0.6667"),
        keys.optional("correlation")
            .number(0, r -> Math.abs(r) <= 0.99, "a correlation from -0.99 to 0.99"),
        keys.optional("subjects").count(2, Integer.MAX_VALUE),
        looks(keys, where),
        risks);
  }

  /** The margin, or 1 without one. It must leave the ratio something to show. */
  private static double margin(Value value, Value ratio, Benefit benefit, String where) {
    double margin =
        value.number(
            1, m -> m >= 0.01 && m <= 100, "one hazard ratio from 0.01 to 100, such as 1.3");
    double assumed = ratio(ratio);
    if (value.atFault() || ratio.atFault()) {
      return margin;
    }
    boolean beyond =
        benefit == Benefit.MORE ? assumed < margin && margin < 1 : assumed > margin && margin > 1;
    if (assumed == 1 && margin == 1) {
      ratio.fault(
          where
              + " has a \"ratio\" of 1, which no trial can detect. Give the effect to be shown,"
              + " such as 0.7, or a \"margin\" of non-inferiority, such as 1.3.");
    } else if (assumed == margin || beyond) {
      value.fault(
          where
              + " has a \"ratio\" of "
              + ratio.text()
              + ", which is "
              + (beyond ? "worse than" : "equal to")
              + " its \"margin\" of "
              + value.text()
              + ", so no trial can rule the margin out. Give as \"ratio\" the effect that you"
              + " expect, such as 1, and as \"margin\" the worst that is acceptable.");
    }
    return margin;
  }

  private static Scenario.Looks looks(Keys keys, String where) {
    Value listed = keys.optional("looks");
    List<Value> items = listed.atMost(MOST_LOOKS, listed.itemsWithRepeats());
    List<Double> fractions = new ArrayList<>();
    for (Value item : items) {
      double fraction =
          item.number(
              Double.NaN,
              t -> t >= 0.01 && t <= 0.99,
              "the share of the events at each look before the final one, from 0.01 to 0.99, as in"
                  + " [0.5, 0.75]");
      if (!fractions.isEmpty() && fraction - fractions.get(fractions.size() - 1) < CLOSEST_LOOKS) {
        listed.fault(
            "\"looks\" of "
                + where
                + " has "
                + item.text()
                + " after "
                + items.get(fractions.size() - 1).text()
                + ". Give them in rising order and at least 0.01 apart, as in [0.5, 0.75].");
      }
      fractions.add(fraction);
    }
    Value spending = keys.optional("spending");
    Interim.Spending shape =
        spending.choice(Interim.Spending.values(), Interim.Spending.OBRIEN_FLEMING);
    if (spending.given() && items.isEmpty() && !listed.atFault()) {
      spending.fault(
          where
              + " has \"spending\" but no \"looks\" to spend the level at. Add them, as in looks:"
              + " [0.5, 0.75], or remove it.");
    }
    return new Scenario.Looks(List.copyOf(fractions), shape);
  }

  private static Scenario.Risks overall(Keys keys) {
    Value incidence = keys.required("incidence", "0.35");
    if (incidence.items().size() > 1) {
      incidence.fault(
          "a Fine-Gray scenario takes one \"incidence\", that of both arms together. Give one"
              + " number, such as 0.35.");
    }
    return new Scenario.Overall(
        incidence.number(0.5, f -> f > 0 && f <= 1, "a share above 0 and up to 1, such as 0.35"),
        keys.optional("censored")
            .number(0, c -> c >= 0 && c <= 0.999, "a share from 0 to below 1"));
  }

  private static Scenario.Risks causeSpecific(Keys keys, String where) {
    Value accrual = keys.optional("accrual");
    Value followUp = keys.optional("follow-up");
    Scenario.Schedule schedule =
        new Scenario.Schedule(
            accrual.number(0, t -> t >= 0, "a time of 0 or more"),
            followUp.number(
                accrual.given() ? 0 : Double.POSITIVE_INFINITY, t -> t >= 0, "a time of 0 or more"),
            keys.optional("dropout")
                .number(
                    0,
                    h -> h >= 0 && h <= 1000,
                    "one hazard of loss to follow-up, from 0 to 1000, such as 0.05"));
    if (schedule.accrual() + schedule.followUp() == 0
        && !accrual.atFault()
        && !followUp.atFault()) {
      (followUp.given() ? followUp : accrual)
          .fault(
              where
                  + " follows nobody for any time. Give \"accrual\" or \"follow-up\" above 0, or"
                  + " neither.");
    }
    if (!keys.optional("incidence").given()) {
      refuse(keys, List.of("at", "competing"), where + ", which has no \"incidence\"");
      List<Double> hazards =
          pair(
              keys.required("hazards", "[0.10, 0.05]"),
              h -> h >= 0,
              "two hazards, of the cause and of the competing causes in the reference arm");
      if (hazards.get(0) == 0) {
        keys.optional("hazards")
            .fault("the first of \"hazards\" is 0, so the cause never happens. Give its hazard.");
      }
      return new Scenario.Hazards(
          hazards.get(0),
          hazards.get(1),
          keys.optional("competing-ratio").given() ? ratio(keys.optional("competing-ratio")) : 1,
          schedule);
    }
    refuse(keys, List.of("hazards", "competing-ratio"), "the \"incidence\" of " + where);
    String shares = "two shares below 1, as [reference, experimental]";
    List<Double> interest = pair(keys.optional("incidence"), f -> f > 0 && f < 1, shares);
    List<Double> competing =
        pair(keys.required("competing", "[0.12, 0.12]"), f -> f >= 0 && f < 1, shares);
    if (interest.get(0) + competing.get(0) >= 1 || interest.get(1) + competing.get(1) >= 1) {
      keys.optional("competing")
          .fault(
              "\"incidence\" and \"competing\" of "
                  + where
                  + " add up to 1 or more in an arm. Give those at an earlier time.");
    }
    return new Scenario.Incidences(
        keys.required("at", "5").number(1, t -> t > 0, "a time above 0"),
        interest,
        competing,
        schedule);
  }

  private static double ratio(Value value) {
    return value.number(0.5, r -> r >= 0.01 && r <= 100, "a hazard ratio from 0.01 to 100");
  }

  private static List<Double> pair(Value value, DoublePredicate allowed, String remedy) {
    List<Value> items = value.itemsWithRepeats();
    if (items.size() != 2) {
      value.fault(
          quote(value.key())
              + " has "
              + items.size()
              + (items.size() == 1 ? " value" : " values")
              + ". Give "
              + remedy
              + ".");
      return List.of(1e-9, 1e-9);
    }
    return items.stream().map(item -> item.number(1e-9, allowed, remedy)).toList();
  }

  /** A key that would be ignored is a fault. */
  private static void refuse(Keys keys, List<String> unused, String why) {
    unused.stream()
        .map(keys::optional)
        .filter(Value::given)
        .forEach(
            value -> value.fault(quote(value.key()) + " does not go with " + why + ". Remove it."));
  }
}
