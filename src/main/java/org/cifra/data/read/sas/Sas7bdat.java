package org.cifra.data.read.sas;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cifra.data.read.build.BinaryInput;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.read.build.TableBuilder;
import org.cifra.data.table.Layout;
import org.cifra.input.Encodings;
import org.jspecify.annotations.Nullable;

/**
 * Reads a SAS data set, as the public description by Shotwell, Cummins and Costanzo has it. The one
 * Java library, parso, cannot read what ReadStat and Stat/Transfer write, or rows that SAS moved.
 */
public final class Sas7bdat {
  private static final byte[] SIGNATURE =
      HexFormat.of().parseHex("000000000000000000000000c2ea8160b31411cfbd92080009c7318c181f1011");

  private final TableBuilder table;
  private @Nullable Charset encoding;

  public Sas7bdat(TableBuilder table, @Nullable Charset encoding) {
    this.table = table;
    this.encoding = encoding;
  }

  public static boolean recognises(byte[] start) {
    return Arrays.equals(Arrays.copyOf(start, SIGNATURE.length), SIGNATURE);
  }

  public void read() throws IOException {
    SasDescription description;
    try (InputStream file = table.content().open()) {
      SasPages pages = new SasPages(file);
      encoding =
          encoding != null ? encoding : SasEncodings.numbered(pages.encodingCode()).orElse(null);
      description = new SasDescription(pages, encoding);
    }
    if (description.columns() == 0 || description.rowLength() == 0) {
      throw table.damaged("it describes no columns, or has a password");
    }
    table.checkWidth(description.columns());
    table.layout(Layout.of(Layout.Kind.SAS7BDAT, encoding, ""), "SAS data set (sas7bdat)");
    table.header(IntStream.range(0, description.columns()).mapToObj(description::heading).toList());
    try (InputStream file = table.content().open()) {
      readRows(new SasPages(file), description);
    }
  }

  private void readRows(SasPages pages, SasDescription description) throws IOException {
    List<SasNumber> kinds =
        IntStream.range(0, description.columns()).mapToObj(description::kind).toList();
    boolean binary = description.binaryCompression();
    int length = description.rowLength();
    int number = 0;
    long index = 0;
    while (pages.next()) {
      List<ByteBuffer> rows = new ArrayList<>();
      for (SasPages.Subheader subheader : pages.subheaders()) {
        if (description.isRow(subheader, index++, pages)) {
          ByteBuffer bytes = subheader.bytes();
          rows.add(
              !subheader.compressed()
                  ? bytes
                  : binary
                      ? SasCompression.ross(bytes, length)
                      : SasCompression.runLengths(bytes, length));
        }
      }
      rows.addAll(pages.packedRows(length));
      for (ByteBuffer row : rows) {
        table.row(++number, i -> cell(row, description.position(i), kinds.get(i)));
      }
    }
    if (number != description.rows()) {
      throw table.damaged("it declares " + description.rows() + " rows, and has " + number);
    }
  }

  private RawCell cell(ByteBuffer row, SasDescription.Position position, SasNumber kind) {
    if (!position.numeric()) {
      return RawCell.of(
          Encodings.decode(BinaryInput.slice(row, position.offset(), position.length()), encoding));
    }
    // A short number has lost its last bytes.
    int lost = Objects.checkIndex(Double.BYTES - position.length(), Double.BYTES);
    long bits =
        BinaryInput.unsigned(row, position.offset(), position.length()) << (Byte.SIZE * lost);
    double value = Double.longBitsToDouble(bits);
    return Double.isNaN(value)
        ? RawCell.missing(letter((int) (~bits >> 40) & 0xFF))
        : kind.cell(value);
  }

  /** A missing value's tag counts through "_", "." and the alphabet, or is the letter itself. */
  private static char letter(int tag) {
    String letters = "_.ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    if (tag < letters.length()) {
      return letters.charAt(tag);
    }
    return letters.indexOf(tag) >= 0 ? (char) tag : '.';
  }
}
