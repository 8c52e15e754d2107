package org.cifra.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Typeface;

/**
 * A table fitted to the page. One that is too wide turns the page on its side, and is continued in
 * further parts if need be. It is never shrunk.
 *
 * @param from the table's first column in this part
 * @param width in points, like that of the row labels
 */
public record TableLayout(
    int from,
    double width,
    double stubWidth,
    List<Slot> slots,
    List<Heading> topHeadings,
    double plotWidth) {
  private static final double PADDING = 8;
  private static final double COMFORT = 3;
  private static final double AIRY = 45;
  private static final double NARROW_STUB = 100;
  private static final double CRAMPED_STUB = 72;
  private static final double LONGEST_WORD = 80;

  /** A column with its width, and the widths of its widest lead and tail, in points. */
  public record Slot(Table.Column column, double width, double lead, double tail) {}

  /** A cell of the header's first row: a spanner, or the heading of a column that has none. */
  public record Heading(String text, int columns, boolean spanner) {}

  public boolean wide() {
    return width > Artwork.WIDTH;
  }

  public static List<TableLayout> of(Table table) {
    List<Table.Line> lines =
        table.groups().stream()
            .flatMap(group -> group.lines().stream())
            .filter(line -> !line.cells().isEmpty())
            .toList();
    List<Slot> slots =
        IntStream.range(0, table.columns().size())
            .mapToObj(c -> narrowest(table, lines, c))
            .toList();
    double labels =
        lines.stream()
            .mapToDouble(line -> Typeface.REGULAR.width(line.label()) + 26)
            .max()
            .orElse(0);
    double stub = Math.max(labels, Typeface.BOLD.width(table.stub()) + PADDING);
    double plot = table.plotHead() == null ? 0 : table.plotHead().width();
    boolean upright =
        widestPart(slots, slots.size()) + plot + Math.min(stub, CRAMPED_STUB) <= Artwork.WIDTH;
    double width = upright ? Artwork.WIDTH : Sheet.WIDE;
    double room = width - plot - Math.min(stub, CRAMPED_STUB);
    int perPart = slots.size();
    for (int parts = 2; perPart > 1 && widestPart(slots, perPart) > room; parts++) {
      perPart = (slots.size() + parts - 1) / parts;
    }
    List<TableLayout> layouts = new ArrayList<>();
    for (int from = 0; from < slots.size(); from += perPart) {
      layouts.add(
          part(
              from,
              width,
              slots.subList(from, Math.min(slots.size(), from + perPart)),
              stub,
              from + perPart < slots.size() ? 0 : plot));
    }
    return layouts;
  }

  private static Slot narrowest(Table table, List<Table.Line> lines, int index) {
    Table.Column column = table.columns().get(index);
    List<Cell> cells = lines.stream().map(line -> line.cells().get(index)).toList();
    double lead = widest(cells.stream().map(Cell::lead), Typeface.REGULAR);
    double tail =
        widest(cells.stream().map(cell -> cell.tail() + table.markOf(cell)), Typeface.REGULAR);
    long sharing =
        table.columns().stream().filter(other -> other.spanner().equals(column.spanner())).count();
    double needed =
        Math.max(
            lead + tail,
            Math.max(longestWord(column.heading()), longestWord(column.spanner()) / sharing));
    return new Slot(column, needed + PADDING, lead, tail);
  }

  private static double longestWord(String heading) {
    return Math.min(LONGEST_WORD, widest(Arrays.stream(heading.split("[ \n]")), Typeface.BOLD));
  }

  private static double widest(Stream<String> texts, Typeface face) {
    return texts.mapToDouble(face::width).max().orElse(0);
  }

  private static double widestPart(List<Slot> slots, int perPart) {
    double[] widths = new double[slots.size() / perPart + 1];
    for (int c = 0; c < slots.size(); c++) {
      widths[c / perPart] += slots.get(c).width();
    }
    return Arrays.stream(widths).max().orElse(0);
  }

  /** The labels get what they need, short of crowding the columns, which share the rest. */
  private static TableLayout part(
      int from, double width, List<Slot> narrow, double wantedStub, double plot) {
    double free = width - plot - narrow.stream().mapToDouble(Slot::width).sum();
    double comfortable = Math.max(NARROW_STUB, Math.min(width / 2, free - COMFORT * narrow.size()));
    double stub =
        Math.min(free, Math.min(Math.max(wantedStub, free - AIRY * narrow.size()), comfortable));
    double extra = (free - stub) / narrow.size();
    List<Slot> slots =
        narrow.stream()
            .map(s -> new Slot(s.column(), s.width() + extra, s.lead(), s.tail()))
            .toList();
    return new TableLayout(from, width, stub, slots, headings(slots), plot);
  }

  private static List<Heading> headings(List<Slot> slots) {
    List<Heading> headings = new ArrayList<>();
    String previous = "";
    for (Slot slot : slots) {
      String spanner = slot.column().spanner();
      if (spanner.isEmpty()) {
        headings.add(new Heading(slot.column().heading(), 1, false));
      } else {
        int earlier = spanner.equals(previous) ? headings.remove(headings.size() - 1).columns() : 0;
        headings.add(new Heading(spanner, earlier + 1, true));
      }
      previous = spanner;
    }
    return headings;
  }
}
