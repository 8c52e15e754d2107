package org.cifra.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The remedy for a name that is not known. */
public final class Spelling {
  private static final int MOST_LISTED = 40;

  private Spelling() {}

  /** Asks whether the nearest valid name was meant, or else lists the valid names. */
  public static String advice(String typed, Collection<String> valid) {
    return nearest(typed, valid)
        .map(name -> "Did you mean " + Fault.quote(name) + "?")
        .orElse("Use one of: " + list(valid) + ".");
  }

  public static String list(Collection<String> names) {
    return names.stream().limit(MOST_LISTED).map(Fault::quote).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? ", ..." : "");
  }

  /** The valid name that is a slip of the hand away: about one edit in three letters. */
  public static Optional<String> nearest(String typed, Collection<String> valid) {
    return valid.stream()
        .filter(name -> Math.abs(name.length() - typed.length()) <= name.length())
        .filter(name -> distance(typed, name) <= Math.max(typed.length(), name.length()) / 3)
        .min(Comparator.comparingInt(name -> distance(typed, name)));
  }

  /**
   * The edit distance, ignoring case; swapping two neighbours is one edit. Commons Text would add
   * two libraries for these few lines.
   */
  private static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] d = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        d[i][j] = Math.min(replace, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length][b.length];
  }
}
