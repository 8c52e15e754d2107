package org.cifra.data.read.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.table.Codes;
import org.cifra.data.table.DateText;
import org.cifra.data.table.NumberText;
import org.cifra.stats.Rows;

/**
 * Tells a note of several lines from rows that two stray quotes have swallowed. Both are valid CSV,
 * but only the second is, line by line, as wide as the table and like its other rows.
 */
final class JoinedLines {
  private final char separator;
  private final int width;

  /** For each column, what its cells are like; empty if they have nothing in common. */
  private final List<Optional<Predicate<String>>> usual;

  /** Takes the first rows below the header. */
  JoinedLines(char separator, int width, List<List<String>> rows) {
    this.separator = separator;
    this.width = width;
    usual =
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    likeness(
                        rows.stream()
                            .filter(row -> row.size() >= width)
                            .map(row -> row.get(column))
                            .filter(cell -> !Codes.meansMissing(cell))
                            .toList()))
            .toList();
  }

  /** Numbers and dates; ids; or a few words that recur. */
  private static Optional<Predicate<String>> likeness(List<String> cells) {
    if (cells.size() < 2) {
      return Optional.empty();
    }
    if (cells.stream().allMatch(JoinedLines::couldBeATime)) {
      return Optional.of(JoinedLines::couldBeATime);
    }
    Predicate<String> id = cell -> cell.matches("\\S*\\d\\S*");
    if (cells.stream().allMatch(id)) {
      return Optional.of(id);
    }
    Set<String> words = cells.stream().map(Codes::spelling).collect(Collectors.toSet());
    return 3 * words.size() <= cells.size()
        ? Optional.of(cell -> words.contains(Codes.spelling(cell)))
        : Optional.empty();
  }

  /** Whether the row's first line is whole by itself, and a later one looks like a subject's. */
  boolean holdAnotherRow(RowScanner row) {
    String mark = String.valueOf(separator);
    int[] quoted =
        Rows.where(
            row.size(), i -> row.untrimmed(i).contains("\n") || row.untrimmed(i).contains("\r"));
    List<String[]> lines =
        IntStream.range(0, row.size())
            .mapToObj(
                i ->
                    Arrays.binarySearch(quoted, i) >= 0
                        ? row.untrimmed(i)
                        : row.untrimmed(i).replace(separator, '_'))
            .collect(Collectors.joining(mark))
            .lines()
            .map(line -> line.split(Pattern.quote(mark), -1))
            .toList();
    return width > 1
        && lines.get(0).length >= width
        && IntStream.range(1, lines.size())
            .filter(
                i ->
                    lines.get(i).length >= width
                        && Stream.of(lines.get(i)).anyMatch(JoinedLines::couldBeATime))
            .anyMatch(
                i ->
                    quoted.length != 1
                        || row.size() != width
                        || !isProse(
                            lines.get(i),
                            i == lines.size() - 1 ? lines.get(0) : lines.get(i),
                            quoted[0]));
  }

  /**
   * Whether at least two of the cells inside the quotes, and over half, are unlike their columns.
   * One odd cell may be a subject's.
   *
   * @param before the line that has the cells before the quote's column
   * @param after the line that has those after it
   */
  private boolean isProse(String[] before, String[] after, int quoted) {
    int compared = 0;
    int unlike = 0;
    for (int column = 0; column < width; column++) {
      String cell = bare(column < quoted ? before[column] : after[after.length - width + column]);
      if (column != quoted && usual.get(column).isPresent()) {
        compared++;
        unlike += Codes.meansMissing(cell) || usual.get(column).orElseThrow().test(cell) ? 0 : 1;
      }
    }
    return unlike >= 2 && 2 * unlike > compared;
  }

  private static String bare(String cell) {
    return RawCell.of(cell.replace("\"", "")).text();
  }

  private static boolean couldBeATime(String cell) {
    return !Double.isNaN(NumberText.either(bare(cell))) || DateText.isDate(bare(cell));
  }
}
