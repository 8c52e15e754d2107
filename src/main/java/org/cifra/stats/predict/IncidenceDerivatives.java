package org.cifra.stats.predict;

import java.util.Arrays;

/**
 * A subject's predicted incidence of each cause, and its derivatives by the hazard of each cause in
 * each block.
 *
 * <p>With the hazards a_c of a block and their sum A, cause k rises by S a_k g(A), where g(A) = (1
 * - exp(-A))/A. More hazard there changes that rise, and takes its share of all the later ones.
 */
final class IncidenceDerivatives {
  private final HazardBlocks blocks;

  /** Each cause's incidence at the end. */
  final double[] incidence;

  /** By block: S g(A), which is what a cause gains by its own hazard. */
  private final double[] own;

  /** By cause and block: S a_k g'(A), plus the cause's incidence so far. */
  private final double[][] shared;

  IncidenceDerivatives(HazardBlocks blocks) {
    this.blocks = blocks;
    incidence = new double[blocks.hazard().length];
    own = new double[blocks.size()];
    shared = new double[incidence.length][blocks.size()];
  }

  /** Turns to a subject with these relative risks. */
  void predict(double[] risk) {
    double[][] hazard = blocks.hazard();
    Arrays.fill(incidence, 0);
    double survival = 1;
    for (int b = 0; b < own.length; b++) {
      double total = 0;
      for (int c = 0; c < risk.length; c++) {
        total += risk[c] * hazard[c][b];
      }
      double share = IncidenceSteps.sharePerHazard(total);
      double spared = Math.max(0, 1 - total * share);
      double slope = total < 1e-4 ? -0.5 : (spared - share) / total;
      own[b] = survival * share;
      for (int k = 0; k < risk.length; k++) {
        incidence[k] += own[b] * risk[k] * hazard[k][b];
        shared[k][b] = survival * risk[k] * hazard[k][b] * slope + incidence[k];
      }
      survival *= spared;
    }
  }

  /** Of cause k's incidence, by the subject's hazard of cause c in the block. */
  double derivative(int k, int c, int block) {
    return (k == c ? own[block] : 0) + shared[k][block] - incidence[k];
  }
}
