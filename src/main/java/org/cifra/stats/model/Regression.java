package org.cifra.stats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.risk.RiskSets;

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
            rows -> RiskSets.causeSpecific(data.outcomes().subset(rows), cause, new double[0]));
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
                    data.outcomes().subset(rows), cause, Rows.pick(episodes.entry(), rows)));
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
                    data.outcomes().subset(rows), cause, Rows.pick(censoringGroup, rows)));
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

  /**
   * The same model of the same subjects, with other columns. It shares the risk sets and their
   * weights.
   */
  public Regression withColumns(RegressionData data) {
    return new Regression(
        strata.stream().map(s -> new Stratum(data, s.rows(), s.sets())).toList(),
        data.columns().length,
        ties,
        variance);
  }

  public Fit fit() {
    return fit(new double[terms], NewtonRaphson.EXACT);
  }

  /** Starts from a fit to like data, which saves iterations. */
  public Fit fitFrom(Fit like) {
    return fitFrom(like, new double[terms]);
  }

  /**
   * For one of many refits: it starts so far from a fit to like data, and its variance has about
   * five digits.
   */
  public Fit fitFrom(Fit like, double[] offset) {
    double[] start = new double[terms];
    if (like.finite()) {
      Vectors.add(start, 1, like.coefficients());
      Vectors.add(start, 1, offset);
    }
    return fit(start, NewtonRaphson.REFIT);
  }

  private Fit fit(double[] start, double precision) {
    Fit fit = new NewtonRaphson(this, start, precision).solve();
    return variance == Variance.SANDWICH && fit.converged()
        ? fit.withCovariance(sandwich(fit))
        : fit;
  }

  /** The fitted hazard in each stratum that has events. */
  public List<BaselineHazard> baselines(Fit fit) {
    return strata.stream()
        .map(s -> Sweep.of(s, fit.coefficients(), TieMethod.BRESLOW).baseline(fit.coefficients()))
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

  int events() {
    return strata.stream().mapToInt(s -> s.sets().failing().length).sum();
  }

  int terms() {
    return terms;
  }

  Derivatives derivatives(double[] coefficients) {
    Derivatives total = new Derivatives(terms);
    strata.forEach(stratum -> Sweep.add(stratum, coefficients, ties, total));
    return total;
  }

  List<Sweep> sweeps(double[] coefficients) {
    return strata.stream().map(s -> Sweep.of(s, coefficients, ties)).toList();
  }

  /**
   * The inverse information, on either side of the sum over subjects of the outer product of their
   * influence on the score.
   */
  private double[][] sandwich(Fit fit) {
    double[][] filling = new double[terms][terms];
    for (Sweep sweep : sweeps(fit.coefficients())) {
      double[][] influence =
          IntStream.range(0, terms).mapToObj(sweep::influence).toArray(double[][]::new);
      for (int i = 0; i < terms; i++) {
        for (int j = 0; j <= i; j++) {
          filling[i][j] += Vectors.dot(influence[i], influence[j]);
          filling[j][i] = filling[i][j];
        }
      }
    }
    double[][] bread = fit.inverseInformation();
    return Arrays.stream(bread)
        .map(row -> Vectors.combination(Vectors.combination(row, filling), bread))
        .toArray(double[][]::new);
  }

  /** Each of so many subjects' influence on the first few coefficients: their dfbeta. */
  public double[][] influence(Fit fit, int coefficients, int subjects) {
    double[][] all = new double[coefficients][subjects];
    for (Sweep sweep : sweeps(fit.coefficients())) {
      int[] rows = sweep.stratum().rows();
      for (int j = 0; j < coefficients; j++) {
        double[] own = sweep.influence(fit.inverseInformation()[j]);
        for (int i = 0; i < rows.length; i++) {
          all[j][rows[i]] = own[i];
        }
      }
    }
    return all;
  }
}
