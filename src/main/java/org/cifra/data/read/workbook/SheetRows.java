package org.cifra.data.read.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.table.CellKind;
import org.cifra.input.Limits;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a sheet. */
final class SheetRows {
  /**
   * A cell's saved value.
   *
   * @param saved false for a formula that has none
   */
  record SheetCell(RawCell value, boolean formula, boolean saved) {
    static final SheetCell EMPTY = new SheetCell(RawCell.EMPTY, false, true);
  }

  /** A row, by its number in the sheet. */
  record SheetRow(int number, List<SheetCell> cells) {
    SheetCell at(int position) {
      return position < cells.size() ? cells.get(position) : SheetCell.EMPTY;
    }

    List<String> texts() {
      return cells.stream().map(cell -> cell.value.text()).toList();
    }

    boolean blank() {
      return cells.stream().allMatch(cell -> cell.value.text().isEmpty());
    }
  }

  /** Cells that are merged down a column; all but the first are empty. */
  record Merge(int position, int firstRow) {}

  private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");

  private final WorkbookIndex book;
  private final XmlPart sheet;
  private final List<Merge> merges = new ArrayList<>();
  private int number;

  SheetRows(WorkbookIndex book, XmlPart sheet) {
    this.book = book;
    this.sheet = sheet;
  }

  /** Null after the last row. */
  @Nullable SheetRow next() throws XMLStreamException {
    while (sheet.next()) {
      if (sheet.name().equals("row")) {
        return row();
      }
      Matcher range = RANGE.matcher(sheet.name().equals("mergeCell") ? sheet.attribute("ref") : "");
      if (range.matches() && !range.group(2).equals(range.group(3))) {
        merges.add(new Merge(position(range.group(1)), Integer.parseInt(range.group(2))));
      }
    }
    return null;
  }

  /** They are known once all the rows have been read. */
  List<Merge> merges() {
    return merges;
  }

  /** A row or a cell that does not give its place follows the one before. */
  private SheetRow row() throws XMLStreamException {
    number = sheet.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(sheet.attribute("r"));
    List<SheetCell> cells = new ArrayList<>();
    int position = -1;
    while (sheet.nextWithin("row")) {
      if (sheet.name().equals("c")) {
        position =
            Objects.checkIndex(
                sheet.attribute("r").isEmpty() ? position + 1 : position(sheet.attribute("r")),
                Limits.COLUMNS);
        while (cells.size() <= position) {
          cells.add(SheetCell.EMPTY);
        }
        cells.set(position, cell());
      }
    }
    return new SheetRow(number, cells);
  }

  /** From 0 for column A. */
  private static int position(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  private SheetCell cell() throws XMLStreamException {
    String type = sheet.attribute("t");
    int style = sheet.attribute("s").isEmpty() ? 0 : Integer.parseInt(sheet.attribute("s"));
    boolean formula = false;
    String saved = null;
    while (sheet.nextWithin("c")) {
      switch (sheet.name()) {
        case "f" -> formula = true;
        case "v" -> saved = sheet.text();
        case "is" -> saved = sheet.richText();
        default -> {}
      }
    }
    if (saved == null || saved.isBlank()) {
      // A formula that gave an empty text says that it is one.
      return new SheetCell(
          RawCell.EMPTY, formula, !formula || (saved != null && type.matches("str|inlineStr")));
    }
    return new SheetCell(value(saved.strip(), type, style), formula, true);
  }

  private RawCell value(String saved, String type, int style) {
    return switch (type) {
      case "", "n" -> book.number(Double.parseDouble(saved), style);
      case "s" -> RawCell.of(book.sharedText(Integer.parseInt(saved)));
      case "b" -> RawCell.of(saved.matches("0|false") ? "FALSE" : "TRUE");
      case "d" -> new RawCell(saved.replaceFirst("T00:00(:00(\\.0*)?)?Z?$", ""), CellKind.DATE);
      default -> RawCell.of(saved);
    };
  }
}
