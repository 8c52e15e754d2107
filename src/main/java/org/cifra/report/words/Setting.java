package org.cifra.report.words;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.TimeUnit;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Display;
import org.jspecify.annotations.Nullable;

/**
 * What every macro knows besides its own facts.
 *
 * @param endpoint null for words of the report as a whole
 * @param shown makes a {@link Verbatim} text fit for the report's readers
 */
public record Setting(
    StudyFacts study, @Nullable EndpointFacts endpoint, UnaryOperator<String> shown) {
  /**
   * The variable {@code study}.
   *
   * @param level of the confidence intervals, such as "95%"
   * @param arms the reference first; none for one cohort
   * @param competing whether any endpoint has competing causes
   * @param lateEntry whether any has that
   * @param robust whether any has clusters or weights
   */
  public record StudyFacts(
      boolean masked,
      boolean shells,
      String level,
      String alpha,
      List<Level> arms,
      boolean competing,
      boolean severalEndpoints,
      boolean interim,
      boolean monitored,
      boolean lateEntry,
      boolean robust,
      Optional<String> cutoff) {}

  /** The variable {@code endpoint}. */
  public record EndpointFacts(
      String label,
      String population,
      boolean competing,
      Cause primary,
      TimeUnit unit,
      boolean timesPlanned,
      List<Variable> adjust,
      List<Variable.Categorical> strata,
      Optional<Double> landmark,
      Optional<Double> horizon,
      boolean endsFollowUp,
      boolean lateEntry,
      boolean clustered,
      boolean weighted,
      boolean robust) {}

  /** For a document that is of no trial. */
  public static final Setting NONE =
      new Setting(
          new StudyFacts(
              false,
              false,
              "",
              "",
              List.of(),
              false,
              false,
              false,
              false,
              false,
              false,
              Optional.empty()),
          null,
          text -> text);

  public static Setting of(Plan plan) {
    double level = plan.methods().confidence();
    return new Setting(
        new StudyFacts(
            plan.masked(),
            plan.shells(),
            Display.level(level),
            BigDecimal.ONE.subtract(BigDecimal.valueOf(level)).toPlainString(),
            plan.treatment() == null ? List.of() : plan.treatment().levels(),
            plan.endpoints().stream().anyMatch(Endpoint::hasCompetingCauses),
            plan.followed().size() > 1,
            plan.interim() != null,
            plan.monitoring() != null,
            plan.endpoints().stream().anyMatch(one -> one.design().entry() != null),
            plan.endpoints().stream().anyMatch(one -> one.design().robust()),
            plan.cutoff().map(LocalDate::toString)),
        null,
        plan::shown);
  }

  public Setting within(Endpoint one) {
    return new Setting(
        study,
        new EndpointFacts(
            one.label(),
            one.population().label(),
            one.hasCompetingCauses(),
            one.primary(),
            one.time().report(),
            !one.timepoints().isEmpty(),
            one.adjust(),
            one.strata(),
            one.further().landmark().stream().boxed().findFirst(),
            one.estimand().horizon().stream().boxed().findFirst(),
            one.estimand().endsFollowUp(),
            one.design().entry() != null,
            one.design().cluster() != null,
            one.design().weights() != null,
            one.design().robust()),
        shown);
  }
}
