package org.cifra.data.read;

import static org.cifra.input.Fault.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cifra.data.table.Clues;
import org.cifra.data.table.Layout;
import org.cifra.data.table.Table;
import org.cifra.data.table.TextColumn;
import org.cifra.input.Fault;
import org.cifra.input.Limits;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.plan.InputFile;

/** Takes rows from a reader of any format, holds them to the limits, and keeps what is wanted. */
final class TableBuilder {
  private static final int MOST_FAULTS = 10;

  /** The unused columns of so many records are searched for clues. */
  private static final int RECORDS_FOR_CLUES = 2000;

  private final Path path;
  private final Wanted wanted;
  private String how = "";
  private final List<Table.Column> columns = new ArrayList<>();
  private final Clues clues = new Clues();
  private final IntStream.Builder lines = IntStream.builder();
  private final List<Fault> faults = new ArrayList<>();

  private List<String> header = List.of();
  private Layout layout = Layout.of(Layout.Kind.TEXT);
  private boolean text;
  private int records;

  TableBuilder(Path path, Wanted wanted) {
    this.path = path;
    this.wanted = wanted;
  }

  Path path() {
    return path;
  }

  Wanted wanted() {
    return wanted;
  }

  /** Says what kind of file it is, with a phrase for the report's appendix. */
  void layout(Layout found, String phrase) {
    layout = found;
    how = phrase;
  }

  /** Says that the file is text, whose places are lines. */
  void delimitedBy(char separator) {
    text = true;
    if (separator == ',') {
      clues.seeCommaSeparators();
    }
  }

  Refusal refusal(String message) {
    return new Refusal(Place.of(path.toString()), message);
  }

  Refusal refusal(int line, String message) {
    return new Refusal(place(line), message);
  }

  Refusal damaged(String detail) {
    return refusal("the file is damaged or cut short: " + detail + ". Copy or export it again.");
  }

  /** Notes a fault of one row, and goes on. */
  void fault(int line, String message) {
    faults.add(new Fault(place(line), message));
    if (faults.size() == MOST_FAULTS) {
      throw new Refusal(faults);
    }
  }

  void checkWidth(int count) {
    if (count > Limits.COLUMNS) {
      throw refusal(
          "the file has "
              + count
              + " columns or more, and the limit is "
              + Limits.COLUMNS
              + ". Export only the columns that are needed.");
    }
  }

  void header(List<String> names, IntFunction<String> labels) {
    checkWidth(names.size());
    header = names;
    int[] kept =
        wanted.everyColumn()
            ? IntStream.range(0, names.size()).filter(i -> !names.get(i).isEmpty()).toArray()
            : wanted.positionsIn(names);
    for (int i : kept) {
      columns.add(
          new Table.Column(
              i,
              names.get(i),
              RawCell.of(labels.apply(i)).text().replaceAll("\\s+", " "),
              new TextColumn()));
    }
  }

  /** Adds a record. Its cells are asked for by position, and only if they are needed. */
  void row(int line, IntFunction<RawCell> cells) {
    if (begin(line, cells)) {
      for (Table.Column column : columns) {
        RawCell cell = cells.apply(column.position());
        checkLength(line, column, cell.text().length());
        column.cells().append(cell.text(), cell.number());
      }
    }
  }

  /** The same, straight from a buffer of text. */
  void row(RowScanner row) {
    if (begin(row.line(), row::cell)) {
      for (Table.Column column : columns) {
        checkLength(row.line(), column, row.appendTo(column.cells(), column.position()));
      }
    }
  }

  /** Whether the record is wanted. */
  private boolean begin(int line, IntFunction<RawCell> cells) {
    if (records < RECORDS_FOR_CLUES) {
      for (int i = 0; i < header.size(); i++) {
        RawCell cell = cells.apply(i);
        if (!cell.number()) {
          clues.see(cell.text());
        }
      }
    }
    boolean kept = wanted.records().test(records++);
    if (kept) {
      lines.add(line);
    }
    return kept;
  }

  private void checkLength(int line, Table.Column column, int length) {
    if (length > Limits.CELL_CHARACTERS) {
      throw refusal(
          line,
          "a cell of column "
              + quote(column.name())
              + " has "
              + length
              + " characters, and the limit is "
              + Limits.CELL_CHARACTERS
              + ". Shorten it.");
    }
  }

  Table build(InputFile file) {
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    if (records == 0) {
      throw refusal(
          "the file has no rows of data. It needs a header, then a row for each subject.");
    }
    return new Table(
        file, layout, how, header, List.copyOf(columns), clues, lines.build().toArray(), text);
  }

  private Place place(int line) {
    return new Place(path.toString(), line, text);
  }
}
