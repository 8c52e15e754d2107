package org.cifra.plan;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A file that was read, and the SHA-256 of the very bytes that were read. */
public record InputFile(Path path, String sha256) {
  public static InputFile of(Path path, MessageDigest digest) {
    return new InputFile(path, HexFormat.of().formatHex(digest.digest()));
  }

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** The name alone: a report does not show the folders of the machine that made it. */
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** A file's name without its extension. */
  public static String stem(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
