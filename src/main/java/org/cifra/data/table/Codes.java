package org.cifra.data.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cifra.plan.Decimals;

/**
 * Finds text among codes: the equal one; failing that, the equal number; failing that, ignoring
 * case. Text that fits two codes in the same way fits neither.
 */
public final class Codes {
  public static final int NONE = -1;

  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "NaN", ".");

  private final List<String> codes;
  private final Map<String, Integer> found = new HashMap<>();

  public Codes(List<String> codes) {
    this.codes = codes;
  }

  /** Whether a cell that matches no code stands for a missing value. */
  public static boolean meansMissing(String cell) {
    return MISSING.contains(cell);
  }

  /** The index of the code, or {@link #NONE}. */
  public int find(String text) {
    return found.computeIfAbsent(text, this::search);
  }

  private int search(String text) {
    List<Predicate<String>> ways =
        List.of(text::equals, code -> sameNumber(code, text), text::equalsIgnoreCase);
    // "NA" is missing unless it is itself a code: it does not become the code "Na".
    for (Predicate<String> way : meansMissing(text) ? ways.subList(0, 1) : ways) {
      int[] fits = IntStream.range(0, codes.size()).filter(i -> way.test(codes.get(i))).toArray();
      if (fits.length > 0) {
        return fits.length == 1 ? fits[0] : NONE;
      }
    }
    return NONE;
  }

  private static boolean sameNumber(String a, String b) {
    return Decimals.parse(a).isPresent()
        && Decimals.parse(b).isPresent()
        && new BigDecimal(a).compareTo(new BigDecimal(b)) == 0;
  }
}
