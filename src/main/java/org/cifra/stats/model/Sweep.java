package org.cifra.stats.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cifra.stats.Vectors;

/**
 * One pass over a stratum at given coefficients: its share of the likelihood's derivatives, and the
 * hazard and means from which residuals follow.
 *
 * <p>The information's sum over times of S2/S0 is taken the other way round, as a sum over subjects
 * of x x' times their cumulative hazard. Only S0 and S1 then need running sums.
 */
final class Sweep {
  private final Stratum stratum;
  private final RiskSets sets;
  private final RelativeRisks risks;

  /** The baseline hazard's step at each event time. */
  private final double[] hazard;

  /** The part of that step which Efron's method spares those who fail then. */
  private final double[] spared;

  /** Each term's mean over the risk set, at each event time. */
  private final double[][] mean;

  /**
   * The hazard's step and its spared part again, with each tied event's share times its own mean.
   */
  private final double[][] hazardMean;

  private final double[][] sparedMean;

  private Sweep(Stratum stratum, RelativeRisks risks) {
    this.stratum = stratum;
    this.risks = risks;
    sets = stratum.sets();
    hazard = new double[sets.times().length];
    spared = new double[hazard.length];
    mean = new double[stratum.terms()][hazard.length];
    hazardMean = new double[mean.length][hazard.length];
    sparedMean = new double[mean.length][hazard.length];
  }

  /** Sweeps the stratum and adds to the total, whose likelihood becomes NaN on overflow. */
  static Sweep run(Stratum stratum, double[] coefficients, TieMethod ties, Derivatives total) {
    Sweep sweep = new Sweep(stratum, stratum.risks(coefficients));
    if (sweep.risks.overflow()) {
      total.logLikelihood = Double.NaN;
    } else {
      sweep.addEvents(ties, total);
      sweep.addSecondMoments(total);
    }
    return sweep;
  }

  Stratum stratum() {
    return stratum;
  }

  double[] hazard() {
    return hazard;
  }

  double[][] means() {
    return mean;
  }

  /** Each subject's relative risk, in a model without time terms. */
  double[] constantRisks() {
    return IntStream.range(0, sets.subjects())
        .mapToDouble(i -> Math.exp(risks.log(i, 0)))
        .toArray();
  }

  /** The fitted model's own residuals. */
  NullResiduals.Residuals residuals() {
    double[][] steps = new double[mean.length][hazard.length];
    double[] martingale = new double[sets.subjects()];
    Vectors.add(martingale, -1, expectedEvents(stratum.factors()[0]));
    for (int subject : sets.failing()) {
      martingale[subject]++;
      for (int term = 0; term < steps.length; term++) {
        steps[term][sets.timeOf(subject)] += residual(term, subject);
      }
    }
    return new NullResiduals.Residuals(steps, martingale);
  }

  BaselineHazard baseline(double[] coefficients) {
    double[][] drift =
        IntStream.range(0, stratum.columns().length)
            .mapToObj(column -> stratum.overTime(coefficients, c -> c == column ? 1 : 0))
            .toArray(double[][]::new);
    return new BaselineHazard(
        stratum.id(), sets.times(), hazard, stratum.centre(), coefficients, drift);
  }

  /** The Schoenfeld residual: the failing subject's value less the risk set's mean. */
  double residual(int term, int subject) {
    int k = sets.timeOf(subject);
    return stratum.columns()[stratum.column(term)][subject] * stratum.factor(term, k)
        - mean[term][k];
  }

  /**
   * Each subject's influence on a term's score: the weighted score residual eta, plus psi for
   * having estimated the weights.
   */
  double[] influence(int term) {
    double[] x = stratum.columns()[stratum.column(term)];
    double[] byColumn = Vectors.times(hazard, stratum.factors()[stratum.function(term)]);
    double[] byMean = hazardMean[term];
    double[] influence = new double[sets.subjects()];
    for (int subject : sets.failing()) {
      int k = sets.timeOf(subject);
      influence[subject] =
          residual(term, subject)
              + Math.exp(risks.log(subject, k))
                  * (x[subject] * stratum.factor(term, k) * spared[k] - sparedMean[term][k]);
    }
    risks.forEachProduct(
        (atTime, r) -> {
          subtractExpected(Vectors.times(r, x), Vectors.times(atTime, byColumn), influence);
          subtractExpected(
              Arrays.stream(r).map(v -> -v).toArray(), Vectors.times(atTime, byMean), influence);
        });
    return influence;
  }

  private void subtractExpected(double[] ofSubject, double[] atTime, double[] influence) {
    Vectors.add(influence, -1, Vectors.times(ofSubject, sets.sumOverTimes(atTime)));
    sets.censoringGroups().forEach(group -> group.addInfluence(ofSubject, atTime, influence));
  }

  private void addEvents(TieMethod ties, Derivatives total) {
    double[][] x = stratum.columns();
    double[] s0 = new double[hazard.length];
    double[][] s1 = new double[x.length][hazard.length];
    risks.forEachProduct(
        (atTime, r) -> {
          Vectors.addProduct(s0, atTime, sets.sumOverSubjects(r));
          for (int c = 0; c < x.length; c++) {
            Vectors.addProduct(s1[c], atTime, sets.sumOverSubjects(Vectors.times(r, x[c])));
          }
        });
    int[] failing = sets.failing();
    double[] tied1 = new double[x.length];
    double[] xbar = new double[mean.length];
    int next = 0;
    for (int k = 0; k < hazard.length; k++) {
      double tied0 = 0;
      Arrays.fill(tied1, 0);
      int first = next;
      for (; next < failing.length && sets.timeOf(failing[next]) == k; next++) {
        double logRisk = risks.log(failing[next], k);
        double r = Math.exp(logRisk);
        total.logLikelihood += logRisk;
        tied0 += r;
        for (int c = 0; c < x.length; c++) {
          tied1[c] += r * x[c][failing[next]];
        }
      }
      int d = next - first;
      for (int l = 0; l < d; l++) {
        double gone = ties == TieMethod.EFRON ? (double) l / d : 0;
        double step = 1 / (s0[k] - gone * tied0);
        total.logLikelihood += Math.log(step);
        hazard[k] += step;
        spared[k] += gone * step;
        for (int i = 0; i < xbar.length; i++) {
          int c = stratum.column(i);
          xbar[i] = stratum.factor(i, k) * (s1[c][k] - gone * tied1[c]) * step;
          mean[i][k] += xbar[i] / d;
          hazardMean[i][k] += xbar[i] * step;
          sparedMean[i][k] += gone * xbar[i] * step;
        }
        total.subtractOuterProduct(xbar);
      }
    }
    for (int term = 0; term < mean.length; term++) {
      for (int subject : failing) {
        total.score[term] += residual(term, subject);
      }
    }
  }

  private void addSecondMoments(Derivatives total) {
    double[][] x = stratum.columns();
    double[][] factors = stratum.factors();
    double[][][] expected = new double[factors.length][factors.length][];
    for (int f = 0; f < factors.length; f++) {
      for (int h = 0; h <= f; h++) {
        expected[f][h] = expectedEvents(Vectors.times(factors[f], factors[h]));
        expected[h][f] = expected[f][h];
      }
    }
    for (int i = 0; i < stratum.terms(); i++) {
      double[] xi = x[stratum.column(i)];
      for (int j = 0; j <= i; j++) {
        double[] xj = x[stratum.column(j)];
        double[] weight = expected[stratum.function(i)][stratum.function(j)];
        double sum = 0;
        for (int s = 0; s < weight.length; s++) {
          sum += weight[s] * xi[s] * xj[s];
        }
        total.addInformation(i, j, sum);
        total.scale[i] += i == j ? sum : 0;
      }
    }
  }

  /** Each subject's cumulative hazard, with every time's step multiplied by its factor. */
  private double[] expectedEvents(double[] factor) {
    double[] steps = Vectors.times(hazard, factor);
    double[] expected = new double[sets.subjects()];
    risks.forEachProduct(
        (atTime, r) ->
            Vectors.addProduct(expected, r, sets.sumOverTimes(Vectors.times(atTime, steps))));
    for (int subject : sets.failing()) {
      int k = sets.timeOf(subject);
      if (spared[k] > 0) {
        expected[subject] -= spared[k] * factor[k] * Math.exp(risks.log(subject, k));
      }
    }
    return expected;
  }
}
