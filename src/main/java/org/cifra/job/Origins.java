package org.cifra.job;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cifra.plan.source.InputFile;

/**
 * Finds the plan and the templates that a manifest names. Their folders are not in the manifest,
 * whose bytes must not depend on where a run was made. They are noted beside it, in an extended
 * attribute, where the file system has those.
 */
public final class Origins {
  private static final String PLAN = "cifra.plan";
  private static final String TEMPLATES = "cifra.templates";
  private static final int FOLDERS_UP = 4;

  private Origins() {}

  static void note(Path manifest, Job job) {
    note(manifest, PLAN, job.trial().plan().file().path());
    Optional.ofNullable(job.templateFolder())
        .ifPresent(folder -> note(manifest, TEMPLATES, folder));
  }

  /**
   * The way from the manifest comes first, as it still holds when both are moved or copied
   * together.
   */
  private static void note(Path manifest, String attribute, Path target) {
    try {
      Path real =
          requireNonNull(target.toAbsolutePath().getParent())
              .toRealPath()
              .resolve(target.getFileName());
      attributes(manifest)
          .write(
              attribute,
              StandardCharsets.UTF_8.encode(home(manifest).relativize(real) + "\n" + real));
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
      // The search nearby is left.
    }
  }

  public static Optional<Path> plan(Path file, Manifest manifest) throws IOException {
    Manifest.Entry plan = manifest.inputs().get(0);
    return noted(file, PLAN)
        .filter(Files::isRegularFile)
        .findFirst()
        .or(() -> nearby(file, plan).map(folder -> folder.resolve(plan.file())));
  }

  /** Empty also if the run had only the built-in templates. */
  public static Optional<Path> templates(Path file, Manifest manifest) throws IOException {
    Optional<Manifest.Entry> own =
        manifest.templates().stream()
            .filter(template -> template.role().equals(Manifest.OWN))
            .findFirst();
    return own.isEmpty()
        ? Optional.empty()
        : noted(file, TEMPLATES)
            .filter(Files::isDirectory)
            .findFirst()
            .or(() -> nearby(file, own.get()));
  }

  private static Stream<Path> noted(Path manifest, String attribute) throws IOException {
    Path home = home(manifest);
    try {
      ByteBuffer value = ByteBuffer.allocate(attributes(manifest).size(attribute));
      attributes(manifest).read(attribute, value);
      return StandardCharsets.UTF_8
          .decode(value.flip())
          .toString()
          .lines()
          .map(path -> home.resolve(path).normalize());
    } catch (IOException | UnsupportedOperationException e) {
      return Stream.empty();
    }
  }

  /** The nearest folder that has the file: with its checksum, or failing that with its name. */
  private static Optional<Path> nearby(Path manifest, Manifest.Entry wanted) {
    List<Path> folders =
        Stream.concat(
                Stream.iterate(
                        manifest.toAbsolutePath().normalize().getParent(),
                        Objects::nonNull,
                        Path::getParent)
                    .limit(FOLDERS_UP),
                Stream.of(Path.of("").toAbsolutePath()))
            .flatMap(
                folder ->
                    Stream.concat(
                        Stream.of(folder),
                        Stream.ofNullable(folder.toFile().listFiles(File::isDirectory))
                            .flatMap(Stream::of)
                            .sorted()
                            .map(File::toPath)))
            .filter(folder -> Files.isRegularFile(folder.resolve(wanted.file())))
            .toList();
    return folders.stream()
        .filter(
            folder ->
                InputFile.sha256(folder.resolve(wanted.file()))
                    .equals(Optional.of(wanted.sha256())))
        .findFirst()
        .or(() -> folders.stream().findFirst());
  }

  private static Path home(Path manifest) throws IOException {
    return requireNonNull(manifest.toRealPath().getParent());
  }

  private static UserDefinedFileAttributeView attributes(Path file) {
    return Optional.ofNullable(Files.getFileAttributeView(file, UserDefinedFileAttributeView.class))
        .orElseThrow(UnsupportedOperationException::new);
  }
}
