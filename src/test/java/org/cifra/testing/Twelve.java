package org.cifra.testing;

import java.util.Arrays;
import org.cifra.stats.Outcomes;
import org.cifra.stats.model.RegressionData;

/**
 * Twelve subjects, whose values in the tests are from R 4.2.2, survival 3.5-3 and cmprsk 2.2-11.
 */
public final class Twelve {
  public static final Outcomes OUTCOMES =
      new Outcomes(
          new double[] {1, 2, 2, 3, 4, 5, 5, 6, 7, 8, 9, 10},
          new int[] {1, 2, 1, 0, 1, 2, 0, 1, 1, 0, 2, 1});
  public static final int[] GROUP = {0, 1, 0, 0, 1, 0, 1, 1, 0, 1, 0, 1};
  public static final RegressionData DATA =
      new RegressionData(
          OUTCOMES,
          new double[][] {
            Arrays.stream(GROUP).asDoubleStream().toArray(), {3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8}
          },
          new int[12]);

  private Twelve() {}
}
