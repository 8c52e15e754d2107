package org.cifra.stats.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cifra.stats.Times;
import org.cifra.stats.model.BaselineHazard;

/**
 * One stratum's competing hazards up to a time, with their steps gathered into a few blocks that
 * each hold a like share of the events. A prediction's derivatives barely change within a block, so
 * its variance costs subjects x blocks, and not subjects x event times.
 *
 * @param hazard by cause and block
 * @param blockOf by cause, the block of each step up to the time
 */
record HazardBlocks(double[][] hazard, int[][] blockOf) {
  private static final int MOST = 16;

  /** A cause without events in the stratum has no baseline. */
  static HazardBlocks of(List<Optional<BaselineHazard>> causes, double t) {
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
    // With one cause, only the whole cumulative hazard matters.
    int blocks = Math.min(all.length, causes.size() == 1 ? 1 : MOST);
    double[][] hazard = new double[causes.size()][blocks];
    int[][] blockOf = new int[causes.size()][];
    for (int c = 0; c < hazard.length; c++) {
      blockOf[c] =
          Arrays.stream(Times.countsBefore(all, times.get(c)))
              .map(rank -> (int) ((long) rank * blocks / all.length))
              .toArray();
      for (int u = 0; u < blockOf[c].length; u++) {
        hazard[c][blockOf[c][u]] += causes.get(c).orElseThrow().step()[u];
      }
    }
    return new HazardBlocks(hazard, blockOf);
  }

  int size() {
    return hazard[0].length;
  }
}
