package org.cifra.data.read.stata;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.ByteBuffer;
import java.util.List;
import org.cifra.data.read.build.RawCell;

/**
 * How a Stata variable is stored.
 *
 * @param size in bytes
 */
record StataType(Storage storage, int size) {
  enum Storage {
    TEXT,
    LONG_TEXT,
    WHOLE,
    FRACTION
  }

  /** The largest whole numbers of each size stand for ".", and then ".a" to ".z". */
  private static final int MISSING_VALUES = 27;

  /** Each era of the format numbers the types in its own way. */
  static StataType numbered(int code, int release) {
    int numeric;
    int length = code;
    if (release >= 117) {
      if (code == 32_768) {
        return new StataType(Storage.LONG_TEXT, 8);
      }
      numeric = code > 2045 ? 65_530 - code : -1;
    } else if (release >= 111) {
      numeric = code - 251;
    } else {
      numeric = "bilfd".indexOf(code);
      length = code - 0x7F;
    }
    return numeric < 0
        ? new StataType(Storage.TEXT, length)
        : new StataType(
            numeric < 3 ? Storage.WHOLE : Storage.FRACTION, List.of(1, 2, 4, 4, 8).get(numeric));
  }

  /** Which missing value a number is, from 0 for "."; negative if it is none. */
  long missing(ByteBuffer row, int at, int release) {
    if (storage == Storage.FRACTION) {
      long bits = size == Float.BYTES ? row.getInt(at) : row.getLong(at);
      if (bits < 0) {
        return -1;
      }
      return size == Float.BYTES
          ? (bits - 0x7F00_0000) >> 11
          : (bits - 0x7FE0_0000_0000_0000L) >> 40;
    }
    long largest = (1L << (Byte.SIZE * size - 1)) - 1;
    return whole(row, at) - (release >= 113 ? largest - MISSING_VALUES + 1 : largest);
  }

  /** A float is the decimal that was typed: 0.1, and not 0.10000000149. */
  double number(ByteBuffer row, int at) {
    if (storage == Storage.WHOLE) {
      return whole(row, at);
    }
    return size == Float.BYTES
        ? Double.parseDouble(NumberOutput.toString(row.getFloat(at), true))
        : row.getDouble(at);
  }

  private int whole(ByteBuffer row, int at) {
    return size == 1 ? row.get(at) : size == 2 ? row.getShort(at) : row.getInt(at);
  }

  static RawCell missingCell(long which) {
    return RawCell.missing(which > 0 && which < MISSING_VALUES ? (char) ('a' + which - 1) : '.');
  }
}
