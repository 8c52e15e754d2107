package org.cifra.input;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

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

  /** The names of all the files under a folder, relative to it and in order. */
  public static List<String> under(String folder) {
    try {
      URL url = requireNonNull(Resources.class.getResource("/org/cifra/" + folder), folder);
      if (url.openConnection() instanceof JarURLConnection jar) {
        String prefix = "org/cifra/" + folder + "/";
        return jar.getJarFile().stream()
            .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(prefix))
            .map(entry -> entry.getName().substring(prefix.length()))
            .sorted()
            .toList();
      }
      Path root = Path.of(URI.create(url.toString()));
      try (Stream<Path> files = Files.walk(root)) {
        return files
            .filter(Files::isRegularFile)
            .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
            .sorted()
            .toList();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
