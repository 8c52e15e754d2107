package org.cifra.data.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** For each way of writing, how many cells can be read that way. */
final class Tally<W extends Enum<W>> {
  private final W[] ways;
  private final Map<W, Long> fits = new HashMap<>();

  Tally(W[] ways) {
    this.ways = ways;
  }

  void count(Set<W> fitting, long cells) {
    fitting.forEach(way -> fits.merge(way, cells, Long::sum));
  }

  boolean isEmpty() {
    return fits.isEmpty();
  }

  List<W> best() {
    return best(List.of(ways));
  }

  /** Those of the candidates that read the most cells. */
  List<W> best(List<W> candidates) {
    long most = candidates.stream().mapToLong(way -> fits.getOrDefault(way, 0L)).max().orElse(0);
    return candidates.stream().filter(way -> fits.getOrDefault(way, 0L) == most).toList();
  }
}
