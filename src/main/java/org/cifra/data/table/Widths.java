package org.cifra.data.table;

/** East Asian keyboards type digits, letters and punctuation twice as wide. */
final class Widths {
  private static final int WIDE_OFFSET = '\uFF01' - '!';

  private Widths() {}

  /** The text with the plain form of each. */
  static String narrow(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '\u3000') {
        StringBuilder plain = new StringBuilder();
        text.chars()
            .forEach(
                c ->
                    plain.append(
                        (char)
                            (c >= '\uFF01' && c <= '\uFF5E'
                                ? c - WIDE_OFFSET
                                : c == '\u3000' ? ' ' : c)));
        return plain.toString();
      }
    }
    return text;
  }
}
