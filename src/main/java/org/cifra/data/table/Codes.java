package org.cifra.data.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cifra.plan.Decimals;

/**
 * Finds text among codes: the equal one; failing that, the equal number; failing that, ignoring
 * case. Text that fits two codes in the same way fits neither.
 */
public final class Codes {
  public static final int NONE = -1;

  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "NAN", ".");

  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  public Codes(List<String> codes) {
    for (int i = 0; i < codes.size(); i++) {
      exact.merge(codes.get(i), i, (first, second) -> NONE);
      loose.merge(looseForm(codes.get(i)), i, (first, second) -> NONE);
    }
  }

  /** Whether a cell that matches no code stands for a missing value, SAS's .A to .Z included. */
  public static boolean meansMissing(String cell) {
    boolean special =
        cell.length() == 2
            && cell.charAt(0) == '.'
            && (cell.charAt(1) == '_' || Character.isLetter(cell.charAt(1)));
    return special || (cell.length() <= 3 && MISSING.contains(cell.toUpperCase(Locale.ROOT)));
  }

  /** The index of the code, or {@link #NONE}. */
  public int find(String text) {
    return exact.computeIfAbsent(text, unused -> loose.getOrDefault(looseForm(text), NONE));
  }

  /**
   * What equal numbers have in common, or texts that differ only in case, accent form or spacing.
   */
  private static String looseForm(String text) {
    if (Decimals.parse(text).isPresent()) {
      return new BigDecimal(text).stripTrailingZeros().toString();
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\s\\u00a0]+", " ")
        .toLowerCase(Locale.ROOT);
  }
}
