package org.cifra.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells how text is encoded. */
public final class Encodings {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  private Encodings() {}

  /** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 that has none. */
  public static Optional<Charset> marked(byte[] start) {
    if (start.length < 4) {
      return Optional.empty();
    }
    int first = ByteBuffer.wrap(start).getInt();
    if (first == 0xFFFE0000 || first == 0x0000FEFF) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (first >>> 8 == 0xEFBBBF) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (first >>> 16 == 0xFFFE || (start[0] != 0 && (first & 0x00FF00FF) == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    boolean bigEndian = first >>> 16 == 0xFEFF || (start[1] != 0 && (first & 0xFF00FF00) == 0);
    return bigEndian ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
  }

  /**
   * UTF-8 if all the bytes are valid as that, and otherwise Windows-1252. Empty if the text is
   * plainly UTF-8 in some places and not in others.
   */
  public static Optional<Charset> unmarked(InputStream in) throws IOException {
    long foreign = 0;
    long broken = 0;
    Reader text = new InputStreamReader(in, StandardCharsets.UTF_8);
    char[] buffer = new char[1 << 16];
    for (int count = text.read(buffer); count > 0; count = text.read(buffer)) {
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\uFFFD') {
          broken++;
        } else if (buffer[i] > 127) {
          foreign++;
        }
      }
    }
    if (broken == 0) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    // A pair of Windows letters is valid UTF-8 now and then, but hardly one in twenty.
    return foreign * 20 > broken ? Optional.empty() : Optional.of(WINDOWS);
  }

  /** A short text by itself, such as a cell of a SAS file, which does not name its encoding. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, WINDOWS);
  }
}
