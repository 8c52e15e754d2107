package org.cifra.stats.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/** A proportional hazards model of one cause, ready to be fitted. */
public final class Regression {
  private enum Variance {
    MODEL_BASED,
    SANDWICH
  }

  private final List<Stratum> strata;
  private final int terms;
  private final TieMethod ties;
  private final Variance variance;

  private Regression(List<Stratum> strata, int terms, TieMethod ties, Variance variance) {
    this.strata = strata;
    this.terms = terms;
    this.ties = ties;
    this.variance = variance;
  }

  /** The model of the cause-specific hazard (Cox 1972): competing events end the time at risk. */
  public static Regression cox(RegressionData data, int cause, TieMethod ties) {
    List<Stratum> strata =
        strata(
            data,
            rows -> RiskSets.causeSpecific(data.outcomes().select(rows), cause, new double[0]));
    return new Regression(strata, data.columns().length, ties, Variance.MODEL_BASED);
  }

  /** The same, with covariates that switch on during follow-up. */
  public static Regression cox(Episodes episodes, int cause, TieMethod ties) {
    RegressionData data = episodes.data();
    List<Stratum> strata =
        strata(
            data,
            rows ->
                RiskSets.causeSpecific(
                    data.outcomes().select(rows), cause, Rows.pick(episodes.entry(), rows)));
    return new Regression(strata, data.columns().length, ties, Variance.MODEL_BASED);
  }

  /**
   * The model of the subdistribution hazard (Fine and Gray 1999), with Breslow's ties and the
   * sandwich variance.
   *
   * @param censoringGroup numbered from 0; censoring is estimated within each group and stratum
   */
  public static Regression fineGray(RegressionData data, int cause, int[] censoringGroup) {
    List<Stratum> strata =
        strata(
            data,
            rows ->
                RiskSets.subdistribution(
                    data.outcomes().select(rows), cause, Rows.pick(censoringGroup, rows)));
    return new Regression(strata, data.columns().length, TieMethod.BRESLOW, Variance.SANDWICH);
  }

  private static List<Stratum> strata(RegressionData data, Function<int[], RiskSets> riskSets) {
    List<Stratum> strata = new ArrayList<>();
    for (int[] rows : Rows.byGroup(data.stratum())) {
      RiskSets sets = riskSets.apply(rows);
      if (sets.times().length > 0) {
        strata.add(new Stratum(data, rows, sets));
      }
    }
    return strata;
  }

  public Fit fit() {
    return fit(new double[terms]);
  }

  /** Starts from a fit to like data, which saves iterations. */
  public Fit fitFrom(Fit like) {
    boolean finite =
        like.converged() && like.status().stream().noneMatch(Fit.Unbounded.class::isInstance);
    return fit(finite ? like.coefficients() : new double[terms]);
  }

  private Fit fit(double[] start) {
    Fit fit = new NewtonRaphson(this, start).solve();
    return variance == Variance.SANDWICH && fit.converged()
        ? fit.withCovariance(sandwich(fit))
        : fit;
  }

  /** The fitted hazard in each stratum that has events. */
  public List<BaselineHazard> baselines(Fit fit) {
    return strata.stream()
        .map(
            s ->
                Sweep.run(s, fit.coefficients(), TieMethod.BRESLOW, new Derivatives(terms))
                    .baseline(fit.coefficients()))
        .toList();
  }

  /**
   * This model with further terms: each of the columns times each function of time.
   *
   * @param g takes ascending times to each function's values. Of several functions, the columns
   *     must be one number or have few patterns
   */
  Regression withTimeTerms(int[] columns, Function<double[], double[][]> g) {
    List<Stratum> extended =
        strata.stream().map(s -> new Stratum(s, columns, g.apply(s.sets().times()))).toList();
    return new Regression(
        extended, terms + columns.length * g.apply(new double[0]).length, ties, variance);
  }

  int terms() {
    return terms;
  }

  Derivatives derivatives(double[] coefficients) {
    Derivatives total = new Derivatives(terms);
    strata.forEach(stratum -> Sweep.run(stratum, coefficients, ties, total));
    return total;
  }

  List<Sweep> sweeps(double[] coefficients) {
    return sweeps(coefficients, new Derivatives(terms));
  }

  List<Sweep> sweeps(double[] coefficients, Derivatives total) {
    return strata.stream().map(s -> Sweep.run(s, coefficients, ties, total)).toList();
  }

  /** The sum over subjects of the outer product of their influence on the coefficients. */
  private double[][] sandwich(Fit fit) {
    double[][] covariance = new double[terms][terms];
    for (Sweep sweep : sweeps(fit.coefficients())) {
      double[][] influence = influence(sweep, fit);
      for (int i = 0; i < terms; i++) {
        for (int j = 0; j < terms; j++) {
          covariance[i][j] += Vectors.dot(influence[i], influence[j]);
        }
      }
    }
    return covariance;
  }

  /** Each of so many subjects' influence on each coefficient: their dfbeta. */
  public double[][] influence(Fit fit, int subjects) {
    double[][] all = new double[terms][subjects];
    for (Sweep sweep : sweeps(fit.coefficients())) {
      double[][] own = influence(sweep, fit);
      int[] rows = sweep.stratum().rows();
      for (int j = 0; j < terms; j++) {
        for (int i = 0; i < rows.length; i++) {
          all[j][rows[i]] = own[j][i];
        }
      }
    }
    return all;
  }

  private double[][] influence(Sweep sweep, Fit fit) {
    double[][] influence = new double[terms][sweep.stratum().sets().subjects()];
    for (int j = 0; j < terms; j++) {
      double[] onScore = sweep.influence(j);
      for (int i = 0; i < terms; i++) {
        Vectors.add(influence[i], fit.inverseInformation()[i][j], onScore);
      }
    }
    return influence;
  }
}
