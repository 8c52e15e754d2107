package org.cifra.stats.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cifra.stats.Columns;
import org.cifra.stats.Exponential;
import org.cifra.stats.LogSum;
import org.cifra.stats.Vectors;
import org.cifra.stats.risk.Efron;
import org.cifra.stats.risk.PatternRisks;
import org.cifra.stats.risk.RelativeRisks;
import org.cifra.stats.risk.RiskSets;
import org.cifra.stats.risk.WeightInfluence;

/**
 * One pass over a stratum at given coefficients: its share of the likelihood's derivatives, and the
 * hazard and means from which residuals follow.
 *
 * <p>The information's sum over times of S2/S0 is taken the other way round, as a sum over subjects
 * of x x' times their cumulative hazard. Only S0 and S1 then need running sums.
 */
public final class Sweep {
  private final Stratum stratum;
  private final RiskSets sets;
  private final RelativeRisks risks;
  private final Efron efron;
  private final LinearPredictors predictors;

  // At each event time: the risk set's sum, and the baseline hazard's step.
  private final double[] s0;
  private final double[] hazard;

  /**
   * Each term's mean over the risk set at each event time; with Efron's method, averaged over the
   * tied events.
   */
  private final double[][] mean;

  /** For each term, the gaps of {@link Efron}. */
  private final double[][] gap;

  private Sweep(Stratum stratum, LinearPredictors predictors, RelativeRisks risks, TieMethod ties) {
    this.predictors = predictors;
    this.stratum = stratum;
    this.risks = risks;
    sets = stratum.sets();
    double[][] x = stratum.columns();
    s0 = new double[sets.times().length];
    double[][] s1 = new double[x.length][s0.length];

    risks.forEachProduct(
        (atTime, r) -> {
          double[][] sums = sets.sumOverSubjects(r, x);
          Vectors.addProduct(s0, atTime, sums[x.length]);
          for (int c = 0; c < x.length; c++) {
            Vectors.addProduct(s1[c], atTime, sums[c]);
          }
        });
    hazard = new double[s0.length];
    Arrays.setAll(hazard, k -> 1 / s0[k]);
    mean = new double[stratum.terms()][];
    // Backwards, since the time terms need S1 before it is turned into a mean.
    for (int term = mean.length - 1; term >= 0; term--) {
      mean[term] =
          term < x.length
              ? s1[term]
              : Vectors.times(s1[stratum.column(term)], stratum.factor(term));
      Vectors.multiply(mean[term], hazard);
    }
    Vectors.multiply(hazard, sets.events());
    efron =
        new Efron(
            ties == TieMethod.EFRON ? sets.tied() : Efron.Tied.NONE,
            risks,
            sets.events(),
            s0,
            hazard);
    gap = new double[mean.length][];
    Arrays.setAll(
        gap, term -> efron.correctMean(x[stratum.column(term)], stratum.factor(term), mean[term]));
  }

  /** Sweeps the stratum. The risks must not overflow. */
  public static Sweep of(Stratum stratum, double[] coefficients, TieMethod ties) {
    LinearPredictors predictors = stratum.predictors(coefficients);
    return new Sweep(stratum, predictors, stratum.risks(coefficients, predictors), ties);
  }

  /** Adds the stratum's share to the total, whose likelihood becomes NaN on overflow. */
  static void add(Stratum stratum, double[] coefficients, TieMethod ties, Derivatives total) {
    LinearPredictors predictors = stratum.predictors(coefficients);
    RelativeRisks risks = stratum.risks(coefficients, predictors);
    if (risks.overflow()) {
      total.logLikelihood = Double.NaN;
    } else {
      new Sweep(stratum, predictors, risks, ties).addTo(total, coefficients);
    }
  }

  public Sweep addTo(Derivatives total, double[] coefficients) {
    total.logLikelihood +=
        Vectors.dot(stratum.observed(), coefficients) - logRiskSums() - efron.logs();
    for (int term = 0; term < mean.length; term++) {
      total.score[term] += stratum.observed()[term] - Vectors.dot(sets.events(), mean[term]);
    }
    addSecondMoments(total);
    total.subtract(Columns.crossProducts(mean, sets.events()));
    total.subtract(efron.scatter(gap));
    return this;
  }

  private void addSecondMoments(Derivatives total) {
    double[][] x = stratum.columns();
    double[][] factors = stratum.factors();
    for (int f = 0; f < factors.length; f++) {
      for (int h = 0; h <= f; h++) {
        double[][] moments =
            Columns.crossProducts(x, expectedEvents(Vectors.times(factors[f], factors[h])));
        for (int i = 0; i < mean.length; i++) {
          for (int j = 0; j < mean.length; j++) {
            if (Math.max(stratum.function(i), stratum.function(j)) == f
                && Math.min(stratum.function(i), stratum.function(j)) == h) {
              total.addMoment(i, j, moments[stratum.column(i)][stratum.column(j)]);
            }
          }
        }
      }
    }
  }

  /** Each subject's cumulative hazard, with every time's step multiplied by its factor. */
  private double[] expectedEvents(double[] factor) {
    double[] weighted = Vectors.times(hazard, factor);
    double[] expected = new double[sets.subjects()];
    risks.forEachProduct(
        (atTime, r) -> sets.addOverTimes(Vectors.times(atTime, weighted), r, expected));
    efron.spare(factor, expected);
    return expected;
  }

  private double logRiskSums() {
    LogSum logs = new LogSum();
    for (int k = 0; k < s0.length; k++) {
      logs.add(sets.events()[k], s0[k]);
    }
    double sum = logs.total();
    return predictors.lowered().length == 0 ? sum : sum + Vectors.dot(sets.events(), lowered());
  }

  /**
   * At each event time, what was taken off the predictors of those who make up the risk set's sum.
   */
  private double[] lowered() {
    double[] lowered = new double[s0.length];
    if (predictors.lowered().length > 0) {
      risks.forEachProduct(
          (atTime, r) ->
              Vectors.addProduct(lowered, atTime, sets.sumOverSubjects(r, predictors.lowered())));
      Arrays.setAll(lowered, k -> lowered[k] / s0[k]);
    }
    return lowered;
  }

  public Stratum stratum() {
    return stratum;
  }

  public double[] hazard() {
    return hazard;
  }

  public double[][] means() {
    return mean;
  }

  /** Each subject's relative risk times their weight, in a model without time terms. */
  public double[] constantRisks() {
    return ((PatternRisks) risks).ofSubject();
  }

  /** Each subject's events less those expected. */
  public double[] martingale() {
    double[] martingale = new double[sets.subjects()];
    Vectors.add(martingale, -1, expectedEvents(stratum.factors()[0]));
    Arrays.stream(sets.failing())
        .forEach(subject -> martingale[subject] += sets.sampling().weightOf(subject));
    return martingale;
  }

  BaselineHazard baseline(double[] coefficients) {
    double[][] drift =
        IntStream.range(0, stratum.columns().length)
            .mapToObj(column -> stratum.overTime(coefficients, c -> c == column ? 1 : 0))
            .toArray(double[][]::new);
    double[] step = lowered();
    Arrays.setAll(
        step,
        k ->
            hazard[k]
                * Exponential.of(
                    Math.min(BaselineHazard.FURTHEST, predictors.typical() - step[k])));
    return new BaselineHazard(
        stratum.id(),
        sets.times(),
        step,
        stratum.centre(),
        predictors.typical(),
        coefficients,
        drift);
  }

  /** The Schoenfeld residual: the failing subject's value less the risk set's mean. */
  public double residual(int term, int subject) {
    int k = sets.timeOf(subject);
    return stratum.columns()[stratum.column(term)][subject] * stratum.factor(term)[k]
        - mean[term][k];
  }

  /**
   * Each subject's influence on a term's score: the weighted score residual eta. What they add by
   * being in the estimate of the weights, psi, is gathered apart.
   */
  double[] influence(int term, WeightInfluence psi) {
    return influence(
        stratum.columns()[stratum.column(term)], stratum.factor(term), mean[term], gap[term], psi);
  }

  /** The same for a weighted sum of the terms, in a model without time terms. */
  double[] influence(double[] weights, WeightInfluence psi) {
    return influence(
        Vectors.combination(weights, stratum.columns()),
        stratum.factors()[0],
        Vectors.combination(weights, mean),
        Vectors.combination(weights, gap),
        psi);
  }

  /**
   * Each subject's influence on a weighted sum of the logarithms of Breslow's steps, at fixed
   * coefficients.
   */
  double[] influenceOnSteps(double[] weights, WeightInfluence psi) {
    double[] influence = new double[sets.subjects()];
    double[] expected = new double[hazard.length];
    Arrays.setAll(expected, k -> -weights[k] * hazard[k] / sets.events()[k]);
    sets.subtractExpected(
        risks, new double[influence.length], new double[hazard.length], expected, influence, psi);
    for (int subject : sets.failing()) {
      influence[subject] +=
          sets.sampling().weightOf(subject)
              * weights[sets.timeOf(subject)]
              / sets.events()[sets.timeOf(subject)];
    }
    return influence;
  }

  private double[] influence(
      double[] x, double[] factor, double[] ownMean, double[] ownGap, WeightInfluence psi) {
    double[] byColumn = Vectors.times(hazard, factor);
    double[] byMean = Vectors.times(hazard, ownMean);
    double[] influence = new double[sets.subjects()];
    efron.correctResiduals(x, factor, ownMean, ownGap, byMean, influence);
    sets.subtractExpected(risks, x, byColumn, byMean, influence, psi);
    for (int subject : sets.failing()) {
      int k = sets.timeOf(subject);
      influence[subject] +=
          sets.sampling().weightOf(subject) * (x[subject] * factor[k] - ownMean[k]);
    }
    return influence;
  }
}
