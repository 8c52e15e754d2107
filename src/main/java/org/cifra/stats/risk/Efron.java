package org.cifra.stats.risk;

import java.util.Arrays;
import org.cifra.stats.Columns;
import org.cifra.stats.Rows;

/**
 * What Efron's (1977) method changes, at the times that have tied events.
 *
 * <p>The l-th of d tied events sees the risk sum S0 - (l/d) T0, where T0 is that of the tied
 * subjects. Its step of the hazard is (1 + w)/S0, with w = (l/d) T0/(S0 - (l/d) T0), and its mean
 * of a term is the whole risk set's plus w times the gap between that and the tied subjects' mean.
 * So a few sums of w serve every term, however many events are tied.
 */
public final class Efron {
  /**
   * The subjects who fail together with another, the place of each one's time among the tied times,
   * and those times' places among all and numbers of events.
   */
  public record Tied(int[] subjects, int[] group, int[] time, double[] size) {
    public static final Tied NONE = new Tied(new int[0], new int[0], new int[0], new double[0]);

    /** The failing subjects are in order of time, with so many at each. */
    static Tied of(int[] failing, double[] events) {
      int[] time = Rows.where(events.length, k -> events[k] > 1);
      int size = failing.length - events.length + time.length;
      Tied tied = new Tied(new int[size], new int[size], time, Rows.pick(events, time));
      for (int g = 0, next = 0; g < time.length; g++) {
        int first = time[g] + next - g;
        int count = (int) events[time[g]];
        System.arraycopy(failing, first, tied.subjects, next, count);
        Arrays.fill(tied.group, next, next + count, g);
        next += count;
      }
      return tied;
    }
  }

  private final Tied tied;
  private final double[] risk;
  private final double[] tiedSum;

  // At each tied time: the mean of w, and the sum of its squared deviations.
  private final double[] lean;
  private final double[] spread;

  // The part of the hazard's step that the tied subjects are spared; and the deviations of w,
  // weighted by each event's share of that part, and of the whole step.
  private final double[] spared;
  private final double[] sparedLean;
  private final double[] hazardLean;

  /** What the ties add to the sum of the logarithms of the risk sums. */
  private double logs;

  /** Corrects Breslow's steps of the hazard. */
  public Efron(Tied tied, RelativeRisks risks, double[] events, double[] s0, double[] hazard) {
    this.tied = tied;
    int times = tied.time.length;
    risk = new double[tied.subjects.length];
    tiedSum = new double[times];
    for (int e = 0; e < risk.length; e++) {
      risk[e] = risks.at(tied.subjects[e], tied.time[tied.group[e]]);
      tiedSum[tied.group[e]] += risk[e];
    }
    lean = new double[times];
    spread = new double[times];
    spared = new double[times];
    sparedLean = new double[times];
    hazardLean = new double[times];
    for (int g = 0; g < times; g++) {
      int k = tied.time[g];
      shareOut(g, (int) tied.size[g], events[k] / tied.size[g], s0[k]);
      hazard[k] *= 1 + lean[g];
    }
  }

  /** Each of the d tied events has their mean weight. */
  private void shareOut(int g, int d, double weight, double s0) {
    double tiedShare = tiedSum[g] / s0;
    double product = 1;
    double sumW = 0;
    double sumSquares = 0;
    double sumGone = 0;
    double sumGoneW = 0;
    for (int l = 1; l < d; l++) {
      double gone = (double) l / d;
      double left = 1 - gone * tiedShare;
      double w = gone * tiedShare / left;
      sumW += w;
      sumSquares += w * w;
      sumGone += gone * (1 + w);
      sumGoneW += gone * (1 + w) * w;
      product *= left; // One logarithm serves many events.
      if (product < 1e-200 || l == d - 1) {
        logs += weight * StrictMath.log(product);
        product = 1;
      }
    }
    lean[g] = sumW / d;
    spread[g] = weight * (sumSquares - sumW * lean[g]);
    spared[g] = weight * sumGone / s0;
    sparedLean[g] = weight * (sumGoneW - lean[g] * sumGone) / s0;
    hazardLean[g] = spread[g] / s0;
  }

  public double logs() {
    return logs;
  }

  /**
   * Turns a term's means over the whole risk sets into their average over the tied events, and
   * gives its gaps.
   */
  public double[] correctMean(double[] x, double[] factor, double[] mean) {
    double[] gap = new double[lean.length];
    for (int e = 0; e < risk.length; e++) {
      gap[tied.group[e]] += risk[e] * x[tied.subjects[e]];
    }
    for (int g = 0; g < gap.length; g++) {
      int k = tied.time[g];
      gap[g] = mean[k] - factor[k] * gap[g] / tiedSum[g];
      mean[k] += lean[g] * gap[g];
    }
    return gap;
  }

  /** The cross-products of the tied events' means about their average. */
  public double[][] scatter(double[][] gaps) {
    return Columns.crossProducts(gaps, spread);
  }

  /** Takes from the tied subjects' expected events what they are spared. */
  public void spare(double[] factor, double[] expected) {
    for (int e = 0; e < risk.length; e++) {
      expected[tied.subjects[e]] -=
          risk[e] * spared[tied.group[e]] * factor[tied.time[tied.group[e]]];
    }
  }

  /** Corrects the hazard's steps times a term's mean, and the tied subjects' score residuals. */
  public void correctResiduals(
      double[] x,
      double[] factor,
      double[] mean,
      double[] gap,
      double[] hazardMean,
      double[] residuals) {
    for (int g = 0; g < gap.length; g++) {
      hazardMean[tied.time[g]] += hazardLean[g] * gap[g];
    }
    for (int e = 0; e < risk.length; e++) {
      int g = tied.group[e];
      int k = tied.time[g];
      residuals[tied.subjects[e]] +=
          risk[e]
              * ((x[tied.subjects[e]] * factor[k] - mean[k]) * spared[g] - sparedLean[g] * gap[g]);
    }
  }
}
