package org.cifra.data.read.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.function.Supplier;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.read.build.TextRow;
import org.cifra.data.table.CellKind;
import org.cifra.data.table.TextColumn;
import org.cifra.input.Limits;
import org.cifra.input.Refusal;

/**
 * Splits text into rows and cells as RFC 4180 has them, with any line ending. A cell is a stretch
 * of a buffer, so that no String need be made of it.
 */
final class RowScanner implements TextRow {
  /** A quoted cell that is not closed, or has more after its closing quote. */
  static final class Unclosed extends Exception {
    private static final long serialVersionUID = 1;
  }

  private static final int END = -1;

  private final Reader in;
  private final char separator;
  private final Supplier<Refusal> tooLong;
  private final char[] input = new char[1 << 16];
  private int position;
  private int limit;

  /** The present row's cells, one after another, and where each ends. */
  private char[] row = new char[1 << 10];

  private int length;
  private int[] ends = new int[16];
  private int cells;
  private int line = 1;
  private int nextLine = 1;

  RowScanner(Reader in, char separator, Supplier<Refusal> tooLong) throws IOException {
    this.in = in;
    this.separator = separator;
    this.tooLong = tooLong;
    position += peek() == '\uFEFF' ? 1 : 0;
  }

  /** Moves to the next row; false if there is none. */
  boolean next() throws IOException, Unclosed {
    line = nextLine;
    length = 0;
    cells = 0;
    if (peek() == END) {
      return false;
    }
    int after;
    do {
      after = cell();
      if (cells == ends.length) {
        ends = Arrays.copyOf(ends, grown(cells));
      }
      ends[cells++] = length;
    } while (after == separator);
    position += after == '\r' && peek() == '\n' ? 1 : 0;
    nextLine++;
    return true;
  }

  /** Reads a cell, and gives the character that ends it. */
  private int cell() throws IOException, Unclosed {
    int c = read();
    // Where blanks separate the cells, one before a quote is part of the text.
    while (separator != '\t' && separator != ' ' && isBlank(c)) {
      c = read();
    }
    if (c == '"') {
      return quoted();
    }
    for (; !endsCell(c); c = read()) {
      keep(c);
    }
    return c;
  }

  private int quoted() throws IOException, Unclosed {
    for (int c = read(); c != '"' || peek() == '"'; c = read()) {
      if (c == END) {
        throw new Unclosed();
      }
      position += c == '"' ? 1 : 0;
      nextLine += c == '\n' || (c == '\r' && peek() != '\n') ? 1 : 0;
      keep(c);
    }
    int c = read();
    while (isBlank(c)) {
      c = read();
    }
    if (!endsCell(c)) {
      throw new Unclosed();
    }
    return c;
  }

  private boolean endsCell(int c) {
    return c == separator || c == '\n' || c == '\r' || c == END;
  }

  private boolean isBlank(int c) {
    return (c <= ' ' || c > '~') && !endsCell(c) && Character.isWhitespace(c);
  }

  private void keep(int c) {
    if (length == row.length) {
      row = Arrays.copyOf(row, grown(length));
    }
    row[length++] = (char) c;
  }

  /** Stops a row that never ends before it fills the memory. */
  private int grown(int size) {
    if (size >= Limits.ROW_CHARACTERS) {
      throw tooLong.get();
    }
    return Math.min(2 * size, Limits.ROW_CHARACTERS);
  }

  private int read() throws IOException {
    return position < limit || fill() ? input[position++] : END;
  }

  private int peek() throws IOException {
    return position < limit || fill() ? input[position] : END;
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = Math.max(0, in.read(input));
    return limit > 0;
  }

  @Override
  public int line() {
    return line;
  }

  int nextLine() {
    return nextLine;
  }

  int size() {
    return cells;
  }

  String untrimmed(int index) {
    int start = index == 0 ? 0 : ends[index - 1];
    return new String(row, start, ends[index] - start);
  }

  @Override
  public RawCell cell(int index) {
    int start = start(index);
    return new RawCell(new String(row, start, end(index, start) - start), CellKind.TEXT);
  }

  @Override
  public int appendTo(TextColumn column, int index) {
    int start = start(index);
    int end = end(index, start);
    column.append(row, start, end, CellKind.TEXT);
    return end - start;
  }

  boolean blankFrom(int first) {
    for (int index = first; index < cells; index++) {
      if (start(index) < ends[index]) {
        return false;
      }
    }
    return true;
  }

  private int start(int index) {
    int start = index == 0 ? 0 : ends[index - 1];
    while (start < ends[index] && RawCell.isPadding(row[start])) {
      start++;
    }
    return start;
  }

  private int end(int index, int start) {
    int end = ends[index];
    while (end > start && RawCell.isPadding(row[end - 1])) {
      end--;
    }
    return end;
  }
}
