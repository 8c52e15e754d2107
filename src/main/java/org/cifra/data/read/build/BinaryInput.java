package org.cifra.data.read.build;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads a binary file from its start, in either byte order. Running out is an EOFException. */
public final class BinaryInput implements Closeable {
  private final InputStream in;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private long position;

  public BinaryInput(InputStream in) {
    this.in = in;
  }

  public ByteOrder order() {
    return order;
  }

  public void order(ByteOrder found) {
    order = found;
  }

  public long position() {
    return position;
  }

  /** Memory is taken only as the bytes arrive, so a damaged count cannot exhaust it. */
  public byte[] bytes(long count) throws IOException {
    byte[] bytes = in.readNBytes(Math.toIntExact(count));
    if (bytes.length < count) {
      throw new EOFException();
    }
    position += count;
    return bytes;
  }

  public ByteBuffer buffer(long count) throws IOException {
    return ByteBuffer.wrap(bytes(count)).order(order);
  }

  public String ascii(int count) throws IOException {
    return new String(bytes(count), StandardCharsets.ISO_8859_1);
  }

  public int int32() throws IOException {
    return buffer(Integer.BYTES).getInt();
  }

  /** A whole number without a sign, of so many bytes. */
  public long unsigned(int size) throws IOException {
    return unsigned(buffer(size), 0, size);
  }

  /** The same, from a place in a buffer. */
  public static long unsigned(ByteBuffer buffer, int at, int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      int next = buffer.order().equals(ByteOrder.BIG_ENDIAN) ? i : size - 1 - i;
      value = value << Byte.SIZE | Byte.toUnsignedInt(buffer.get(at + next));
    }
    return value;
  }

  /** A stretch of a buffer, which must lie within it. */
  public static byte[] slice(ByteBuffer buffer, int at, int size) {
    Objects.checkFromIndexSize(at, size, buffer.limit());
    byte[] bytes = new byte[size];
    buffer.get(at, bytes);
    return bytes;
  }

  public void skip(long count) throws IOException {
    if (count < 0) {
      throw new IllegalArgumentException("a negative length");
    }
    in.skipNBytes(count);
    position += count;
  }

  /** The stream must be one that can be marked. */
  public boolean atEnd() throws IOException {
    in.mark(1);
    boolean end = in.read() < 0;
    in.reset();
    return end;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
