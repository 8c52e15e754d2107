package org.cifra.stats;

import java.util.Arrays;

/** The tie rule: times within 1e-10 of their size are one time. Arrays are in ascending order. */
public final class Times {
  private static final double TOLERANCE = 1e-10;

  private Times() {}

  /**
   * The indices that put these numbers in ascending order; equal ones keep theirs. It is a radix
   * sort, and so takes linear time.
   */
  public static int[] order(double[] unsorted) {
    int size = unsorted.length;
    long[] keys = new long[size];
    for (int i = 0; i < size; i++) {
      long bits = Double.doubleToLongBits(unsorted[i] + 0.0);
      keys[i] =
          bits ^ (bits >> 63 | Long.MIN_VALUE); // As unsigned numbers these are in the same order.
    }
    int[] order = Rows.all(size);
    long[] spareKeys = new long[size];
    int[] spareOrder = new int[size];
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      if (sortByByte(shift, keys, order, spareKeys, spareOrder)) {
        long[] sortedKeys = spareKeys;
        spareKeys = keys;
        keys = sortedKeys;
        int[] sorted = spareOrder;
        spareOrder = order;
        order = sorted;
      }
    }
    return order;
  }

  /** False if every key has the same byte there, so that there is nothing to do. */
  private static boolean sortByByte(
      int shift, long[] keys, int[] order, long[] sortedKeys, int[] sorted) {
    int[] next = new int[257];
    for (long key : keys) {
      next[(int) (key >>> shift & 255) + 1]++;
    }
    for (int digit = 1; digit < next.length; digit++) {
      if (next[digit] == keys.length) {
        return false;
      }
    }
    for (int digit = 1; digit < next.length; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int i = 0; i < keys.length; i++) {
      int place = next[(int) (keys[i] >>> shift & 255)]++;
      sortedKeys[place] = keys[i];
      sorted[place] = order[i];
    }
    return true;
  }

  /** For each of some observed times, how many of the others are up to it. */
  public static int[] countsUpTo(double[] others, double[] each) {
    return counts(others, each, true);
  }

  /** For each of some observed times, how many of the others are before it. */
  public static int[] countsBefore(double[] others, double[] each) {
    return counts(others, each, false);
  }

  private static int[] counts(double[] others, double[] each, boolean withTies) {
    int[] counts = new int[each.length];
    // A small stratum must not walk through all the model's times.
    if (each.length < others.length / 16) {
      Arrays.setAll(counts, i -> countBelow(others, withTies ? Math.nextUp(each[i]) : each[i]));
      return counts;
    }
    int count = 0;
    for (int i = 0; i < each.length; i++) {
      while (count < others.length
          && (withTies ? others[count] <= each[i] : others[count] < each[i])) {
        count++;
      }
      counts[i] = count;
    }
    return counts;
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

  /**
   * How many of some ascending numbers are below the limit. The search has no branch to guess
   * wrong.
   */
  public static int countBelow(double[] ascending, double limit) {
    int low = 0;
    for (int size = ascending.length; size > 0; size /= 2) {
      low += ascending[low + size / 2] < limit ? size - size / 2 : 0;
    }
    return low;
  }
}
