package org.cifra.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The files that are packed with the program. */
public final class Resources {
  private Resources() {}

  /** The name is relative to org/cifra. */
  public static byte[] bytes(String name) {
    try (InputStream in =
        requireNonNull(Resources.class.getResourceAsStream("/org/cifra/" + name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String name) {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }
}
