package org.cifra.data.read.build;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cifra.data.table.CellKind;
import org.cifra.data.table.Clues;
import org.cifra.data.table.Layout;
import org.cifra.data.table.Table;
import org.cifra.data.table.TextColumn;
import org.cifra.input.Fault;
import org.cifra.input.Limits;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.input.Warnings;
import org.cifra.plan.source.InputFile;
import org.cifra.stats.Rows;

/** Takes rows from a reader of any format, holds them to the limits, and keeps what is wanted. */
public final class TableBuilder {
  private static final int MOST_FAULTS = 10;

  /** The unused columns of so many records are searched for clues. */
  private static final int RECORDS_FOR_CLUES = 2000;

  private final Content content;
  private final Wanted wanted;
  private String how = "";
  private final List<Table.Column> columns = new ArrayList<>();
  private final Clues clues = new Clues();
  private final IntStream.Builder lines = IntStream.builder();
  private final List<Fault> faults = new ArrayList<>();

  private final Warnings warnings = new Warnings();
  private List<String> header = List.of();
  private NonSubjectRows nonSubjectRows = new NonSubjectRows(header);
  private Layout layout = Layout.of(Layout.Kind.TEXT);
  private boolean text;
  private int records;

  public TableBuilder(Content content, Wanted wanted) {
    this.content = content;
    this.wanted = wanted;
  }

  public Content content() {
    return content;
  }

  public Wanted wanted() {
    return wanted;
  }

  /** Says what kind of file it is, with a phrase for the report's appendix. */
  public void layout(Layout found, String phrase) {
    layout = found;
    how =
        content.compression() == Content.Compression.NONE
            ? phrase
            : phrase + "; compressed with " + content.compression().keyword();
  }

  /** Says that the file is text, whose places are lines. */
  public void delimitedBy(char separator) {
    text = true;
    if (separator == ',') {
      clues.seeCommaSeparators();
    }
  }

  public Refusal refusal(String message) {
    return new Refusal(place(0), message);
  }

  public Refusal refusal(int line, String message) {
    return new Refusal(place(line), message);
  }

  public Refusal unknownFormat(String what) {
    return refusal(
        what + ". Save the data as CSV, xlsx, SAS XPORT or sas7bdat, Stata, SPSS or Dataset-JSON.");
  }

  public Refusal damaged(String detail) {
    return refusal("the file is damaged or cut short: " + detail + ". Copy or export it again.");
  }

  /** Notes a fault of one row, and goes on. */
  public void fault(int line, String message) {
    faults.add(new Fault(place(line), message));
    if (faults.size() == MOST_FAULTS) {
      throw new Refusal(faults);
    }
  }

  public void checkWidth(int count) {
    if (count > Limits.COLUMNS) {
      throw refusal(
          "the file has "
              + count
              + " columns or more, and the limit is "
              + Limits.COLUMNS
              + ". Export only the columns that are needed.");
    }
  }

  public void warn(int line, String finding, String advice) {
    warnings.add(place(line), finding, advice);
  }

  /** For a file that gives nothing but names. */
  public void names(List<String> names) {
    header(names.stream().map(name -> new Heading(name, "")).toList());
  }

  public void header(List<Heading> headings) {
    checkWidth(headings.size());
    header = headings.stream().map(Heading::name).toList();
    nonSubjectRows = new NonSubjectRows(header);
    int[] kept =
        wanted.everyColumn()
            ? Rows.where(header.size(), i -> !header.get(i).isEmpty())
            : wanted.positionsIn(header);
    for (int i : kept) {
      Heading heading = headings.get(i);
      columns.add(
          new Table.Column(
              i,
              heading.name(),
              RawCell.of(heading.label()).text().replaceAll("\\s+", " "),
              heading.valueLabels(),
              new TextColumn()));
    }
  }

  /** Adds a record. Its cells are asked for by position, and only if they are needed. */
  public void row(int line, IntFunction<RawCell> cells) {
    if (begin(line, cells)) {
      for (Table.Column column : columns) {
        RawCell cell = cells.apply(column.position());
        checkLength(line, column, cell.text().length());
        column.cells().append(cell.text(), cell.kind());
      }
    }
  }

  /** The same, straight from a buffer of text. */
  public void row(TextRow row) {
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
        if (cell.kind() == CellKind.TEXT) {
          clues.see(cell.text());
        }
      }
    }
    boolean kept = wanted.records().test(records++);
    if (kept) {
      lines.add(line);
      nonSubjectRows.see(cells);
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

  public Table build(InputFile file) {
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    if (records == 0) {
      throw refusal(
          "the file has no rows of data. It needs a header, then a row for each subject.");
    }
    return new Table(
        file,
        layout,
        how,
        header,
        List.copyOf(columns),
        clues,
        lines.build().toArray(),
        text,
        nonSubjectRows.among(columns.stream().map(Table.Column::cells).toList()),
        warnings.sorted());
  }

  private Place place(int line) {
    return new Place(content.path().toString(), line, text);
  }
}
