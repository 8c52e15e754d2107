package org.cifra.stats.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.risk.Censoring;
import org.cifra.stats.risk.RiskSets;
import org.cifra.stats.risk.WeightInfluence;

/** A proportional hazards model of one cause, ready to be fitted. */
public final class Regression implements Likelihood {
  private enum Variance {
    MODEL_BASED,
    SANDWICH
  }

  private final List<Stratum> strata;
  private final int terms;
  private final TieMethod ties;
  private final Variance variance;

  private final int subjects;

  /** See {@link RegressionData#units}. */
  private final int[] units;

  private Regression(List<Stratum> strata, RegressionData data, TieMethod ties, Variance variance) {
    this.strata = strata;
    terms = data.columns().length;
    this.ties = ties;
    this.variance = variance;
    subjects = data.stratum().length;
    units = data.units();
  }

  /** The same model with other terms. */
  private Regression(Regression like, List<Stratum> strata, int terms) {
    this.strata = strata;
    this.terms = terms;
    ties = like.ties;
    variance = like.variance;
    subjects = like.subjects;
    units = like.units;
  }

  /** The model of the cause-specific hazard (Cox 1972): competing events end the time at risk. */
  public static Regression cox(RegressionData data, int cause, TieMethod ties) {
    List<Stratum> strata =
        strata(data, rows -> RiskSets.causeSpecific(data.outcomes().subset(rows), cause));
    return new Regression(
        strata,
        data,
        ties,
        data.outcomes().sampling().robust() ? Variance.SANDWICH : Variance.MODEL_BASED);
  }

  /**
   * The model of the subdistribution hazard (Fine and Gray 1999), with Breslow's ties and the
   * sandwich variance. Censoring cannot be estimated within small strata, so it is then pooled over
   * them, and they are the sandwich's independent units (Zhou et al. 2011).
   *
   * @param censoringGroup numbered from 0; censoring is estimated within each group
   */
  public static Regression fineGray(RegressionData data, int cause, int[] censoringGroup) {
    return fineGray(data, censoringGroup).apply(cause);
  }

  /**
   * The same for any cause. The models share their estimates of censoring, so one thread must make
   * them.
   */
  public static IntFunction<Regression> fineGray(RegressionData data, int[] censoringGroup) {
    boolean pooled = data.smallStrata();
    // By the group if they are pooled over the strata, and otherwise by the first member.
    Map<Integer, Censoring> estimates = new HashMap<>();
    BiFunction<int[], int[], Censoring> censoring =
        (rows, members) -> {
          int first = rows[members[0]];
          return estimates.computeIfAbsent(
              pooled ? censoringGroup[first] : first,
              key ->
                  new Censoring(
                      data.outcomes(),
                      pooled ? Rows.equalTo(censoringGroup, key) : Rows.pick(rows, members)));
        };
    return cause ->
        new Regression(
            strata(
                data,
                rows ->
                    RiskSets.subdistribution(
                        data.outcomes().subset(rows),
                        cause,
                        Rows.pick(censoringGroup, rows),
                        members -> censoring.apply(rows, members))),
            data,
            TieMethod.BRESLOW,
            Variance.SANDWICH);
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
        this,
        strata.stream().map(s -> new Stratum(data, s.rows(), s.sets())).toList(),
        data.columns().length);
  }

  public Fit fit() {
    return fit(new double[terms], NewtonRaphson.EXACT);
  }

  /**
   * For one of many refits: it starts from a fit to like data, and its variance has about five
   * digits.
   */
  public Fit fitFrom(Fit like) {
    return fitFrom(like, new double[terms]);
  }

  /** The same, starting so far from that fit. */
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
  public Regression withTimeTerms(int[] columns, Function<double[], double[][]> g) {
    List<Stratum> extended =
        strata.stream().map(s -> new Stratum(s, columns, g.apply(s.sets().times()))).toList();
    return new Regression(this, extended, terms + columns.length * g.apply(new double[0]).length);
  }

  @Override
  public int events() {
    return strata.stream().mapToInt(s -> s.sets().failing().length).sum();
  }

  @Override
  public int terms() {
    return terms;
  }

  @Override
  public double typicalInformation(int term) {
    double[] deviations =
        strata.stream().flatMapToDouble(s -> s.deviations(s.column(term))).sorted().toArray();
    double factor =
        strata.stream().mapToDouble(s -> Vectors.largestSize(s.factor(term))).max().orElse(1);
    return deviations.length == 0
        ? Double.POSITIVE_INFINITY
        : events() * StrictMath.pow(factor * deviations[deviations.length / 2], 2);
  }

  @Override
  public Derivatives derivatives(double[] coefficients) {
    Derivatives total = new Derivatives(terms);
    strata.forEach(stratum -> Sweep.add(stratum, coefficients, ties, total));
    return total;
  }

  /** For a model without time terms. */
  public HazardInfluence hazardInfluence(Fit fit) {
    return new HazardInfluence(
        this,
        fit,
        sweeps(fit.coefficients()),
        strata.stream().map(s -> Sweep.of(s, fit.coefficients(), TieMethod.BRESLOW)).toList());
  }

  public List<Sweep> sweeps(double[] coefficients) {
    return strata.stream().map(s -> Sweep.of(s, coefficients, ties)).toList();
  }

  /** The sum over the independent units of the outer product of their influence on the score. */
  double[][] scoreVariance(double[] coefficients) {
    double[][] products = new double[terms][terms];
    List<Sweep> sweeps = sweeps(coefficients);
    double[][] influence =
        IntStream.range(0, terms)
            .mapToObj(term -> gather(sweeps, (sweep, psi) -> sweep.influence(term, psi)))
            .map(own -> units.length > 0 ? Vectors.sumByGroup(own, units) : own)
            .toArray(double[][]::new);
    for (int i = 0; i < terms; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = Vectors.dot(influence[i], influence[j]);
        products[j][i] = products[i][j];
      }
    }
    return products;
  }

  private double[][] sandwich(Fit fit) {
    return Vectors.sandwich(fit.inverseInformation(), scoreVariance(fit.coefficients()));
  }

  /** Each subject's influence on the first few coefficients: their dfbeta. */
  public double[][] influence(Fit fit, int coefficients) {
    List<Sweep> sweeps = sweeps(fit.coefficients());
    return IntStream.range(0, coefficients)
        .mapToObj(
            j -> gather(sweeps, (sweep, psi) -> sweep.influence(fit.inverseInformation()[j], psi)))
        .toArray(double[][]::new);
  }

  /** Every subject's influence on something: within their stratum, and through the weights. */
  double[] gather(List<Sweep> sweeps, BiFunction<Sweep, WeightInfluence, double[]> within) {
    WeightInfluence psi = new WeightInfluence();
    double[] all;
    if (sweeps.size() == 1 && sweeps.get(0).stratum().rows().length == subjects) {
      all = within.apply(sweeps.get(0), psi);
    } else {
      all = new double[subjects];
      for (Sweep sweep : sweeps) {
        double[] own = within.apply(sweep, psi);
        int[] rows = sweep.stratum().rows();
        for (int i = 0; i < rows.length; i++) {
          all[rows[i]] = own[i];
        }
      }
    }
    psi.subtractFrom(all);
    return all;
  }

  /** Standard normal multipliers of the subjects' influence. Those of a unit share one. */
  public double[] multipliers(RandomGenerator random) {
    double[] multipliers = new double[subjects];
    if (units.length > 0) {
      double[] ofUnit =
          DoubleStream.generate(random::nextGaussian)
              .limit(IntStream.of(units).max().orElse(0) + 1L)
              .toArray();
      return Rows.pick(ofUnit, units);
    }
    for (Stratum one : strata) {
      for (int row : one.rows()) {
        multipliers[row] = random.nextGaussian();
      }
    }
    return multipliers;
  }
}
