package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cifra.input.Faults;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.source.Condition;
import org.cifra.plan.text.Name;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads {@code interim}, and checks that the rest of the plan lets the open report stay blind. */
final class InterimReader {
  private static final int OVERDUE_DAYS = 180;
  private static final int MOST_LOOKS = 50;

  private InterimReader() {}

  static Interim read(
      Value value, Variable.@Nullable Categorical treatment, List<Endpoint> endpoints) {
    Keys keys =
        new Keys(
            value,
            "\"interim\"",
            "endpoint",
            "cutoff",
            "test",
            "planned-events",
            "earlier-looks",
            "alpha",
            "spending",
            "benefit",
            "mask",
            "planned-subjects",
            "overdue-days");
    int planned =
        keys.required("planned-events", "300")
            .count(1, Integer.MAX_VALUE)
            .orElse(Integer.MAX_VALUE);
    if (treatment == null) {
      value.fault("\"interim\" compares arms, and the plan has no \"treatment\". Add one.");
    }
    Value cutoff = keys.optional("cutoff");
    LocalDate date = cutoff.date();
    endpoints.stream()
        .filter(endpoint -> cutoff.given() && endpoint.time().from() == null)
        .forEach(
            endpoint ->
                cutoff.fault(
                    "a \"cutoff\" needs dates, and endpoint "
                        + quote(endpoint.id())
                        + " has no \"from\" in its \"time\". Give its dates; or cut the data"
                        + " beforehand, and remove \"cutoff\"."));
    Optional<Endpoint> monitored =
        EndpointReader.namedOrFirst(keys.optional("endpoint"), endpoints);
    return new Interim(
        monitored.map(Endpoint::id).orElse(""),
        date,
        keys.optional("test").choice(Interim.Test.values(), Interim.Test.GRAY),
        planned,
        treatment == null ? 0 : treatment.levels().size(),
        looks(keys.optional("earlier-looks"), planned),
        keys.optional("alpha")
            .number(
                0.025,
                a -> a >= 1e-6 && a < 0.5,
                "a one-sided level above 0 and below 0.5, such as 0.025"),
        keys.optional("spending")
            .choice(Interim.Spending.values(), Interim.Spending.OBRIEN_FLEMING),
        benefit(keys.optional("benefit"), monitored),
        keys.optional("mask").flag(),
        keys.optional("planned-subjects").count(1, 1_000_000),
        keys.optional("overdue-days").count(1, 36_500).orElse(OVERDUE_DAYS),
        keys.optional("earlier-looks").place());
  }

  private static Benefit benefit(Value value, Optional<Endpoint> monitored) {
    Benefit ofCause = monitored.map(endpoint -> endpoint.primary().benefit()).orElse(Benefit.FEWER);
    Benefit benefit = value.choice(Benefit.values(), ofCause);
    if (ofCause == Benefit.MORE && benefit == Benefit.FEWER) {
      value.fault(
          "\"benefit\" is fewer here, and more in the monitored cause. Correct one of them.");
    }
    return benefit;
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

  /**
   * Notes whatever else in the plan reads the arms, and so would carry them into the open report.
   */
  static void checkBlind(Plan plan, Faults faults) {
    Variable.Categorical treatment = plan.treatment();
    if (plan.interim() == null || treatment == null) {
      return;
    }
    Predicate<Name> readsArms =
        column ->
            plan.armColumns().stream()
                .anyMatch(arms -> arms.text().equalsIgnoreCase(column.text()));
    plan.covariates().stream()
        .filter(covariate -> readsArms.test(covariate.column()))
        .forEach(
            covariate ->
                faults.add(
                    covariate.column().place(),
                    "covariate "
                        + quote(covariate.name())
                        + " is the treatment's column, and would show the arms in the open report."
                        + " Remove it for an interim look."));
    for (Endpoint endpoint : plan.endpoints()) {
      List<Condition> conditions = new ArrayList<>(endpoint.population().conditions());
      conditions.addAll(endpoint.where());
      endpoint.occurrences().forEach(occurrence -> conditions.addAll(occurrence.when()));
      for (Condition condition : conditions) {
        if (readsArms.test(condition.column())
            && !treatment.levels().stream()
                .flatMap(arm -> arm.inData().stream())
                .allMatch(
                    code -> condition.codeTexts().stream().anyMatch(code::equalsIgnoreCase))) {
          faults.add(
              condition.column().place(),
              "endpoint "
                  + quote(endpoint.id())
                  + " selects some of the arms by "
                  + quote(condition.column().text())
                  + ", so its pooled counts would depend on who got which. For an interim look,"
                  + " list every arm here, or remove the endpoint.");
        }
      }
    }
  }
}
