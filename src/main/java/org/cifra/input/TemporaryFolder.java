package org.cifra.input;

import java.io.File;
import java.nio.file.Path;

/** The system's folder for temporary files, which the fonts and the qualification need. */
public final class TemporaryFolder {
  private TemporaryFolder() {}

  /** The folder cannot be used. The message gives the remedy. */
  public static final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Unusable(String message) {
      super(message);
    }
  }

  public static Path folder() {
    String name = System.getProperty("java.io.tmpdir");
    File folder = new File(name);
    if (!folder.isDirectory() || !folder.canWrite()) {
      throw new Unusable(
          "the folder for temporary files, "
              + name
              + ", is missing or cannot be written to. Make it, or name another, as in"
              + " JAVA_OPTS=-Djava.io.tmpdir=DIR.");
    }
    return folder.toPath();
  }
}
