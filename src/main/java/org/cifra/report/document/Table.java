package org.cifra.report.document;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.report.draw.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * A table: a column of row labels, and columns of numbers.
 *
 * @param stub the heading of the row labels
 * @param plotHead heads a last column of small plots, which repeat what the numbers say
 */
public record Table(
    Caption caption,
    String stub,
    List<Column> columns,
    List<Group> groups,
    List<String> notes,
    @Nullable Drawing plotHead)
    implements Exhibit {
  public Table(
      Caption caption, String stub, List<Column> columns, List<Group> groups, List<String> notes) {
    this(caption, stub, columns, groups, notes, null);
  }

  private static final String MARKS = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";

  /** Neighbours with the same spanner share it; it may be empty. */
  public record Column(String spanner, String heading) {
    public static Column of(String heading) {
      return new Column("", heading);
    }
  }

  /** Rows under a heading, which may be empty. */
  public record Group(String heading, List<Line> lines) {}

  /** A row; without cells, it heads the indented rows below it. */
  public record Line(String label, boolean indented, List<Cell> cells, @Nullable Drawing plot) {
    public Line(String label, boolean indented, List<Cell> cells) {
      this(label, indented, cells, null);
    }

    public static Line of(String label, List<Cell> cells) {
      return new Line(label, false, cells);
    }
  }

  /** Why some cells are NE, with the letter that marks them. */
  public record Footnote(String mark, String reason) {
    public String sentence(Document.Words words) {
      return mark + " " + words.notEstimable(reason);
    }
  }

  public Stream<Cell> cells() {
    return groups.stream()
        .flatMap(group -> group.lines().stream())
        .flatMap(line -> line.cells().stream());
  }

  public List<Footnote> footnotes() {
    List<String> reasons =
        cells().map(Cell::reason).filter(reason -> !reason.isEmpty()).distinct().toList();
    return IntStream.range(0, reasons.size())
        .mapToObj(i -> new Footnote(mark(i), reasons.get(i)))
        .toList();
  }

  /** The letter of the cell's footnote; empty if it needs none. */
  public String markOf(Cell cell) {
    return cell.reason().isEmpty()
        ? ""
        : footnotes().stream()
            .filter(note -> note.reason().equals(cell.reason()))
            .findFirst()
            .orElseThrow()
            .mark();
  }

  private static String mark(int index) {
    int letters = MARKS.length();
    return (index < letters ? "" : mark(index / letters - 1)) + MARKS.charAt(index % letters);
  }
}
