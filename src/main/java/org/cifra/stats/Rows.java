package org.cifra.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/** Selects rows of parallel arrays. Selections keep their order, so sorted data stay sorted. */
public final class Rows {
  private Rows() {}

  public static int[] where(int size, IntPredicate keep) {
    int[] rows = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      rows[count] = i;
      count += keep.test(i) ? 1 : 0;
    }
    return count == size ? rows : Arrays.copyOf(rows, count);
  }

  public static int[] all(int size) {
    int[] rows = new int[size];
    for (int i = 0; i < size; i++) {
      rows[i] = i;
    }
    return rows;
  }

  /** As many rows as there are, drawn with replacement, in ascending order. */
  public static int[] bootstrap(int size, RandomGenerator random) {
    int[] drawn = new int[size];
    for (int i = 0; i < size; i++) {
      drawn[random.nextInt(size)]++;
    }
    int[] rows = new int[size];
    for (int i = 0, next = 0; i < size; next += drawn[i++]) {
      Arrays.fill(rows, next, next + drawn[i], i);
    }
    return rows;
  }

  public static int count(int[] values, int wanted) {
    int count = 0;
    for (int value : values) {
      count += value == wanted ? 1 : 0;
    }
    return count;
  }

  public static int[] equalTo(int[] values, int wanted) {
    int[] rows = new int[count(values, wanted)];
    for (int i = 0, count = 0; count < rows.length; i++) {
      rows[count] = i;
      count += values[i] == wanted ? 1 : 0;
    }
    return rows;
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

  /** The same rows of every column. */
  public static double[][] pick(double[][] columns, int[] rows) {
    return Arrays.stream(columns).map(column -> pick(column, rows)).toArray(double[][]::new);
  }

  /** The rows of each group that occurs, by ascending group number. */
  public static List<int[]> byGroup(int[] group) {
    int groups = 0;
    for (int g : group) {
      groups = Math.max(groups, g + 1);
    }
    if (groups == 1) {
      return List.of(all(group.length));
    }
    int[] sizes = new int[groups];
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
