package org.cifra.data;

import java.util.List;
import org.cifra.stats.Rows;

/** One variable's value for each subject. */
public sealed interface Values {
  boolean missing(int subject);

  int missingCount();

  Values select(int[] subjects);

  /**
   * Numbers as the data hold them; NaN is missing.
   *
   * @param knots of a spline. A selection keeps them
   */
  record Numbers(double[] number, List<Double> knots) implements Values {
    public Numbers(double[] number) {
      this(number, List.of());
    }

    @Override
    public boolean missing(int subject) {
      return Double.isNaN(number[subject]);
    }

    @Override
    public int missingCount() {
      int count = 0;
      for (double x : number) {
        count += Double.isNaN(x) ? 1 : 0;
      }
      return count;
    }

    @Override
    public Numbers select(int[] subjects) {
      return new Numbers(Rows.pick(number, subjects), knots);
    }
  }

  /** Each subject's level, as its place in the plan's list. */
  record Levels(int[] level) implements Values {
    public static final int MISSING = -1;

    @Override
    public boolean missing(int subject) {
      return level[subject] == MISSING;
    }

    @Override
    public int missingCount() {
      return Rows.count(level, MISSING);
    }

    @Override
    public Levels select(int[] subjects) {
      return new Levels(Rows.pick(level, subjects));
    }
  }
}
