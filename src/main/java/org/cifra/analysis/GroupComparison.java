package org.cifra.analysis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.Cohort;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Estimate;
import org.cifra.stats.compare.GroupTest;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.RobustScore;

/**
 * A test of groups for one cause. Where the usual one does not hold, it is the robust score test of
 * the matching model.
 */
public record GroupComparison(
    AnalysisSet set,
    GroupTest usual,
    Cause cause,
    Cohort subjects,
    List<Variable.Categorical> strata) {
  public ChiSquare test(int[] group) {
    return holds()
        ? usual.test(subjects.outcomes(), cause.number(), group, subjects.combinations(strata))
        : score(group, IntStream.of(group).distinct().sorted().skip(1).toArray()).test();
  }

  /** Of groups 0 and 1: positive if group 1 has more than its share. */
  public Estimate z(int[] group) {
    return holds()
        ? usual.z(subjects.outcomes(), cause.number(), group, subjects.combinations(strata))
        : score(group, new int[] {1}).z();
  }

  private boolean holds() {
    return usual.holdsFor(subjects.outcomes().sampling());
  }

  private RobustScore score(int[] group, int[] compared) {
    double[][] columns =
        IntStream.of(compared)
            .mapToObj(own -> IntStream.of(group).mapToDouble(g -> g == own ? 1 : 0).toArray())
            .toArray(double[][]::new);
    Hazard hazard =
        Stream.of(Hazard.values())
            .filter(one -> one.groupTest() == usual)
            .findFirst()
            .orElseThrow();
    return RobustScore.of(
        Models.build(
            set,
            hazard,
            subjects,
            new RegressionData(subjects.outcomes(), columns, subjects.combinations(strata)),
            cause),
        new double[columns.length],
        0);
  }
}
