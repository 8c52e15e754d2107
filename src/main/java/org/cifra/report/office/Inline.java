package org.cifra.report.office;

import java.util.List;
import org.cifra.report.draw.Trace;
import org.cifra.report.draw.Typeface;

/** A piece of a paragraph. */
public sealed interface Inline {
  static Inline text(String text) {
    return new Run(text, Face.PLAIN);
  }

  /** How a run differs from its paragraph. */
  enum Face {
    PLAIN,
    BOLD,
    CODE
  }

  /** Text, in which a line feed starts a new line. */
  record Run(String text, Face face) implements Inline {
    public Run {
      text = safe(text);
    }
  }

  /** Moves to the paragraph's tab stop. */
  record Tab() implements Inline {}

  /** What the word processor works out, and what is shown until it has. */
  record Field(String instruction, String shown) implements Inline {}

  /** An exhibit's number or name, with the field that keeps it right as exhibits are added. */
  record Numbering(String instruction, String shown) implements Inline {
    public Numbering {
      shown = safe(shown);
    }
  }

  /** Where links lead. */
  record Bookmark(String name, List<Inline> content) implements Inline {}

  /** A link to a bookmark. */
  record Link(String bookmark, boolean blue, List<Inline> content) implements Inline {}

  /** A PNG or else a JPEG picture, its size in points, and its alternative text. */
  record Picture(byte[] content, boolean png, double width, double height, String description)
      implements Inline {
    public Picture {
      description = safe(description);
    }
  }

  /**
   * Without traces, and without the characters that XML forbids or that Word takes for the marks of
   * cells and fields.
   */
  static String safe(String text) {
    StringBuilder safe = new StringBuilder();
    Trace.strip(text)
        .replaceAll("\r\n?", "\n")
        .replace('\t', ' ')
        .codePoints()
        .forEach(c -> safe.appendCodePoint(forbidden(c) ? Typeface.REPLACEMENT : c));
    return safe.toString();
  }

  private static boolean forbidden(int c) {
    return (Character.isISOControl(c) && c != '\n')
        || Character.getType(c) == Character.SURROGATE
        || c == 0xFFFE
        || c == 0xFFFF;
  }
}
