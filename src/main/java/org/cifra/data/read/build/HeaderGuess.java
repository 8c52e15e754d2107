package org.cifra.data.read.build;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the header is in a sheet or a text, which may have titles and empty rows above it.
 *
 * @param row its index among the first rows
 * @param known how many of the plan's columns it names
 */
public record HeaderGuess(int row, List<String> names, int known) {
  /** The header is looked for in so many rows. */
  public static final int ROWS = 100;

  /**
   * The row that names most of the plan's columns. If none names two, the first that is about as
   * full as the usual row.
   */
  public static HeaderGuess of(List<List<String>> rows, Wanted wanted) {
    HeaderGuess best = new HeaderGuess(0, List.of(), 0);
    for (int r = 0; r < rows.size() && !wanted.names().isEmpty(); r++) {
      int known = wanted.positionsIn(rows.get(r)).length;
      best = known > best.known ? new HeaderGuess(r, rows.get(r), known) : best;
    }
    long[] filled =
        rows.stream().mapToLong(HeaderGuess::filled).filter(count -> count > 0).sorted().toArray();
    if (best.known >= 2 || filled.length == 0) {
      return best;
    }
    int first =
        IntStream.range(0, rows.size())
            .filter(r -> filled(rows.get(r)) >= 0.8 * filled[filled.length / 2])
            .findFirst()
            .orElseThrow();
    return new HeaderGuess(first, rows.get(first), wanted.positionsIn(rows.get(first)).length);
  }

  public static long filled(List<String> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** The number of columns up to the last that has a name. */
  public int width() {
    int width = names.size();
    while (width > 0 && names.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
