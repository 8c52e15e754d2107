package org.cifra.stats;

import java.util.Arrays;

/** The tie rule: times within 1e-10 of their size are one time. Arrays are in ascending order. */
public final class Times {
  private static final double TOLERANCE = 1e-10;

  private Times() {}

  /** The indices that put these times in ascending order; equal times keep theirs. */
  public static int[] order(double[] unsorted) {
    double[] sorted = unsorted.clone();
    Arrays.sort(sorted);
    int[] taken = new int[sorted.length];
    int[] order = new int[sorted.length];
    for (int i = 0; i < order.length; i++) {
      int first = countBelow(sorted, unsorted[i]);
      order[first + taken[first]++] = i;
    }
    return order;
  }

  /** Gives tied times the very same value, so that estimators can compare them exactly. */
  public static void mergeTies(double[] times) {
    for (int i = 1; i < times.length; i++) {
      if (times[i] - times[i - 1] <= TOLERANCE * times[i]) {
        times[i] = times[i - 1];
      }
    }
  }

  /** Whether a is later than b, and not tied with it. */
  public static boolean after(double a, double b) {
    return a > b * (1 + TOLERANCE);
  }

  /** The time that t is tied with, or else t. */
  public static double nearest(double[] times, double t) {
    int before = countBefore(times, t);
    return before < countUpTo(times, t) ? times[before] : t;
  }

  /** How many times are before t or tied with it. */
  public static int countUpTo(double[] times, double t) {
    return countBelow(times, Math.nextUp(t * (1 + TOLERANCE)));
  }

  /** How many times are before t and not tied with it. */
  public static int countBefore(double[] times, double t) {
    return countBelow(times, t * (1 - TOLERANCE));
  }

  private static int countBelow(double[] times, double limit) {
    int low = 0;
    int high = times.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
