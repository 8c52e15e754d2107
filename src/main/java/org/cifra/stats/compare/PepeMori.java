package org.cifra.stats.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.curve.CumulativeIncidence;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;

/**
 * The scores of the Pepe-Mori (1993) test in one stratum: each group's weighted area under its
 * conditional probability P = F/(F + S), up to the earliest of the groups' last times. For several
 * groups, 1/W is the mean of 1/C_g with weights 1/N_g, which for two is the paper's weight.
 */
final class PepeMori {
  private PepeMori() {}

  static void add(Outcomes outcomes, int cause, int[] group, Scores scores) {
    List<int[]> members = Rows.byGroup(group);
    List<Outcomes> groups = members.stream().map(outcomes::select).toList();
    double end = groups.stream().mapToDouble(Outcomes::lastTime).min().orElse(0);
    double[] grid = Arrays.stream(outcomes.time()).filter(t -> t <= end).distinct().toArray();
    double[] weight = weights(groups, grid);
    int count = groups.size();
    for (int g = 0; g < count; g++) {
      Area area = area(groups.get(g), cause, grid, weight);
      // The areas are independent; a score is its group's area less the mean of them all.
      for (int i = 0; i < count; i++) {
        double share = (i == g ? 1 : 0) - 1.0 / count;
        scores.u()[group[members.get(i)[0]]] += share * area.value;
        for (int j = 0; j < count; j++) {
          scores.v()[group[members.get(i)[0]]][group[members.get(j)[0]]] +=
              share * ((j == g ? 1 : 0) - 1.0 / count) * area.variance;
        }
      }
    }
  }

  /** W dt, on each stretch from one time of the grid to the next. */
  private static double[] weights(List<Outcomes> groups, double[] grid) {
    double[] inverse = new double[grid.length - 1];
    double total = 0;
    for (Outcomes group : groups) {
      StepCurve followed = KaplanMeier.censoring(group);
      total += 1.0 / group.size();
      for (int m = 0; m < inverse.length; m++) {
        inverse[m] += 1 / (group.size() * followed.at(grid[m]));
      }
    }
    double sum = total;
    return IntStream.range(0, inverse.length)
        .mapToDouble(m -> (grid[m + 1] - grid[m]) * sum / inverse[m])
        .toArray();
  }

  private record Area(double value, double variance) {}

  private static Area area(Outcomes group, int cause, double[] grid, double[] weight) {
    StepCurve incidence =
        CumulativeIncidence.of(group, cause, CumulativeIncidence.Variance.DELTA).estimate();
    StepCurve eventFree = KaplanMeier.eventFree(group).estimate();
    double value = 0;
    double variance = 0;
    double a = 0;
    int i = group.size() - 1;
    for (int m = weight.length - 1; m >= 0; m--) {
      double f = incidence.at(grid[m]);
      double s = eventFree.at(grid[m]);
      value += weight[m] * f / (f + s);
      a += weight[m] * s / ((f + s) * (f + s));
      double n = group.atRisk(grid[m]);
      for (; i >= 0 && group.time()[i] >= grid[m]; i--) {
        if (group.time()[i] == grid[m] && group.cause()[i] != Outcomes.CENSORED && n > 1) {
          variance +=
              StrictMath.pow(a * (group.cause()[i] == cause ? f + s : f), 2) / (n * (n - 1));
        }
      }
    }
    return new Area(value, variance);
  }
}
