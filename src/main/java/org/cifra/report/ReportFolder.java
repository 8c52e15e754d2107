package org.cifra.report;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.cifra.input.Place;
import org.cifra.input.Refusal;

/**
 * Puts a run's files into a folder, all of them or none. Nothing else in the folder is touched.
 *
 * <p>The files are written to a hidden folder inside it, beside copies of those that they replace,
 * and then renamed into place. A failure puts the copies back. An interrupt waits for all this.
 */
public final class ReportFolder {
  /** Renames a file over another. */
  interface Mover {
    void move(Path from, Path to) throws IOException;
  }

  private static final Mover ATOMIC =
      (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

  private final Path folder;
  private final Mover mover;

  public ReportFolder(Path folder) {
    this(folder, ATOMIC);
  }

  ReportFolder(Path folder, Mover mover) {
    this.folder = folder;
    this.mover = mover;
  }

  /** Refuses a folder in which these files cannot go, or would take the place of an input. */
  public void check(Collection<String> names, List<Path> inputs) throws IOException {
    Path existing = nearestExisting();
    if (!Files.isDirectory(existing)) {
      throw new Refusal(
          Place.of(existing.toString()),
          "this is not a folder, so the report cannot go there. Choose another output folder.");
    }
    for (String name : names) {
      Path target = folder.resolve(name);
      if (Files.isDirectory(target)) {
        throw new Refusal(
            Place.of(target.toString()),
            "this is a folder, and has the name of one of the report's files. Move it, or choose"
                + " another output folder.");
      }
      for (Path input : inputs) {
        if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
          throw new Refusal(
              Place.of(target.toString()),
              "this is an input of the plan, and the report would overwrite it. Choose another"
                  + " output folder.");
        }
      }
    }
  }

  /** Writes each content under its name. */
  public void write(Map<String, byte[]> files) throws IOException {
    CountDownLatch finished = new CountDownLatch(1);
    Thread holdExit = new Thread(() -> await(finished));
    Runtime.getRuntime().addShutdownHook(holdExit);
    try {
      createAndFill(files);
    } finally {
      finished.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(holdExit);
      } catch (IllegalStateException e) {
        // The program is already exiting, and the hook has just been released.
      }
    }
  }

  private void createAndFill(Map<String, byte[]> files) throws IOException {
    Path existing = nearestExisting();
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      fill(files);
    } catch (IOException e) {
      for (Path made = folder.toAbsolutePath();
          made != null && !made.equals(existing);
          made = made.getParent()) {
        made.toFile().delete(); // Only an empty folder goes.
      }
      throw e;
    }
  }

  private void fill(Map<String, byte[]> files) throws IOException {
    Path stage = Files.createTempDirectory(folder, ".cifra-");
    List<String> replaced = new ArrayList<>();
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(stage.resolve(file.getKey()), file.getValue());
        if (Files.exists(folder.resolve(file.getKey()), LinkOption.NOFOLLOW_LINKS)) {
          Files.copy(
              folder.resolve(file.getKey()),
              earlier(stage, file.getKey()),
              StandardCopyOption.COPY_ATTRIBUTES,
              LinkOption.NOFOLLOW_LINKS);
        }
      }
      for (String name : files.keySet()) {
        mover.move(stage.resolve(name), folder.resolve(name));
        replaced.add(name);
      }
    } catch (IOException e) {
      restore(stage, replaced); // If this fails too, the copies stay in the hidden folder.
      discard(stage);
      throw e;
    }
    discard(stage);
  }

  private void restore(Path stage, List<String> replaced) throws IOException {
    for (String name : replaced) {
      if (Files.exists(earlier(stage, name), LinkOption.NOFOLLOW_LINKS)) {
        ATOMIC.move(earlier(stage, name), folder.resolve(name));
      } else {
        Files.delete(folder.resolve(name));
      }
    }
  }

  private static Path earlier(Path stage, String name) {
    return stage.resolve("earlier-" + name);
  }

  /** Failing to tidy up does not undo a report that is in place. */
  private static void discard(Path stage) {
    Stream.ofNullable(stage.toFile().listFiles()).flatMap(Arrays::stream).forEach(File::delete);
    stage.toFile().delete();
  }

  private Path nearestExisting() {
    Path path = folder.toAbsolutePath();
    while (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) && path.getParent() != null) {
      path = path.getParent();
    }
    return path;
  }

  private static void await(CountDownLatch finished) {
    try {
      finished.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
