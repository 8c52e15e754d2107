package org.cifra.data.read.sas;

import java.nio.charset.Charset;
import java.util.Optional;
import org.cifra.input.Encodings;

/** The encodings that a sas7bdat file names by a number. */
final class SasEncodings {
  private SasEncodings() {}

  /** Empty if the file names none, or ASCII, which writers claim for anything. */
  static Optional<Charset> numbered(int code) {
    if (code >= 30 && code <= 37) {
      return Encodings.named("ISO-8859-" + (code - 28));
    }
    if (code >= 60 && code <= 68) {
      return Encodings.named("windows-" + (1190 + code));
    }
    return Encodings.named(
        switch (code) {
          case 20 -> "UTF-8";
          case 29 -> "ISO-8859-1";
          case 39 -> "TIS-620";
          case 40 -> "ISO-8859-15";
          case 41 -> "IBM437";
          case 42 -> "IBM850";
          case 43 -> "IBM852";
          case 49 -> "IBM866";
          case 51 -> "windows-874";
          case 69 -> "MacRoman";
          case 118, 123 -> "Big5";
          case 119 -> "EUC-TW";
          case 125, 126, 205 -> "GB18030";
          case 134 -> "EUC-JP";
          case 136, 140, 141, 142 -> "EUC-KR";
          case 138 -> "Shift_JIS";
          default -> "";
        });
  }
}
