package org.cifra.data.read.build;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.cifra.plan.text.Keyword;

/** A file's bytes, unpacked on the way if it is compressed, so that no copy is left on a disk. */
public record Content(Path path, Compression compression) {
  private static final int START = 512;
  private static final int BUFFER = 1 << 16;

  /** How the whole file is packed. */
  public enum Compression implements Keyword {
    NONE,
    GZIP,
    ZLIB
  }

  public static Content of(Path path) throws IOException {
    Content plain = new Content(path, Compression.NONE);
    byte[] start = plain.start();
    int mark = start.length < 2 ? 0 : ByteBuffer.wrap(start).getChar();
    if (mark == 0x1f8b) {
      return new Content(path, Compression.GZIP);
    }
    if (mark >> 8 != 0x78 || mark % 31 != 0 || (mark & 0x20) != 0) {
      return plain;
    }
    // One of zlib's marks is also the text "x^".
    boolean text = new String(start, StandardCharsets.ISO_8859_1).matches("x\\^[\\P{Cntrl}\\s]*");
    return text ? plain : new Content(path, Compression.ZLIB);
  }

  public InputStream open() throws IOException {
    InputStream file = new BufferedInputStream(Files.newInputStream(path), BUFFER);
    try {
      return switch (compression) {
        case NONE -> file;
        case GZIP -> new BufferedInputStream(new GZIPInputStream(file), BUFFER);
        case ZLIB -> new BufferedInputStream(new InflaterInputStream(file), BUFFER);
      };
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Enough of the first bytes to tell the format. */
  public byte[] start() throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(START);
    }
  }

  /**
   * Reads to the end, where a compressed file has its checksum; a reader may have stopped short.
   */
  public void checkWhole() throws IOException {
    if (compression != Compression.NONE) {
      try (InputStream in = open()) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
  }
}
