package org.cifra.input;

/**
 * Where something stands in a user's file.
 *
 * @param line counted from 1; 0 for the file as a whole
 * @param inText false in a file that has rows and no lines, such as a workbook
 */
public record Place(String file, int line, boolean inText) {
  public Place(String file, int line) {
    this(file, line, true);
  }

  public static Place of(String file) {
    return new Place(file, 0);
  }

  /** "line" or "row". */
  public String unit() {
    return inText ? "line" : "row";
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + (inText ? ":" : ", row ") + line;
  }
}
