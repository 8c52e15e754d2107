package org.cifra.input;

/** Something wrong with the user's input. The message gives the value and the remedy. */
public record Fault(Place place, String message) {
  private static final int LONGEST_VALUE = 80;

  /** A user's value as a message shows it: in quotes, and not too long. */
  public static String quote(String value) {
    String shown =
        value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
    return '"' + shown + '"';
  }

  /** One line, whatever the user's text holds. */
  @Override
  public String toString() {
    return (place + ": " + message).replaceAll("\\p{Cc}", " ");
  }
}
