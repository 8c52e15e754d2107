package org.cifra.data.read.sas;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cifra.data.read.build.BinaryInput;

/** Walks the pages of a sas7bdat file. Offsets and counts are words: of 4 bytes, or of 8. */
final class SasPages {
  private static final int DATA = 0x100;
  private static final int MIXED = 0x200;
  private static final int AMENDS = 0x400;
  private static final int HAS_DELETED = 0x80;
  private static final int INDEX = 0x8000;
  private static final int LARGEST_PAGE = 1 << 28;

  /**
   * A part of a page: a piece of the description or, in a compressed file, a row.
   *
   * @param variable whether its kind has no fixed length, as is so for rows
   */
  record Subheader(ByteBuffer bytes, boolean compressed, boolean moved, boolean variable) {}

  private final BinaryInput in;
  private final int word;
  private final int encodingCode;
  private final boolean statTransfer;
  private final int pageSize;
  private long pagesLeft;
  private ByteBuffer page = ByteBuffer.allocate(0);

  /** The stream must be at the file's start. */
  SasPages(InputStream file) throws IOException {
    in = new BinaryInput(file);
    byte[] start = in.bytes(196);
    word = start[32] == '3' ? 8 : 4;
    in.order(start[37] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    encodingCode = Byte.toUnsignedInt(start[70]);
    in.skip(start[35] == '3' ? 4 : 0);
    int headerSize = in.int32();
    pageSize = Objects.checkIndex(in.int32(), LARGEST_PAGE);
    pagesLeft = in.unsigned(word);
    in.skip(8);
    statTransfer = in.ascii(8).matches("[89]\\.0000M0");
    in.skip(headerSize - in.position());
  }

  int word() {
    return word;
  }

  int encodingCode() {
    return encodingCode;
  }

  /** Moves to the next page that is not an index; false if there is none. */
  boolean next() throws IOException {
    while (pagesLeft-- > 0) {
      page = in.buffer(pageSize);
      if ((type() & INDEX) == 0) {
        return true;
      }
    }
    return false;
  }

  int wordAt(ByteBuffer bytes, int offset) {
    return Math.toIntExact(BinaryInput.unsigned(bytes, offset, word));
  }

  /** Whether the page adds to the description after the rows. */
  boolean amends() {
    return (type() & AMENDS) != 0;
  }

  private int type() {
    return page.getChar(4 * word);
  }

  private int subheaderCount() {
    return (type() & DATA) != 0 ? 0 : page.getChar(4 * word + 4);
  }

  private int pointer(int index) {
    return 4 * word + 8 + 3 * word * index;
  }

  /** Without those that are cut off, deleted, or only point to where a row has moved. */
  List<Subheader> subheaders() {
    List<Subheader> found = new ArrayList<>();
    for (int i = 0; i < subheaderCount(); i++) {
      int at = pointer(i);
      int flags = page.get(at + 2 * word);
      if ((flags & 1) == 0 && wordAt(page, at + word) > 0) {
        found.add(
            new Subheader(
                slice(wordAt(page, at), wordAt(page, at + word)),
                (flags & 4) != 0,
                (flags & 2) != 0,
                page.get(at + 2 * word + 1) == 1));
      }
    }
    return found;
  }

  /** The rows that stand one after another, as in a file that is not compressed; none deleted. */
  List<ByteBuffer> packedRows(int rowLength) {
    int count = (type() & (DATA | MIXED)) == 0 ? 0 : page.getChar(4 * word + 2) - subheaderCount();
    int unused =
        count > 0 && (statTransfer || (type() & HAS_DELETED) != 0) ? wordAt(page, 3 * word) : 0;
    int start = pointer(subheaderCount());
    start +=
        start % 8 != 0
                && padded(
                    start,
                    count * rowLength
                        + unused
                        + ((type() & HAS_DELETED) == 0 ? 0 : (count + 7) / 8))
            ? 4
            : 0;
    int deletedFlags = start + count * rowLength + unused;
    List<ByteBuffer> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if ((type() & HAS_DELETED) == 0
          || (page.get(deletedFlags + i / 8) & (0x80 >> (i % 8))) == 0) {
        rows.add(slice(start + i * rowLength, rowLength));
      }
    }
    return rows;
  }

  /**
   * SAS starts rows at a multiple of 8 bytes. Stat/Transfer may not: then all else that the page
   * holds reaches just to the subheaders, or what would be the padding is not blank.
   */
  private boolean padded(int start, int rest) {
    if (!statTransfer) {
      return true;
    }
    int lowest =
        IntStream.range(0, subheaderCount())
            .map(i -> wordAt(page, pointer(i)))
            .filter(offset -> offset > 0)
            .min()
            .orElse(pageSize);
    return start + rest != lowest && (page.getInt(start) == 0 || page.getInt(start) == 0x20202020);
  }

  private ByteBuffer slice(int offset, int length) {
    return page.slice(offset, length).order(page.order());
  }
}
