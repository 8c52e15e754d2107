package org.cifra.stats.compare;

import java.util.List;
import org.cifra.stats.Ties;

/** The log-rank scores of one stratum, with the hypergeometric variance (Mantel 1966). */
final class LogRank {
  private LogRank() {}

  static void add(List<GroupCounts> table, Scores scores) {
    for (GroupCounts counts : table) {
      double d = GroupCounts.total(counts.events());
      double n = GroupCounts.total(counts.atRisk());
      double weight = d * Ties.correction(d, n);
      for (int i = 0; i < scores.u().length; i++) {
        double share = counts.atRisk()[i] / n;
        scores.u()[i] += counts.events()[i] - d * share;
        for (int j = 0; j < scores.u().length; j++) {
          scores.v()[i][j] += weight * share * ((i == j ? 1 : 0) - counts.atRisk()[j] / n);
        }
      }
    }
  }
}
