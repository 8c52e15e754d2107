package org.cifra.data.read.spss;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cifra.data.read.build.BinaryInput;
import org.cifra.data.read.build.RawCell;
import org.cifra.data.table.CellKind;
import org.cifra.input.Encodings;
import org.jspecify.annotations.Nullable;

/**
 * A variable of an SPSS file, as its records describe it one after another. Texts are still bytes.
 */
final class SpssVariable {
  private static final LocalDate ORIGIN = LocalDate.of(1582, 10, 14);

  /** The numbers of the formats that show a date. */
  private static final Set<Integer> DATES = Set.of(20, 22, 23, 24, 28, 29, 30, 38, 39, 41);

  /** Those that show seconds as hours and minutes. */
  private static final Set<Integer> TIMES = Set.of(21, 25, 40);

  /** A longer text is stored in several variables, each of this many bytes and one of padding. */
  static final int SEGMENT = 255;

  record Label(byte[] value, byte[] text) {}

  final byte[] shortName;
  final int offset;
  final List<Label> valueLabels = new ArrayList<>();
  final List<byte[]> missingValues = new ArrayList<>();
  private final boolean date;
  private final boolean time;
  byte[] name;
  byte[] label = {};

  /** 0 for a number. */
  int width;

  double missingFrom = Double.NaN;
  double missingTo = Double.NaN;

  SpssVariable(byte[] shortName, int offset, int width, int format) {
    this.shortName = shortName;
    this.offset = offset;
    this.width = width;
    name = shortName;
    date = DATES.contains(format);
    time = TIMES.contains(format);
  }

  /** The variable's bytes in a row. */
  byte[] valueIn(ByteBuffer row) {
    ByteArrayOutputStream value = new ByteArrayOutputStream();
    int length = width == 0 ? Double.BYTES : width;
    for (int at = offset; value.size() < length; at += SEGMENT + 1) {
      value.writeBytes(BinaryInput.slice(row, at, Math.min(SEGMENT, length - value.size())));
    }
    return value.toByteArray();
  }

  /** The lowest of all numbers is the one that is simply missing. */
  RawCell cell(byte[] value, ByteOrder order, @Nullable Charset encoding) {
    if (width > 0) {
      return RawCell.of(Encodings.decode(value, encoding));
    }
    double number = ByteBuffer.wrap(value).order(order).getDouble();
    if (number == -Double.MAX_VALUE) {
      return RawCell.EMPTY;
    }
    if (time) {
      return RawCell.duration(number, CellKind.SECONDS);
    }
    return date ? RawCell.date(ORIGIN, number) : RawCell.of(number);
  }

  boolean inMissingRange(byte[] value, ByteOrder order) {
    double number = width > 0 ? Double.NaN : ByteBuffer.wrap(value).order(order).getDouble();
    return number >= missingFrom && number <= missingTo;
  }
}
