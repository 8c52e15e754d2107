package org.cifra.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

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

  /** Each file's items by line, with the files in the order in which they were met. */
  static <T> List<T> sorted(Collection<T> items, Function<T, Place> place) {
    List<String> files = items.stream().map(place).map(Place::file).distinct().toList();
    return items.stream()
        .sorted(
            Comparator.comparing(
                place,
                Comparator.comparingInt((Place one) -> files.indexOf(one.file))
                    .thenComparingInt(Place::line)))
        .toList();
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
