package org.cifra.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells how text is encoded. */
public final class Encodings {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final Map<String, String> ALIASES =
      Map.of(
          "wlatin1",
          "cp1252",
          "wlatin2",
          "cp1250",
          "wcyrillic",
          "cp1251",
          "macintosh",
          "MacRoman",
          "mac-roman",
          "MacRoman",
          "utf-8-sig",
          "UTF-8",
          "utf-8-bom",
          "UTF-8",
          "cp932",
          "windows-31j",
          "cp949",
          "x-windows-949");
  private static final Map<String, String> EXTENDED =
      Map.of(
          "Shift_JIS",
          "windows-31j",
          "GB2312",
          "GB18030",
          "EUC-KR",
          "x-windows-949",
          "Big5",
          "x-windows-950");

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

  /**
   * A short text by itself, such as a cell of a binary file. Without a known encoding it is UTF-8
   * if it is valid as that.
   */
  public static String decode(byte[] bytes, @Nullable Charset known) {
    String text = new String(bytes, known == null ? StandardCharsets.UTF_8 : known);
    return known != null || text.indexOf('\uFFFD') < 0 ? text : new String(bytes, WINDOWS);
  }

  /**
   * The encoding that people and programs mean by a name. Files that claim an East Asian standard
   * come from Windows, which added characters to each.
   */
  public static Optional<Charset> named(String name) {
    String typed = name.toLowerCase(Locale.ROOT).replaceFirst("^latin-", "latin");
    try {
      Charset named = Charset.forName(ALIASES.getOrDefault(typed, typed));
      return Optional.of(Charset.forName(EXTENDED.getOrDefault(named.name(), named.name())));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
