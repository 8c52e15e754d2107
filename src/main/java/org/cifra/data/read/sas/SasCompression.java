package org.cifra.data.read.sas;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Unpacks the rows of a compressed SAS data set. A row that overruns its length throws. */
final class SasCompression {
  private SasCompression() {}

  /** COMPRESS=CHAR: runs. A control byte has a command in its upper half, and a count below. */
  static ByteBuffer runLengths(ByteBuffer in, int rowLength) {
    ByteBuffer row = ByteBuffer.allocate(rowLength);
    while (in.hasRemaining()) {
      int control = next(in);
      int command = control >> 4;
      int count = control & 15;
      switch (command) {
        case 0, 1 -> copy(in, 64 + 256 * control + next(in), row);
        case 2 -> copy(in, 96 + count, row);
        case 4 -> repeat(18 + 256 * count + next(in), in.get(), row);
        case 5, 6, 7 -> repeat(17 + 256 * count + next(in), filler(command - 5), row);
        case 8, 9, 10, 11 -> copy(in, 1 + 16 * (command - 8) + count, row);
        case 12 -> repeat(3 + count, in.get(), row);
        case 13, 14, 15 -> repeat(2 + count, filler(command - 13), row);
        default -> throw new IllegalArgumentException("an unknown command");
      }
    }
    return whole(row, in);
  }

  /**
   * COMPRESS=BINARY: Ross Data Compression. Each of 16 control bits says whether the next item is a
   * plain byte, or a run or a repeat of what came before.
   */
  static ByteBuffer ross(ByteBuffer in, int rowLength) {
    ByteBuffer row = ByteBuffer.allocate(rowLength);
    while (in.hasRemaining()) {
      int control = next(in) << 8 | next(in);
      for (int bit = 1 << 15; bit > 0 && in.hasRemaining(); bit >>= 1) {
        if ((control & bit) == 0) {
          row.put(in.get());
        } else {
          expand(in, row);
        }
      }
    }
    return whole(row, in);
  }

  private static void expand(ByteBuffer in, ByteBuffer row) {
    int item = next(in);
    int command = item >> 4;
    int low = item & 15;
    switch (command) {
      case 0 -> repeat(3 + low, in.get(), row);
      case 1 -> repeat(19 + low + 16 * next(in), in.get(), row);
      default -> {
        int back = 3 + low + 16 * next(in);
        for (int left = command == 2 ? 16 + next(in) : command; left > 0; left--) {
          row.put(row.get(row.position() - back));
        }
      }
    }
  }

  private static int next(ByteBuffer in) {
    return Byte.toUnsignedInt(in.get());
  }

  private static byte filler(int which) {
    return (byte) "@ \0".charAt(which);
  }

  private static void copy(ByteBuffer in, int count, ByteBuffer row) {
    row.put(in.slice(in.position(), count));
    in.position(in.position() + count);
  }

  private static void repeat(int count, byte value, ByteBuffer row) {
    for (int i = 0; i < count; i++) {
      row.put(value);
    }
  }

  private static ByteBuffer whole(ByteBuffer row, ByteBuffer in) {
    if (row.hasRemaining()) {
      throw new BufferUnderflowException();
    }
    return row.rewind().order(in.order());
  }
}
