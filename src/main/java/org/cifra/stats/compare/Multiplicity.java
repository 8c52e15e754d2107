package org.cifra.stats.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;

/**
 * Adjusted p-values: for each hypothesis, the smallest level for the whole family at which it is
 * rejected. A p-value of 1 stands for a hypothesis that could not be tested.
 */
public final class Multiplicity {
  private Multiplicity() {}

  /** Each is tested at the whole level, if all before it were rejected. */
  public static double[] sequence(double[] p) {
    double[] adjusted = p.clone();
    for (int i = 1; i < p.length; i++) {
      adjusted[i] = Math.max(p[i], adjusted[i - 1]);
    }
    return adjusted;
  }

  /** Holm (1979): down from the smallest p. */
  public static double[] holm(double[] p) {
    int[] order = Times.order(p);
    double[] adjusted = new double[p.length];
    double largest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      largest = Math.max(largest, (p.length - rank) * p[order[rank]]);
      adjusted[order[rank]] = Math.min(1, largest);
    }
    return adjusted;
  }

  /** Hochberg (1988): up from the largest p. */
  public static double[] hochberg(double[] p) {
    int[] order = Times.order(p);
    double[] adjusted = new double[p.length];
    double smallest = 1;
    for (int rank = p.length - 1; rank >= 0; rank--) {
      smallest = Math.min(smallest, (p.length - rank) * p[order[rank]]);
      adjusted[order[rank]] = smallest;
    }
    return adjusted;
  }

  /**
   * Bretz et al. (2009), algorithm 2.
   *
   * @param passes by row, the shares of its weight that a rejected hypothesis hands to the others
   */
  public static double[] graph(double[] p, double[] weights, double[][] passes) {
    double[] weight = weights.clone();
    double[][] pass = Arrays.stream(passes).map(double[]::clone).toArray(double[][]::new);
    double[] adjusted = Vectors.ones(p.length);
    double level = 0;
    for (int next = easiest(p, weight); next >= 0; next = easiest(p, weight)) {
      level = Math.max(level, p[next] / weight[next]);
      adjusted[next] = Math.min(1, level);
      Vectors.add(weight, weight[next], pass[next]);
      weight[next] = 0;
      bypass(next, pass);
    }
    return adjusted;
  }

  /** The one that the smallest level rejects; -1 if none has any weight. */
  private static int easiest(double[] p, double[] weight) {
    return IntStream.range(0, p.length)
        .filter(i -> weight[i] > 0)
        .boxed()
        .min(Comparator.comparingDouble(i -> p[i] / weight[i]))
        .orElse(-1);
  }

  /** What would have gone to the rejected hypothesis goes where that would have sent it. */
  private static void bypass(int rejected, double[][] pass) {
    for (int from = 0; from < pass.length; from++) {
      double through = pass[from][rejected];
      if (through > 0) {
        double notBack = 1 - through * pass[rejected][from];
        for (int to = 0; to < pass.length; to++) {
          pass[from][to] =
              to == from || to == rejected || notBack < 1e-14
                  ? 0
                  : (pass[from][to] + through * pass[rejected][to]) / notBack;
        }
      }
    }
    Arrays.fill(pass[rejected], 0);
  }
}
