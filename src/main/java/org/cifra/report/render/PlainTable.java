package org.cifra.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Document;
import org.cifra.report.document.Table;
import org.cifra.report.draw.Trace;

/** A table as lines of text, for a terminal. */
public final class PlainTable {
  private static final String GAP = "  ";

  private PlainTable() {}

  public static String of(Table table, Document.Words words) {
    List<Table.Line> lines =
        table.groups().stream().flatMap(group -> group.lines().stream()).toList();
    List<List<String>> headings =
        table.columns().stream().map(column -> List.of(column.heading().split("\n"))).toList();
    int stub =
        widest(lines.stream().map(line -> GAP.repeat(line.indented() ? 2 : 1) + line.label()));
    List<Function<Cell, String>> aligned = new ArrayList<>();
    int[] widths = new int[headings.size()];
    for (int c = 0; c < widths.length; c++) {
      int column = c;
      int tail = widest(lines.stream().map(line -> tail(table, line.cells().get(column))));
      int lead = widest(lines.stream().map(line -> line.cells().get(column).lead()));
      widths[c] = Math.max(lead + tail, widest(headings.get(c).stream()));
      aligned.add(cell -> cell.lead() + padRight(tail(table, cell), tail));
    }
    List<String> text =
        new ArrayList<>(List.of(table.caption().title() + ". " + table.caption().subjects(), ""));
    text.addAll(spanners(table, stub, widths));
    for (int fromBottom = headings.stream().mapToInt(List::size).max().orElse(0);
        fromBottom > 0;
        fromBottom--) {
      int up = fromBottom;
      text.add(
          row(
              "",
              stub,
              widths,
              c ->
                  headings.get(c).size() < up
                      ? ""
                      : headings.get(c).get(headings.get(c).size() - up)));
    }
    for (Table.Group group : table.groups()) {
      text.add(group.heading());
      group
          .lines()
          .forEach(
              line ->
                  text.add(
                      row(
                          GAP.repeat(line.indented() ? 2 : 1) + line.label(),
                          stub,
                          widths,
                          c -> aligned.get(c).apply(line.cells().get(c)))));
    }
    text.add("");
    text.addAll(table.notes());
    table.footnotes().forEach(note -> text.add(note.sentence(words)));
    return Trace.strip(String.join("\n", text)).replace('\u00a0', ' ') + "\n";
  }

  /** A line on which each spanner starts over its first column; none if there are no spanners. */
  private static List<String> spanners(Table table, int stub, int[] widths) {
    String line = "";
    int start = stub;
    String previous = "";
    for (int c = 0; c < widths.length; c++) {
      String spanner = table.columns().get(c).spanner().replace('\n', ' ');
      if (!spanner.isEmpty() && !spanner.equals(previous)) {
        line = padRight(line, Math.max(start, line.length())) + GAP + spanner;
      }
      start += GAP.length() + widths[c];
      previous = spanner;
    }
    return line.isEmpty() ? List.of() : List.of(line);
  }

  private static String tail(Table table, Cell cell) {
    return cell.tail() + table.markOf(cell);
  }

  private static String row(String label, int stub, int[] widths, IntFunction<String> cell) {
    StringBuilder row = new StringBuilder(padRight(label, stub));
    for (int c = 0; c < widths.length; c++) {
      row.append(GAP).append(" ".repeat(widths[c] - width(cell.apply(c)))).append(cell.apply(c));
    }
    return row.toString().stripTrailing();
  }

  private static String padRight(String text, int width) {
    return text + " ".repeat(width - width(text));
  }

  private static int widest(Stream<String> texts) {
    return texts.mapToInt(PlainTable::width).max().orElse(0);
  }

  private static int width(String text) {
    return Trace.strip(text).length();
  }
}
