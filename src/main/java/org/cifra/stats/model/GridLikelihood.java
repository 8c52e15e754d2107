package org.cifra.stats.model;

import java.util.Arrays;
import org.cifra.stats.Columns;
import org.cifra.stats.LogSum;
import org.cifra.stats.Vectors;

/**
 * Cox's partial likelihood for a plain sample whose follow-up ends on a {@link TimeGrid}. It gives
 * what {@link Sweep} gives, but keeps the subjects where they are and its arrays from one version
 * of the data to the next. So it serves one thread.
 */
final class GridLikelihood implements Likelihood {
  private final double[][] x;
  private final int[] firstSlot;
  private final TieMethod ties;

  /** Each subject's relative risk; and then their expected events. */
  private final double[] work;

  // By end: the number of subjects, the sums of their risks and of risk times x, and the cumulative
  // hazard that they bore.
  private final int[] count;
  private final double[] risk;
  private final double[][] riskX;
  private final double[] borne;

  // By slot. The l-th of d tied events has the risk sum S0 - f T0, with f = l/d under Efron's
  // method. With the weights 1/(S0 - f T0)^2, these are the sum of the weights, the mean of f and
  // its sum of squares about that; and then S1 - mean(f) T1, and T1.
  private final double[] weight;
  private final double[] lean;
  private final double[] spread;
  private final double[][] atRiskX;
  private final double[][] failingX;

  /** The sum of x over those who fail. */
  private double[] observed = new double[0];

  private int[] ends = new int[0];

  private int events;

  GridLikelihood(TimeGrid grid, TieMethod ties) {
    x = grid.data().columns();
    firstSlot = grid.firstSlot();
    this.ties = ties;
    work = new double[grid.data().stratum().length];
    int slots = grid.slots();
    count = new int[2 * slots];
    risk = new double[2 * slots];
    riskX = new double[x.length][2 * slots];
    borne = new double[2 * slots];
    weight = new double[slots];
    lean = new double[slots];
    spread = new double[slots];
    atRiskX = new double[x.length][slots];
    failingX = new double[x.length][slots];
  }

  /** Turns to the version of the data that has these ends. */
  void turnTo(int[] otherEnds) {
    ends = otherEnds;
    Arrays.fill(count, 0);
    for (int end : ends) {
      count[end]++;
    }
    events = 0;
    for (int end = 0; end < count.length; end += 2) {
      events += count[end];
    }
    for (int i = 0; i < ends.length; i++) {
      work[i] = ~ends[i] & 1;
    }
    observed = Columns.dots(x, work);
  }

  @Override
  public int terms() {
    return x.length;
  }

  @Override
  public int events() {
    return events;
  }

  @Override
  public double typicalInformation(int term) {
    return Double.POSITIVE_INFINITY;
  }

  /** The score alone, at a third of the cost. */
  double[] score(double[] coefficients) {
    sumRisks(coefficients);
    hazards();
    expectEvents();
    double[] score = observed.clone();
    Vectors.add(score, -1, Columns.dots(x, work));
    return score;
  }

  /** Risks that overflow leave it NaN. */
  @Override
  public Derivatives derivatives(double[] coefficients) {
    sumRisks(coefficients);
    Arrays.stream(riskX).forEach(sums -> Arrays.fill(sums, 0));
    Columns.addByGroup(x, work, ends, riskX);
    Derivatives total = new Derivatives(x.length);
    total.logLikelihood = Vectors.dot(observed, coefficients) - hazards();
    Vectors.add(total.score, 1, observed);
    Vectors.add(total.score, -1, Columns.dots(riskX, borne));
    expectEvents();
    double[][] moments = Columns.crossProducts(x, work);
    for (int c = 0; c < x.length; c++) {
      sumAtRisk(riskX[c], atRiskX[c], failingX[c]);
      for (int other = 0; other < x.length; other++) {
        total.addMoment(c, other, moments[c][other]);
      }
    }
    total.subtract(Columns.crossProducts(atRiskX, weight));
    total.subtract(Columns.crossProducts(failingX, spread));
    return total;
  }

  private void sumRisks(double[] coefficients) {
    Columns.combine(x, coefficients, work);
    Arrays.fill(risk, 0);
    Vectors.exponentiate(work);
    for (int i = 0; i < work.length; i++) {
      risk[ends[i]] += work[i];
    }
  }

  /** Finds what each end bore, and gives the sum of the logarithms of the events' risk sums. */
  private double hazards() {
    LogSum logs = new LogSum();
    for (int s = 0; s + 1 < firstSlot.length; s++) {
      double atRisk = 0;
      for (int k = firstSlot[s + 1] - 1; k >= firstSlot[s]; k--) {
        atRisk += risk[2 * k] + risk[2 * k + 1];
        shareOut(k, atRisk, logs);
      }
      double before = 0;
      for (int k = firstSlot[s]; k < firstSlot[s + 1]; k++) {
        borne[2 * k] += before;
        borne[2 * k + 1] += before;
        before = borne[2 * k + 1];
      }
    }
    return logs.total();
  }

  /** A slot's step of the hazard, for those who fail there and for the others. */
  private void shareOut(int slot, double atRisk, LogSum logs) {
    int d = count[2 * slot];
    double each = ties == TieMethod.EFRON && d > 1 ? 1.0 / d : 0;
    double step = 0;
    double spared = 0;
    double weights = 0;
    double first = 0;
    double second = 0;
    double gone = 0;
    for (int l = 0; l < d; l++, gone += each) {
      double left = atRisk - gone * risk[2 * slot];
      double hazard = 1 / left;
      logs.add(1, left);
      step += hazard;
      spared += gone * hazard;
      weights += hazard * hazard;
      first += gone * hazard * hazard;
      second += gone * gone * hazard * hazard;
    }
    borne[2 * slot] = step - spared;
    borne[2 * slot + 1] = step;
    weight[slot] = weights;
    lean[slot] = first == 0 ? 0 : first / weights;
    spread[slot] = second - first * lean[slot];
  }

  /** Turns the risks into expected events. */
  private void expectEvents() {
    for (int i = 0; i < work.length; i++) {
      work[i] *= borne[ends[i]];
    }
  }

  private void sumAtRisk(double[] byEnd, double[] atRisk, double[] failing) {
    for (int s = 0; s + 1 < firstSlot.length; s++) {
      double sum = 0;
      for (int k = firstSlot[s + 1] - 1; k >= firstSlot[s]; k--) {
        sum += byEnd[2 * k] + byEnd[2 * k + 1];
        failing[k] = byEnd[2 * k];
        atRisk[k] = sum - lean[k] * byEnd[2 * k];
      }
    }
  }
}
