package org.cifra.stats.residual;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Columns;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.Sweep;
import org.cifra.stats.risk.Censoring;
import org.cifra.stats.risk.CensoringGroup;
import org.cifra.stats.risk.MovingSums;
import org.cifra.stats.risk.RiskSets;

/**
 * One stratum's residuals under the null: the first-order change in the fitted residuals when each
 * subject's case weight moves by a multiplier. Each is a few running sums, under Breslow's ties.
 */
final class NullResiduals {
  private final RiskSets sets;
  private final double[][] x;
  private final double[] r;

  /** Of r x for each term, and last of r. */
  private final MovingSums riskSums;

  // For those who fail: their weight times each x, and last their weight; and their time's place.
  private final double[][] ofFailing;
  private final int[] timeOfFailing;

  private final double[] hazard;
  private final double[][] mean;
  private final double[] perRisk;
  private final double[] exposure;

  /** How much each term's score step at each event time falls with each coefficient. */
  private final double[][][] slope;

  /** The steps of each term's score at the event times, and each subject's martingale residual. */
  record Residuals(double[][] scoreSteps, double[] martingale) {
    /** A fitted model's own. */
    static Residuals of(Sweep sweep) {
      RiskSets sets = sweep.stratum().sets();
      return new Residuals(
          IntStream.range(0, sweep.means().length)
              .mapToObj(
                  term ->
                      sets.sumOverEvents(
                          Arrays.stream(sets.failing())
                              .mapToDouble(
                                  subject ->
                                      sets.sampling().weightOf(subject)
                                          * sweep.residual(term, subject))
                              .toArray()))
              .toArray(double[][]::new),
          sweep.martingale());
    }
  }

  NullResiduals(Sweep sweep) {
    sets = sweep.stratum().sets();
    x = sweep.stratum().columns();
    r = sweep.constantRisks();
    double[][] rx =
        Stream.concat(
                Arrays.stream(x).map(column -> Vectors.times(r, column)), Stream.<double[]>of(r))
            .toArray(double[][]::new);
    riskSums = new MovingSums(sets, rx);
    double[] weight =
        Arrays.stream(sets.failing()).mapToDouble(sets.sampling()::weightOf).toArray();
    ofFailing =
        Stream.concat(
                Arrays.stream(x)
                    .map(column -> Vectors.times(weight, Rows.pick(column, sets.failing()))),
                Stream.<double[]>of(weight))
            .toArray(double[][]::new);
    timeOfFailing = Arrays.stream(sets.failing()).map(sets::timeOf).toArray();
    hazard = sweep.hazard();
    mean = sweep.means();
    perRisk = Arrays.stream(sets.sumOverSubjects(r)).map(s0 -> 1 / s0).toArray();
    exposure = sets.sumOverTimes(hazard);
    slope = new double[x.length][x.length][];
    for (int j = 0; j < x.length; j++) {
      for (int c = 0; c <= j; c++) {
        slope[j][c] = Vectors.times(hazard, sets.sumOverSubjects(rx[j], x[c]));
        Vectors.add(slope[j][c], -1, Vectors.times(sets.events(), Vectors.times(mean[j], mean[c])));
        slope[c][j] = slope[j][c];
      }
    }
  }

  /** The change for some multipliers: at first with the coefficients held still. */
  final class Moved {
    final double[][] scoreSteps = new double[x.length][];

    private final double[] multiplier;
    private final List<CensoringGroup.Shift> shifts;

    /** The change in the sum of the martingale residuals at each event time. */
    private final double[] total;

    Moved(double[] multiplier, Function<Censoring, double[]> hazardShift) {
      this.multiplier = multiplier;
      shifts = sets.censoringGroups().stream().map(group -> group.shift(hazardShift)).toList();
      double[][] steps = new double[x.length + 1][hazard.length];
      Columns.addByGroup(ofFailing, Rows.pick(multiplier, sets.failing()), timeOfFailing, steps);
      double[][] atRisk = riskSums.change(multiplier, shifts);
      total = steps[x.length];
      Vectors.subtractProduct(total, hazard, atRisk[x.length]);
      for (int j = 0; j < x.length; j++) {
        scoreSteps[j] = steps[j];
        Vectors.subtractProduct(scoreSteps[j], hazard, atRisk[j]);
        Vectors.subtractProduct(scoreSteps[j], mean[j], total);
      }
    }

    /**
     * With what follows from this change in the coefficients. The martingale residuals are left
     * empty unless they are wanted.
     */
    Residuals refitted(double[] change, boolean withMartingale) {
      for (int j = 0; j < x.length; j++) {
        for (int c = 0; c < x.length; c++) {
          Vectors.add(scoreSteps[j], -change[c], slope[j][c]);
        }
      }
      return new Residuals(scoreSteps, withMartingale ? martingale(change) : new double[0]);
    }

    private double[] martingale(double[] change) {
      double[] hazardChange = Vectors.times(total, perRisk);
      Vectors.subtractProduct(hazardChange, hazard, Vectors.combination(change, mean));
      double[] logRiskChange = Vectors.combination(change, x);
      double[] expected = sets.sumOverTimes(hazardChange);
      shifts.forEach(shift -> shift.addOverTimes(hazard, expected));
      for (int i = 0; i < r.length; i++) {
        expected[i] = -r[i] * (expected[i] + (multiplier[i] + logRiskChange[i]) * exposure[i]);
      }
      for (int subject : sets.failing()) {
        expected[subject] += sets.sampling().weightOf(subject) * multiplier[subject];
      }
      return expected;
    }
  }
}
