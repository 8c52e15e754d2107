package org.cifra.input;

/** A count with its noun, for messages. */
public final class Plural {
  private Plural() {}

  /** "1 row", "2 rows". */
  public static String of(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
