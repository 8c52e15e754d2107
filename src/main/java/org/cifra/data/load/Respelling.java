package org.cifra.data.load;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cifra.data.table.Vocabulary;
import org.cifra.stats.Rows;

/** Tells whether two words may be one: by a short form, a slip of the hand, or a foreign letter. */
final class Respelling {
  /** Greek and Cyrillic capitals, and the Latin ones that they look like. */
  private static final String FOREIGN = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕКМНОРСТУХ";

  private static final String LATIN = "ABEZHIKMNOPTYXABEKMHOPCTYX";

  private Respelling() {}

  /** The same to the eye, but for accents. */
  static boolean looksAlike(String one, String other) {
    return plain(one).equals(plain(other));
  }

  /** As "M" and "Male" are, in either order. "I" and "III" are not, nor "PFS" and "PFSINV". */
  static boolean shortens(String one, String other) {
    String whole = one.length() > other.length() ? one : other;
    String start = plain(one.length() > other.length() ? other : one).replaceFirst("\\.$", "");
    boolean word =
        !whole.equals(whole.toUpperCase(Locale.ROOT))
            || (start.length() == 1 && whole.length() > 3);
    return word
        && isWord(plain(whole))
        && !start.isEmpty()
        && plain(whole).startsWith(start)
        && !Vocabulary.meansUnknown(whole);
  }

  /** One letter of one word is added, lost, changed, or swapped with the next. */
  static boolean mistypes(String one, String other) {
    String[] first = plain(one).split(" ", -1);
    String[] second = plain(other).split(" ", -1);
    int[] differing =
        Rows.where(Math.min(first.length, second.length), i -> !first[i].equals(second[i]));
    return first.length == second.length
        && differing.length == 1
        && oneSlip(first[differing[0]], second[differing[0]]);
  }

  private static boolean oneSlip(String one, String other) {
    if (!isWord(one) || !isWord(other) || Math.max(one.length(), other.length()) < 4) {
      return false;
    }
    int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    String a = one.substring(at);
    String b = other.substring(at);
    return after(a, 1).equals(b)
        || a.equals(after(b, 1))
        || after(a, 1).equals(after(b, 1))
        || (a.length() > 1 && b.equals("" + a.charAt(1) + a.charAt(0) + after(a, 2)));
  }

  private static String after(String text, int letters) {
    return text.substring(Math.min(letters, text.length()));
  }

  /** A stage such as IIIA is none. */
  private static boolean isWord(String text) {
    return text.matches("\\p{L}{3,}") && !text.matches("[IVX]+[A-D]?");
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("[\\p{M}\\p{Cf}]", "")
        .toUpperCase(Locale.ROOT)
        .chars()
        .mapToObj(
            c ->
                String.valueOf(
                    FOREIGN.indexOf(c) < 0 ? (char) c : LATIN.charAt(FOREIGN.indexOf(c))))
        .collect(Collectors.joining());
  }
}
