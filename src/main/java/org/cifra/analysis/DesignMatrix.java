package org.cifra.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;
import org.cifra.stats.Times;
import org.cifra.stats.extension.Basis;
import org.cifra.stats.model.RegressionData;

/** A model's subjects, and its design matrix with a column for each term. */
public record DesignMatrix(
    Cohort subjects, List<Term> terms, RegressionData data, boolean stratified) {

  /** For those of the cohort who have a value of every variable and stratum. */
  public static DesignMatrix of(
      Cohort cohort, List<Variable> variables, List<Variable.Categorical> strata) {
    Cohort subjects = cohort.complete(variables).complete(strata);
    List<Term> terms = Term.of(variables);
    double[][] columns =
        terms.stream().map(term -> column(subjects, term)).toArray(double[][]::new);
    return new DesignMatrix(
        subjects,
        terms,
        new RegressionData(subjects.outcomes(), columns, subjects.combinations(strata)),
        !strata.isEmpty());
  }

  private static double[] column(Cohort subjects, Term term) {
    DoubleUnaryOperator coding = coding(subjects, term);
    if (term.variable() instanceof Variable.Categorical variable) {
      int[] level = subjects.levels(variable);
      double[] ofLevel =
          IntStream.range(0, variable.levels().size()).asDoubleStream().map(coding).toArray();
      return Rows.pick(ofLevel, level);
    }
    double[] numbers = subjects.numbers(term.variable());
    return term.hasRatio() && coding.applyAsDouble(1) == 1
        ? numbers
        : Arrays.stream(numbers).map(coding).toArray();
  }

  /** From a number, or the place of a level, to the term's column. */
  private static DoubleUnaryOperator coding(Cohort subjects, Term term) {
    if (!term.hasRatio()) {
      return Basis.spline(subjects.knots(term.variable())).functions().get(term.piece() - 1);
    }
    if (term.variable() instanceof Variable.Numeric numeric) {
      return x -> x / numeric.per();
    }
    int wanted = ((Variable.Categorical) term.variable()).levels().indexOf(term.level());
    return level -> level == wanted ? 1 : 0;
  }

  /** The places of the terms that are no piece of a spline. */
  public int[] withRatios() {
    return Rows.where(terms.size(), j -> terms.get(j).hasRatio());
  }

  /** The same subjects and columns, with other outcomes, which need not be in order of time. */
  public DesignMatrix withOutcomes(double[] time, int[] cause) {
    return new DesignMatrix(
        subjects.with(subjects.outcomes().endedAs(time, cause), Times.order(time)),
        terms,
        data.endedAs(time, cause),
        stratified);
  }

  /**
   * The subjects in an order that their values alone decide, so that random draws do not depend on
   * the order of the file's rows.
   */
  Cohort inCanonicalOrder(List<Variable.Categorical> strata) {
    Outcomes outcomes = subjects.outcomes();
    Comparator<Integer> order =
        Comparator.comparingDouble((Integer i) -> outcomes.time()[i])
            .thenComparingInt(i -> outcomes.cause()[i]);
    for (int[] level : strata.stream().map(subjects::levels).toList()) {
      order = order.thenComparingInt(i -> level[i]);
    }
    Sampling sampling = outcomes.sampling();
    for (double[] column :
        Stream.concat(
                Stream.of(data.columns()),
                Stream.of(
                        sampling.entry(),
                        sampling.weight(),
                        IntStream.of(sampling.cluster()).asDoubleStream().toArray())
                    .filter(own -> own.length > 0))
            .toList()) {
      order = order.thenComparingDouble(i -> column[i]);
    }
    return subjects.with(
        outcomes,
        IntStream.range(0, subjects.size())
            .boxed()
            .sorted(order.thenComparing(subjects::informative))
            .mapToInt(i -> i)
            .toArray());
  }

  /** The subjects whom these values can be given: setting a stratum keeps only its own. */
  public int[] rowsFor(List<FurtherMethods.Setting> settings, List<Variable.Categorical> strata) {
    int[] rows = Rows.all(subjects.size());
    for (FurtherMethods.Setting setting : settings) {
      if (setting.variable() instanceof Variable.Categorical variable
          && strata.contains(variable)) {
        int[] level = subjects.levels(variable);
        rows = Arrays.stream(rows).filter(i -> level[i] == (int) setting.value()).toArray();
      }
    }
    return rows;
  }

  /** The data of these subjects, as if each had these values. */
  public RegressionData given(List<FurtherMethods.Setting> settings, int[] rows) {
    double[][] columns = new double[terms.size()][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = Rows.pick(data.columns()[j], rows);
      for (FurtherMethods.Setting setting : settings) {
        if (setting.variable().equals(terms.get(j).variable())) {
          Arrays.fill(columns[j], coding(subjects, terms.get(j)).applyAsDouble(setting.value()));
        }
      }
    }
    return new RegressionData(
        data.outcomes().select(rows), columns, Rows.pick(data.stratum(), rows));
  }
}
