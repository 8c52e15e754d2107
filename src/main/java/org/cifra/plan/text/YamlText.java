package org.cifra.plan.text;

import java.util.Locale;

/** Writes text as a plan would have it. */
public final class YamlText {
  /**
   * Stands in a starting plan where nothing could be guessed. The plan is refused until it is gone.
   */
  public static final String UNKNOWN = "FILL-IN";

  /** Starts the comment of a line that was guessed. */
  public static final String GUESS = "GUESS:";

  private YamlText() {}

  /** Text as a YAML scalar, in quotes unless it is plainly safe. */
  public static String scalar(String value) {
    if (!value.equalsIgnoreCase("null")
        && value.matches("[\\p{L}\\d]([\\p{L}\\d _.+/()-]*[\\p{L}\\d_.+)])?")) {
      return value;
    }
    StringBuilder quoted = new StringBuilder("\"");
    value.codePoints().forEach(c -> quoted.append(escaped(c)));
    return quoted.append('"').toString();
  }

  private static String escaped(int c) {
    if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c == 0xFFFE || c == 0xFFFF) {
      return String.format(Locale.ROOT, "\\u%04x", c);
    }
    return (c == '"' || c == '\\' ? "\\" : "") + Character.toString(c);
  }
}
