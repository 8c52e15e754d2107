package org.cifra.stats.compare;

import java.util.List;
import java.util.stream.IntStream;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;

/** The stratified tests that one cause is alike in several groups. */
public enum GroupTest {
  /** Equal cause-specific hazards. */
  LOG_RANK,
  /** Equal cumulative incidence. */
  GRAY;

  /** Groups and strata are numbered from 0, a number for each subject. */
  public ChiSquare test(Outcomes outcomes, int cause, int[] group, int[] stratum) {
    int groups = IntStream.of(group).max().orElse(0) + 1;
    Scores scores = new Scores(groups);
    for (int[] rows : Rows.byGroup(stratum)) {
      List<GroupCounts> table =
          GroupCounts.overTime(outcomes.select(rows), Rows.pick(group, rows), groups, cause);
      switch (this) {
        case LOG_RANK -> LogRank.add(table, scores);
        case GRAY -> Gray.add(table, scores);
      }
    }
    return scores.test();
  }
}
