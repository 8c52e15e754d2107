package org.cifra.data.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cifra.plan.text.Decimals;
import org.cifra.stats.Rows;

/**
 * Finds text among codes: the equal one; failing that, the equal number; failing that, ignoring
 * case. Text that fits two codes in the same way fits neither.
 */
public final class Codes {
  public static final int NONE = -1;

  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "NAN", ".");

  private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");

  private final List<String> codes;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  public Codes(List<String> codes) {
    this.codes = codes;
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
   * The code of each of one column's texts. Two different texts never get the same code for being
   * equal as numbers: of "042" and "0042", the code 042 takes only the first, and 42 neither.
   *
   * @param asNumber a text as a plan would write it, if it is a number that the file writes
   *     otherwise
   */
  public int[] findEach(List<String> texts, IntFunction<String> asNumber) {
    int[] found = new int[texts.size()];
    Arrays.setAll(
        found, i -> find(texts.get(i)) != NONE ? find(texts.get(i)) : find(asNumber.apply(i)));
    int[] byNumber =
        Rows.where(
            found.length, i -> found[i] != NONE && !spellsAlike(texts.get(i), codes.get(found[i])));
    if (byNumber.length > 0) {
      String[] first = new String[codes.size()];
      BitSet shared = new BitSet();
      for (int i : Rows.where(found.length, text -> found[text] != NONE)) {
        first[found[i]] = Objects.requireNonNullElse(first[found[i]], texts.get(i));
        shared.set(found[i], shared.get(found[i]) || !spellsAlike(first[found[i]], texts.get(i)));
      }
      IntStream.of(byNumber).filter(i -> shared.get(found[i])).forEach(i -> found[i] = NONE);
    }
    return found;
  }

  private static boolean spellsAlike(String one, String other) {
    return one.equals(other) || spelling(one).equals(spelling(other));
  }

  /** What texts have in common that differ only in case, width, accent form or spacing. */
  public static String spelling(String text) {
    return SPACES
        .matcher(Normalizer.normalize(Widths.narrow(text), Normalizer.Form.NFC))
        .replaceAll(" ")
        .toLowerCase(Locale.ROOT);
  }

  /** The same, and what equal numbers have in common. */
  private static String looseForm(String text) {
    String plain = spelling(text);
    return Decimals.parse(plain).isPresent()
        ? new BigDecimal(plain).stripTrailingZeros().toString()
        : plain;
  }
}
