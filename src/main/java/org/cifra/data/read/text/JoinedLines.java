package org.cifra.data.read.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.table.DateText;
import org.cifra.data.table.NumberText;

/**
 * Tells a note of several lines from rows that two stray quotes have swallowed. Both are valid CSV,
 * but only the second is, line by line, as wide as the table.
 */
final class JoinedLines {
  private JoinedLines() {}

  /** Whether the row's first line is whole by itself, and a later one looks like a subject's. */
  static boolean holdAnotherRow(RowScanner row, char separator, int width) {
    String mark = String.valueOf(separator);
    List<String[]> lines =
        IntStream.range(0, row.size())
            .mapToObj(row::untrimmed)
            .map(
                cell ->
                    cell.contains("\n") || cell.contains("\r")
                        ? cell
                        : cell.replace(separator, '_'))
            .collect(Collectors.joining(mark))
            .lines()
            .map(line -> line.split(Pattern.quote(mark), -1))
            .toList();
    return width > 1
        && lines.get(0).length >= width
        && lines.stream()
            .skip(1)
            .anyMatch(
                cells ->
                    cells.length >= width && Stream.of(cells).anyMatch(JoinedLines::couldBeATime));
  }

  private static boolean couldBeATime(String cell) {
    String text = RawCell.of(cell.replace("\"", "")).text();
    return !Double.isNaN(NumberText.either(text)) || DateText.isDate(text);
  }
}
