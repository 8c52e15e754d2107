package org.cifra.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.plan.design.TrialDesign;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.hypotheses.Testing;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.interim.Mask;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.source.InputFile;
import org.cifra.plan.text.Name;
import org.jspecify.annotations.Nullable;

/**
 * A checked statistical analysis plan.
 *
 * @param file the plan's own file
 * @param text the plan as given; if masked, without what would tell the arms apart
 * @param data null before there are any
 * @param subject the column of ids, if there is one
 * @param covariates those known at baseline; endpoints hold the internal ones that they use
 * @param treatment null for a study of one cohort
 * @param monitoring null unless this is a look at a monitored trial, or its final analysis
 * @param mask not null if this is the masked form of a plan, whose arms are letters
 * @param shells whether only the empty tables and figures are wanted
 */
public record Plan(
    InputFile file,
    String text,
    Study study,
    @Nullable DataSource data,
    @Nullable Name subject,
    Variable.@Nullable Categorical treatment,
    List<Variable> covariates,
    List<Endpoint> endpoints,
    @Nullable Safety safety,
    Testing testing,
    Methods methods,
    List<AnalysisName> skipped,
    @Nullable TrialDesign design,
    @Nullable Interim monitoring,
    HouseStyle style,
    @Nullable Mask mask,
    boolean shells) {
  /** What the title page says; a text is empty if the plan leaves it out. */
  public record Study(
      String id,
      String title,
      String sponsor,
      String planVersion,
      @Nullable LocalDate date,
      List<String> commentary) {}

  /** The treatment, if there is one, and every covariate. */
  public List<Variable> variables() {
    return withTreatment(covariates);
  }

  /** The treatment, if there is one, and then these covariates. */
  public List<Variable> withTreatment(List<Variable> others) {
    return Stream.concat(Stream.ofNullable(treatment), others.stream()).toList();
  }

  /** Every column from which arms are read. */
  public List<Name> armColumns() {
    return Stream.concat(
            Stream.ofNullable(treatment).map(Variable::column),
            followed().stream()
                .map(endpoint -> endpoint.estimand().treatmentColumn())
                .filter(Objects::nonNull))
        .toList();
  }

  /** Those that are tested. An interim look tests none, since each would spend the whole alpha. */
  public Testing tested() {
    return interim() == null ? testing : testing.none();
  }

  /** The look, if it gives an open and a closed report. */
  public @Nullable Interim interim() {
    return monitoring == null || monitoring.last() ? null : monitoring;
  }

  /** The endpoints, and then the follow-up for adverse events. */
  public List<Endpoint> followed() {
    return Stream.concat(endpoints.stream(), Stream.ofNullable(safety).map(Safety::followUp))
        .toList();
  }

  public boolean masked() {
    return mask != null;
  }

  /** A name or a code from the user's files, as a report may show it. */
  public String shown(String name) {
    return mask == null ? name : mask.hide(name);
  }

  public Optional<LocalDate> cutoff() {
    return Optional.ofNullable(monitoring).map(Interim::cutoff);
  }

  /** The plan of one cohort, which knows of no arms. */
  public Plan pooled() {
    return new Plan(
        file,
        text,
        study,
        data,
        subject,
        null,
        covariates,
        endpoints,
        safety,
        testing.none(),
        methods,
        skipped,
        null,
        monitoring,
        style,
        null,
        shells);
  }
}
