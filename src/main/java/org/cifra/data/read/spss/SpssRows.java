package org.cifra.data.read.spss;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.cifra.data.read.build.BinaryInput;

/** Gives the rows of an SPSS file, unpacked. */
final class SpssRows {
  private static final int END = 252;

  /** How the rows are stored, in the order of the header's numbers. */
  enum Packing {
    NONE,
    BYTE_CODES,
    BYTE_CODES_IN_ZLIB
  }

  private final BinaryInput in;
  private final Packing packing;
  private final double bias;
  private final int rowLength;
  private ByteBuffer codes = ByteBuffer.allocate(0);

  /** A byte code is a small whole number plus the bias. */
  SpssRows(BinaryInput file, Packing packing, double bias, int rowLength) throws IOException {
    in = packing == Packing.BYTE_CODES_IN_ZLIB ? inflated(file) : file;
    this.packing = packing;
    this.bias = bias;
    this.rowLength = rowLength;
  }

  /** The blocks lie between a header and a trailer, which gives each one's size. */
  private static BinaryInput inflated(BinaryInput file) throws IOException {
    ByteBuffer header = file.buffer(24);
    long start = file.position();
    byte[] packed = file.bytes(header.getLong(8) - start);
    List<InputStream> blocks = new ArrayList<>();
    int at = 0;
    for (int left = file.buffer(24).getInt(20); left > 0; left--) {
      int size = file.buffer(24).getInt(20);
      blocks.add(
          new InflaterInputStream(
              new ByteArrayInputStream(
                  packed, Objects.checkFromIndexSize(at, size, packed.length), size)));
      at += size;
    }
    BinaryInput rows =
        new BinaryInput(
            new BufferedInputStream(new SequenceInputStream(Collections.enumeration(blocks))));
    rows.order(file.order());
    return rows;
  }

  /** Empty after the last row. */
  Optional<ByteBuffer> next() throws IOException {
    if (packing == Packing.NONE) {
      return in.atEnd() ? Optional.empty() : Optional.of(in.buffer(rowLength));
    }
    ByteBuffer row = ByteBuffer.allocate(rowLength).order(in.order());
    while (row.hasRemaining()) {
      int code = code();
      switch (code) {
        case 0 -> {}
        case END -> {
          if (row.position() > 0) {
            throw new EOFException();
          }
          return Optional.empty();
        }
        case 253 -> row.put(in.bytes(SpssDictionary.SLOT));
        case 254 -> row.put(" ".repeat(SpssDictionary.SLOT).getBytes(StandardCharsets.US_ASCII));
        case 255 -> row.putDouble(-Double.MAX_VALUE);
        default -> row.putDouble(code - bias);
      }
    }
    return Optional.of(row);
  }

  private int code() throws IOException {
    if (!codes.hasRemaining()) {
      if (in.atEnd()) {
        return END;
      }
      codes = in.buffer(SpssDictionary.SLOT);
    }
    return Byte.toUnsignedInt(codes.get());
  }
}
