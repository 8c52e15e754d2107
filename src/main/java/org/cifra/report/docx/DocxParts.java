package org.cifra.report.docx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The files within a Word document, which is a zip archive. */
public final class DocxParts {
  /** Not the first moment that zip can hold, for which Java adds a time in the local zone. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private DocxParts() {}

  /** By their names. */
  public static SortedMap<String, byte[]> of(byte[] docx) throws IOException {
    SortedMap<String, byte[]> parts = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(docx))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (parts.put(entry.getName(), zip.readAllBytes()) != null) {
          throw new IOException("two parts are named " + entry.getName());
        }
      }
    }
    return parts;
  }

  /** With no trace of the clock, or of how the system ends a line. */
  static byte[] zip(SortedMap<String, byte[]> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        zip.write(
            part.getKey().startsWith("word/media/") ? part.getValue() : unix(part.getValue()));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] unix(byte[] xml) {
    return new String(xml, StandardCharsets.UTF_8)
        .replace("\r\n", "\n")
        .getBytes(StandardCharsets.UTF_8);
  }
}
