package org.cifra.data.read.sas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lays out a data set of one numeric column and one page, by the format's public description. No
 * free program writes these forms.
 */
record MadeUpSas(ByteOrder order, int word, Storage storage) {
  private static final int PAGE = 4096;

  enum Storage {
    PACKED,
    PACKED_BY_STAT_TRANSFER,
    BINARY
  }

  private record Part(byte[] bytes, int flags) {}

  byte[] withRows(double[] values, int deleted) {
    List<Part> parts = description(values.length);
    ByteBuffer page = buffer(PAGE);
    boolean packed = storage != Storage.BINARY;
    for (int i = 0; i < values.length && !packed; i++) {
      // The third row did not compress, and the last has been moved.
      parts.add(
          i == 2
              ? new Part(buffer(8).putDouble(values[i]).array(), 0)
              : new Part(
                  buffer(10).putDouble(2, values[i]).array(), i == deleted ? 5 : i == 3 ? 6 : 4));
    }
    int at = 4 * word + 8;
    int end = PAGE;
    for (Part part : parts) {
      end -= part.bytes.length;
      page.put(end, part.bytes);
      put(page, at, end);
      put(page, at + word, part.bytes.length);
      page.put(at + 2 * word, (byte) part.flags).put(at + 2 * word + 1, (byte) 1);
      at += 3 * word;
    }
    page.putShort(4 * word, (short) (packed ? 0x280 : 0x80))
        .putShort(4 * word + 2, (short) (parts.size() + (packed ? values.length : 0)))
        .putShort(4 * word + 4, (short) parts.size());
    if (packed) {
      at += storage == Storage.PACKED ? at % 8 : 0;
      for (double value : values) {
        page.putDouble(at, value);
        at += 8;
      }
      put(page, 3 * word, end - 1 - at);
      page.put(end - 1, (byte) (0x80 >> deleted));
    }
    return buffer(1024 + PAGE).put(header()).put(page.array()).array();
  }

  private byte[] header() {
    ByteBuffer header =
        buffer(1024).put(12, HexFormat.of().parseHex("c2ea8160b31411cfbd92080009c7318c181f1011"));
    header
        .put(32, (byte) (word == 8 ? '3' : '"'))
        .put(37, (byte) (order.equals(ByteOrder.LITTLE_ENDIAN) ? 1 : 0))
        .putInt(196, 1024)
        .putInt(200, PAGE);
    put(header, 204, 1);
    return header
        .put(
            212 + word, ascii(storage == Storage.PACKED_BY_STAT_TRANSFER ? "9.0000M0" : "9.0401M7"))
        .array();
  }

  private List<Part> description(int rows) {
    ByteBuffer size = signed(0xF7F7F7F7, 20 * word);
    put(size, 5 * word, 8);
    put(size, 6 * word, rows);
    put(size, 7 * word, 1);
    ByteBuffer count = signed(0xF6F6F6F6, 3 * word);
    put(count, word, 1);
    ByteBuffer text = signed(-3, word + 28).put(word + 12, ascii("SASYZCR2x"));
    ByteBuffer name =
        signed(-1, 2 * word + 20).putShort(word + 10, (short) 20).putShort(word + 12, (short) 1);
    ByteBuffer attributes =
        signed(-4, 3 * word + 20).putInt(2 * word + 8, 8).put(2 * word + 14, (byte) 1);
    List<Part> parts = new ArrayList<>();
    Stream.of(size, count, text, name, attributes, signed(-2, 64), signed(-1026, 64))
        .forEach(part -> parts.add(new Part(part.array(), 0)));
    return parts;
  }

  private ByteBuffer signed(int signature, int length) {
    ByteBuffer part = buffer(length);
    put(part, 0, signature);
    return part;
  }

  private void put(ByteBuffer bytes, int at, int value) {
    if (word == 4) {
      bytes.putInt(at, value);
    } else {
      bytes.putLong(at, value);
    }
  }

  private ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(length).order(order);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
