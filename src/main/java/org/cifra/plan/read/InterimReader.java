package org.cifra.plan.read;

import static org.cifra.input.Fault.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cifra.input.Faults;
import org.cifra.plan.Plan;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.interim.Monitored;
import org.cifra.plan.source.Condition;
import org.cifra.plan.text.Name;
import org.cifra.plan.yaml.Keys;
import org.cifra.plan.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Reads {@code interim}, and checks that the rest of the plan lets the open report stay blind. */
final class InterimReader {
  private static final int OVERDUE_DAYS = 180;

  private InterimReader() {}

  static Keys keys(Value value) {
    return new Keys(
        value,
        "\"interim\"",
        "hypothesis",
        "endpoint",
        "cutoff",
        "test",
        "planned-events",
        "earlier-looks",
        "alpha",
        "spending",
        "futility",
        "final",
        "benefit",
        "mask",
        "planned-subjects",
        "overdue-days");
  }

  /** The follow-up is that of the endpoints, and any for adverse events. */
  static Interim read(
      Value value,
      Keys keys,
      Variable.@Nullable Categorical treatment,
      List<Endpoint> followed,
      List<Monitored> monitored) {
    if (treatment == null) {
      value.fault("\"interim\" compares arms, and the plan has no \"treatment\". Add one.");
    }
    Value cutoff = keys.optional("cutoff");
    LocalDate date = cutoff.date();
    followed.stream()
        .filter(endpoint -> cutoff.given() && endpoint.time().from() == null)
        .forEach(
            endpoint ->
                cutoff.fault(
                    "a \"cutoff\" needs dates, and endpoint "
                        + quote(endpoint.id())
                        + " has no \"from\" in its \"time\". Give its dates; or cut the data"
                        + " beforehand, and remove \"cutoff\"."));
    boolean last = keys.optional("final").flag();
    if (last && keys.optional("mask").flag()) {
      keys.optional("mask")
          .fault(
              "the \"final\" analysis gives one ordinary report, which names the arms. Remove"
                  + " \"mask\", or \"final\".");
    }
    return new Interim(
        monitored,
        date,
        treatment == null ? 0 : treatment.levels().size(),
        spending(keys),
        SourceReader.ifGiven(keys.optional("futility"), InterimReader::futility),
        last,
        keys.optional("mask").flag(),
        keys.optional("planned-subjects").count(1, 1_000_000),
        keys.optional("overdue-days").count(1, 36_500).orElse(OVERDUE_DAYS));
  }

  private static Interim.Spending spending(Keys keys) {
    return keys.optional("spending")
        .choice(Interim.Spending.values(), Interim.Spending.OBRIEN_FLEMING);
  }

  private static Interim.Futility futility(Value value) {
    Keys keys = new Keys(value, "\"futility\"", "spending", "power");
    return new Interim.Futility(
        spending(keys),
        keys.required("power", "0.9")
            .number(
                0.9,
                power -> power > 0.5 && power <= 0.9999,
                "the trial's power, above 0.5 and below 1, such as 0.9"));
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
    Stream.ofNullable(plan.safety())
        .flatMap(Safety::columns)
        .filter(readsArms)
        .forEach(
            column ->
                faults.add(
                    column.place(),
                    "\"safety\" sorts its records by "
                        + quote(column.text())
                        + ", which holds the arms, and would show them in the open report. Remove"
                        + " it for an interim look."));
    for (Endpoint endpoint : plan.followed()) {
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
