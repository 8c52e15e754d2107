package org.cifra.stats.compare;

import java.util.stream.IntStream;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;

/** The stratified tests that one cause is alike in several groups. */
public enum GroupTest {
  /** Equal cause-specific hazards. */
  LOG_RANK,
  /** Equal cumulative incidence. */
  GRAY,
  /** Equal conditional probability. */
  PEPE_MORI;

  public boolean holdsFor(Sampling sampling) {
    return this == LOG_RANK ? !sampling.robust() : sampling.simple();
  }

  /** Groups and strata are numbered from 0, a number for each subject. */
  public ChiSquare test(Outcomes outcomes, int cause, int[] group, int[] stratum) {
    return scores(outcomes, cause, group, stratum, IntStream.of(group).max().orElse(0) + 1).test();
  }

  /**
   * Each of so many groups' events, less those expected if the cause-specific hazards are equal.
   */
  public static double[] excessEvents(
      Outcomes outcomes, int cause, int[] group, int[] stratum, int groups) {
    return LOG_RANK.scores(outcomes, cause, group, stratum, groups).u();
  }

  /** The signed root of the test of groups 0 and 1: positive if group 1 has more than its share. */
  public Estimate z(Outcomes outcomes, int cause, int[] group, int[] stratum) {
    Scores scores = scores(outcomes, cause, group, stratum, 2);
    return scores.test().statistic().map(square -> Math.copySign(Math.sqrt(square), scores.u()[1]));
  }

  private Scores scores(Outcomes outcomes, int cause, int[] group, int[] stratum, int groups) {
    if (!holdsFor(outcomes.sampling())) {
      throw new IllegalArgumentException(this + " would ignore the sampling");
    }
    Scores scores = new Scores(groups);
    for (int[] rows : Rows.byGroup(stratum)) {
      Outcomes own = outcomes.select(rows);
      int[] ownGroup = Rows.pick(group, rows);
      switch (this) {
        case LOG_RANK -> LogRank.add(GroupCounts.overTime(own, ownGroup, groups, cause), scores);
        case GRAY -> Gray.add(GroupCounts.overTime(own, ownGroup, groups, cause), scores);
        case PEPE_MORI -> PepeMori.add(own, cause, ownGroup, scores);
      }
    }
    return scores;
  }
}
