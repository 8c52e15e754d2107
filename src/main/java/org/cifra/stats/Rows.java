package org.cifra.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Selects rows of parallel arrays. Selections keep their order, so sorted data stay sorted. */
public final class Rows {
  private Rows() {}

  public static int[] where(int size, IntPredicate keep) {
    return IntStream.range(0, size).filter(keep).toArray();
  }

  public static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }

  public static int[] pick(int[] values, int[] rows) {
    int[] picked = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }

  /** The rows of each group that occurs, by ascending group number. */
  public static List<int[]> byGroup(int[] group) {
    int[] sizes = new int[IntStream.of(group).max().orElse(-1) + 1];
    for (int g : group) {
      sizes[g]++;
    }
    List<int[]> rows = new ArrayList<>();
    for (int size : sizes) {
      rows.add(new int[size]);
    }
    for (int i = group.length - 1; i >= 0; i--) {
      rows.get(group[i])[--sizes[group[i]]] = i;
    }
    rows.removeIf(members -> members.length == 0);
    return rows;
  }
}
