package org.cifra.analysis;

import java.util.Arrays;
import java.util.List;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.Variable;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.model.RegressionData;

/** A model's subjects, and its design matrix with a column for each term. */
public record Design(Cohort subjects, List<Term> terms, RegressionData data) {

  static Design of(Scope scope, List<Variable> variables) {
    Cohort subjects = scope.usable(variables);
    List<Term> terms = Term.of(variables);
    double[][] columns =
        terms.stream().map(term -> column(subjects, term)).toArray(double[][]::new);
    return new Design(
        subjects,
        terms,
        new RegressionData(
            subjects.outcomes(), columns, subjects.combinations(scope.endpoint().strata())));
  }

  private static double[] column(Cohort subjects, Term term) {
    if (term.variable() instanceof Variable.Numeric numeric) {
      return Arrays.stream(subjects.numbers(numeric)).map(x -> x / numeric.per()).toArray();
    }
    Variable.Categorical variable = (Variable.Categorical) term.variable();
    int wanted = variable.levels().indexOf(term.level());
    return Arrays.stream(subjects.levels(variable))
        .mapToDouble(level -> level == wanted ? 1 : 0)
        .toArray();
  }

  /** The same subjects and columns, with other outcomes, which need not be in order of time. */
  public Design withOutcomes(double[] time, int[] cause) {
    int[] order = Times.order(time);
    Cohort reordered = subjects.with(new Outcomes(time, cause), order);
    double[][] columns =
        Arrays.stream(data.columns()).map(x -> Rows.pick(x, order)).toArray(double[][]::new);
    return new Design(
        reordered,
        terms,
        new RegressionData(reordered.outcomes(), columns, Rows.pick(data.stratum(), order)));
  }
}
