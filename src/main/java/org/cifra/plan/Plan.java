package org.cifra.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A checked statistical analysis plan.
 *
 * @param file the plan's own file
 * @param text the plan as given
 * @param subject the column of ids, if there is one
 * @param covariates those known at baseline; endpoints hold the internal ones that they use
 * @param treatment null for a study of one cohort
 */
public record Plan(
    InputFile file,
    String text,
    Study study,
    DataSource data,
    @Nullable Name subject,
    Variable.@Nullable Categorical treatment,
    List<Variable> covariates,
    List<Endpoint> endpoints,
    Methods methods,
    Set<AnalysisName> skipped) {

  /** What the title page says; a text is empty if the plan leaves it out. */
  public record Study(String id, String title, String sponsor, String planVersion) {}

  /** The treatment, if there is one, and every covariate. */
  public List<Variable> variables() {
    return withTreatment(covariates);
  }

  /** The treatment, if there is one, and then these covariates. */
  public List<Variable> withTreatment(List<Variable> others) {
    return Stream.concat(Stream.ofNullable(treatment), others.stream()).toList();
  }

  public boolean runs(AnalysisName analysis) {
    return !skipped.contains(analysis);
  }
}
