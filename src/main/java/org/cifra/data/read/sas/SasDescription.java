package org.cifra.data.read.sas;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.cifra.data.read.build.BinaryInput;
import org.cifra.data.read.build.Heading;
import org.cifra.data.read.build.RawCell;
import org.cifra.input.Encodings;
import org.cifra.input.Limits;
import org.jspecify.annotations.Nullable;

/** What the subheaders of a sas7bdat file say of its columns and rows. */
final class SasDescription {
  // The signatures with which subheaders start.
  private static final int ROW_SIZE = 0xF7F7F7F7;
  private static final int COLUMN_SIZE = 0xF6F6F6F6;
  private static final int COUNTS = -1024;
  private static final int FORMAT = -1026;
  private static final int NAMES = -1;
  private static final int LIST = -2;
  private static final int TEXT = -3;
  private static final int ATTRIBUTES = -4;
  private static final Set<Integer> SIGNATURES =
      Set.of(ROW_SIZE, COLUMN_SIZE, COUNTS, FORMAT, NAMES, LIST, TEXT, ATTRIBUTES, -5, -6, -7);

  /** Where a column's value lies in a row. */
  record Position(int offset, int length, boolean numeric) {}

  /** A stretch of one of the blocks of text. */
  private record Reference(int block, int offset, int length) {
    static Reference at(ByteBuffer bytes, int at) {
      return new Reference(bytes.getChar(at), bytes.getChar(at + 2), bytes.getChar(at + 4));
    }
  }

  private final List<ByteBuffer> blocks = new ArrayList<>();
  private final List<Reference> names = new ArrayList<>();
  private final List<Reference> formats = new ArrayList<>();
  private final List<Reference> labels = new ArrayList<>();
  private final List<Position> positions = new ArrayList<>();
  private final int word;
  private final @Nullable Charset encoding;

  /** How many of the subheaders describe the file, before the first that is a row. */
  private long leading;

  private int columns;
  private int rowLength;
  private long storedRows;
  private long deletedRows;

  /** Reads every page, since labels that were changed later come last. */
  SasDescription(SasPages pages, @Nullable Charset encoding) throws IOException {
    word = pages.word();
    this.encoding = encoding;
    long index = 0;
    while (pages.next()) {
      for (SasPages.Subheader subheader : pages.subheaders()) {
        boolean complete = columns > 0 && formats.size() >= columns;
        leading += leading == index && !complete ? 1 : 0;
        if (!isRow(subheader, index++, pages)) {
          take(subheader.bytes(), pages);
        }
      }
    }
  }

  /**
   * A row that did not compress is stored as it is, and may happen to start like a signature.
   *
   * @param index its place among the file's subheaders
   */
  boolean isRow(SasPages.Subheader subheader, long index, SasPages pages) {
    if (subheader.compressed() || subheader.moved()) {
      return true;
    }
    boolean described = index < leading || pages.amends();
    return subheader.variable()
        && subheader.bytes().limit() == rowLength
        && !(described && SIGNATURES.contains(signature(subheader.bytes())));
  }

  private int signature(ByteBuffer bytes) {
    if (bytes.limit() < word) {
      return 0;
    }
    int first = bytes.getInt(0);
    boolean inSecondHalf =
        word == 8 && bytes.order().equals(ByteOrder.BIG_ENDIAN) && (first == 0 || first == -1);
    return inSecondHalf ? bytes.getInt(4) : first;
  }

  private void take(ByteBuffer bytes, SasPages pages) {
    int entries = bytes.limit() - 2 * word - 12;
    switch (signature(bytes)) {
      case ROW_SIZE -> {
        rowLength = Objects.checkIndex(pages.wordAt(bytes, 5 * word), Limits.ROW_CHARACTERS);
        storedRows = BinaryInput.unsigned(bytes, 6 * word, word);
        deletedRows = BinaryInput.unsigned(bytes, 7 * word, word);
      }
      case COLUMN_SIZE -> columns = pages.wordAt(bytes, word);
      case TEXT -> blocks.add(bytes.slice(word, bytes.limit() - word));
      case NAMES ->
          IntStream.range(0, entries / 8)
              .forEach(i -> names.add(Reference.at(bytes, word + 8 + 8 * i)));
      case ATTRIBUTES ->
          IntStream.range(0, entries / (word + 8))
              .map(i -> (word + 8) * (i + 1))
              .forEach(
                  at ->
                      positions.add(
                          new Position(
                              pages.wordAt(bytes, at),
                              bytes.getInt(at + word),
                              bytes.get(at + word + 6) == 1)));
      case FORMAT -> {
        formats.add(Reference.at(bytes, 3 * word + 22));
        labels.add(Reference.at(bytes, 3 * word + 28));
      }
      default -> {}
    }
  }

  int columns() {
    return columns;
  }

  int rowLength() {
    return rowLength;
  }

  /** Those that are not deleted. */
  long rows() {
    return storedRows - deletedRows;
  }

  /** Whether compressed rows are in COMPRESS=BINARY's form, which the first text names. */
  boolean binaryCompression() {
    ByteBuffer first = blocks.get(0);
    return new String(
            BinaryInput.slice(first, 0, Math.min(first.limit(), 40)), StandardCharsets.ISO_8859_1)
        .contains("SASYZCR2");
  }

  Heading heading(int column) {
    return new Heading(text(names.get(column)), optional(labels, column));
  }

  SasNumber kind(int column) {
    return SasNumber.withFormat(optional(formats, column));
  }

  Position position(int column) {
    return positions.get(column);
  }

  private String optional(List<Reference> references, int column) {
    return column < references.size() ? text(references.get(column)) : "";
  }

  private String text(Reference reference) {
    return reference.length == 0
        ? ""
        : RawCell.of(
                Encodings.decode(
                    BinaryInput.slice(
                        blocks.get(reference.block), reference.offset, reference.length),
                    encoding))
            .text();
  }
}
