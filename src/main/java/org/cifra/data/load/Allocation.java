package org.cifra.data.load;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cifra.data.table.Table;
import org.cifra.data.table.TextColumn;
import org.jspecify.annotations.Nullable;

/** Which rows of a file share an arm, and what else in the file shows that. */
final class Allocation {
  static final int NONE = -1;

  /** Only the largest arms are compared, pair by pair. */
  private static final int MOST_ARMS = 12;

  /** With fewer rows that repeat a value, any column may go with the arm by chance. */
  private static final int LEAST_REPEATS = 6;

  private final int[] arm;
  private final @Nullable TextColumn ids;
  private final int[] sizes;
  private final Map<Integer, Boolean> mirrors = new HashMap<>();

  /** Takes a number from 0 for each row's arm, and the subjects if the file names them. */
  Allocation(int[] arm, @Nullable TextColumn ids) {
    this.arm = arm;
    this.ids = ids;
    sizes = new int[IntStream.of(arm).max().orElse(NONE) + 1];
    IntStream.of(arm).filter(one -> one != NONE).forEach(one -> sizes[one]++);
  }

  /**
   * Whether nearly all these rows are of one arm, and either most of it or too many for chance. A
   * few rows never are, as it would then be telling that they were named.
   */
  boolean singlesOut(int[] rows) {
    int[] counts = new int[sizes.length];
    IntStream.of(rows).filter(row -> arm[row] != NONE).forEach(row -> counts[arm[row]]++);
    int known = IntStream.of(counts).sum();
    double all = IntStream.of(sizes).sum();
    return IntStream.range(0, sizes.length)
        .filter(one -> counts[one] > 2 && counts[one] >= 0.9 * known && sizes[one] < 0.85 * all)
        .anyMatch(
            one ->
                counts[one] >= 0.8 * sizes[one]
                    || StrictMath.pow(sizes[one] / all, counts[one]) < 0.005);
  }

  /** Whether the column's values tell some two arms apart, with few exceptions. */
  boolean isMirroredBy(Table.Column column) {
    return mirrors.computeIfAbsent(column.position(), unused -> tellsArmsApart(column.cells()));
  }

  private boolean tellsArmsApart(TextColumn cells) {
    List<Integer> largest =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingInt(one -> -sizes[one]))
            .limit(MOST_ARMS)
            .toList();
    int[][] counts = new int[largest.size()][cells.texts().size()];
    // A subject with a row for each outcome counts once.
    Set<List<String>> seen = new HashSet<>();
    for (int row = 0; row < arm.length; row++) {
      int place = largest.indexOf(arm[row]);
      if (place >= 0 && (ids == null || seen.add(List.of(ids.get(row), cells.get(row))))) {
        counts[place][cells.textOf(row)]++;
      }
    }
    return IntStream.range(0, counts.length)
        .anyMatch(a -> IntStream.range(0, a).anyMatch(b -> apart(counts[a], counts[b])));
  }

  /** Whether to guess the arm from the value saves four fifths of the errors of a blind guess. */
  private static boolean apart(int[] one, int[] other) {
    int repeats = 0;
    int errors = 0;
    for (int text = 0; text < one.length; text++) {
      repeats += Math.max(0, one[text] + other[text] - 1);
      errors += Math.min(one[text], other[text]);
    }
    int smaller = Math.min(IntStream.of(one).sum(), IntStream.of(other).sum());
    double both = IntStream.of(one).sum() + IntStream.of(other).sum();
    return smaller > 2
        && repeats >= Math.max(LEAST_REPEATS, both / 5)
        && errors <= 0.2 * repeats * smaller / both;
  }
}
