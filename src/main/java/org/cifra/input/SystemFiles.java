package org.cifra.input;

import java.nio.file.Path;

/** The files that macOS and Windows leave in any folder that they show or copy. */
public final class SystemFiles {
  private SystemFiles() {}

  public static boolean is(Path file) {
    return String.valueOf(file.getFileName())
        .matches("(?i)\\._.*|\\.DS_Store|Thumbs\\.db|desktop\\.ini");
  }
}
