package org.cifra.stats.model;

import java.util.Arrays;
import java.util.BitSet;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;

/**
 * What a model is fitted to.
 *
 * @param columns the design matrix, as one array of subjects for each coefficient
 * @param stratum each subject's stratum, numbered from 0
 */
public record RegressionData(Outcomes outcomes, double[][] columns, int[] stratum) {
  /** A fit holds a column of influences for each term, and about so many more. */
  private static final int WORKING_COLUMNS = 5;

  /**
   * About how much memory one fit to these data needs while it runs. A model with risk sets of its
   * own needs twice that.
   */
  public long bytesToFit() {
    return (long) Double.BYTES * stratum.length * (columns.length + WORKING_COLUMNS);
  }

  public RegressionData select(int[] rows) {
    return new RegressionData(
        outcomes.select(rows), Rows.pick(columns, rows), Rows.pick(stratum, rows));
  }

  /** With each column less its mean, which a model would otherwise see to at every fit. */
  public RegressionData centred() {
    return new RegressionData(
        outcomes,
        Arrays.stream(columns)
            .map(x -> Vectors.less(x, Vectors.sum(x) / x.length))
            .toArray(double[][]::new),
        stratum);
  }

  /** Whether the strata have under five subjects on average, as matched pairs do. */
  public boolean smallStrata() {
    BitSet seen = new BitSet();
    for (int i = 0; i < stratum.length; i++) {
      if (i == 0 || stratum[i] != stratum[i - 1]) {
        seen.set(stratum[i]);
      }
    }
    int strata = seen.cardinality();
    return strata > 1 && stratum.length < 5 * strata;
  }

  /** The same subjects, had their follow-up ended otherwise, in their new order of time. */
  public RegressionData endedAs(double[] time, int[] cause) {
    RegressionData changed = new RegressionData(outcomes.endedAs(time, cause), columns, stratum);
    return Arrays.equals(time, outcomes.time()) ? changed : changed.select(Times.order(time));
  }

  /**
   * Each subject's independent unit: their cluster, or else their small stratum. Empty if it is the
   * subject.
   */
  public int[] units() {
    Sampling sampling = outcomes.sampling();
    return sampling.clustered() ? sampling.cluster() : smallStrata() ? stratum : new int[0];
  }
}
