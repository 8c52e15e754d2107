package org.cifra.stats.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.cifra.stats.model.BaselineHazard;

/**
 * One stratum's competing hazards up to a time, with their steps gathered into a few blocks that
 * each hold a small share of the events and little hazard. A prediction's derivatives barely change
 * within a block, so its variance costs subjects x blocks, and not subjects x event times.
 *
 * @param hazard by cause and block
 * @param blockOf by cause, the block of each step up to the time
 */
record HazardBlocks(double[][] hazard, int[][] blockOf) {
  /** In a larger study the errors within a block average out, so fewer blocks will do. */
  private static final int SMALL_STUDY = 5000;

  /** A cause without events in the stratum has no baseline. */
  static HazardBlocks of(List<Optional<BaselineHazard>> causes, double t, int subjects) {
    List<double[]> times =
        causes.stream()
            .map(
                own ->
                    own.map(
                            baseline ->
                                Arrays.copyOf(baseline.time(), Times.countUpTo(baseline.time(), t)))
                        .orElse(new double[0]))
            .toList();
    double[] all = times.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    int[][] rank = times.stream().map(own -> Times.countsBefore(all, own)).toArray(int[][]::new);
    // With one cause, only the whole cumulative hazard matters.
    int[] block =
        causes.size() == 1
            ? new int[all.length]
            : cut(gathered(causes, rank, all.length), subjects <= SMALL_STUDY ? 64 : 16);
    int[][] blockOf = Arrays.stream(rank).map(own -> Rows.pick(block, own)).toArray(int[][]::new);
    return new HazardBlocks(
        gathered(causes, blockOf, all.length == 0 ? 0 : block[all.length - 1] + 1), blockOf);
  }

  /** Each cause's steps, summed into their places. */
  private static double[][] gathered(
      List<Optional<BaselineHazard>> causes, int[][] place, int places) {
    double[][] sums = new double[causes.size()][places];
    for (int c = 0; c < sums.length; c++) {
      for (int u = 0; u < place[c].length; u++) {
        sums[c][place[c][u]] += causes.get(c).orElseThrow().step()[u];
      }
    }
    return sums;
  }

  /** The block of each time. Where few are left at risk the steps are large, and stand alone. */
  private static int[] cut(double[][] steps, int shares) {
    double[] total = Vectors.combination(Vectors.ones(steps.length), steps);
    double most = Math.max(1, Vectors.sum(total)) / shares;
    int[] block = new int[total.length];
    double held = 0;
    for (int u = 1, first = 0; u < total.length; u++) {
      held += total[u - 1];
      boolean full = u - first >= (double) total.length / shares || held + total[u] > most;
      block[u] = block[u - 1] + (full ? 1 : 0);
      if (full) {
        first = u;
        held = 0;
      }
    }
    return block;
  }

  int size() {
    return hazard[0].length;
  }
}
