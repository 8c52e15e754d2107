package org.cifra.job;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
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

  public void write(Map<String, byte[]> files) throws IOException {
    write(files, List.of());
  }

  /** Writes each content under its name, which may start with a folder; never over an input. */
  public void write(Map<String, byte[]> files, List<Path> inputs) throws IOException {
    check(files.keySet(), inputs);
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

  /** Refuses a folder in which these files cannot go, or would take the place of an input. */
  private void check(Collection<String> names, List<Path> inputs) throws IOException {
    for (String name : names) {
      Path target = folder.resolve(name);
      Path existing = nearestExisting(parent(target));
      if (!Files.isDirectory(existing)) {
        throw new Refusal(
            Place.of(existing.toString()),
            "this is not a folder, so the report cannot go there. Choose another output folder.");
      }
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

  private void createAndFill(Map<String, byte[]> files) throws IOException {
    Deque<Path> made = new ArrayDeque<>();
    try {
      for (String name : files.keySet()) {
        create(parent(folder.resolve(name)), made);
      }
      fill(List.copyOf(files.keySet()), List.copyOf(files.values()));
    } catch (IOException e) {
      made.forEach(one -> one.toFile().delete()); // Only an empty folder goes.
      throw e;
    }
  }

  private static void create(Path wanted, Deque<Path> made) throws IOException {
    if (!Files.isDirectory(wanted)) {
      create(parent(wanted), made);
      if (!Files.isDirectory(wanted)) {
        made.push(Files.createDirectory(wanted));
      }
    }
  }

  private void fill(List<String> names, List<byte[]> contents) throws IOException {
    Path stage = Files.createTempDirectory(folder, ".cifra-");
    int replaced = 0;
    try {
      for (int i = 0; i < names.size(); i++) {
        Files.write(stage.resolve("new-" + i), contents.get(i));
        if (Files.exists(folder.resolve(names.get(i)), LinkOption.NOFOLLOW_LINKS)) {
          Files.copy(
              folder.resolve(names.get(i)),
              earlier(stage, i),
              StandardCopyOption.COPY_ATTRIBUTES,
              LinkOption.NOFOLLOW_LINKS);
        }
      }
      for (; replaced < names.size(); replaced++) {
        mover.move(stage.resolve("new-" + replaced), folder.resolve(names.get(replaced)));
      }
    } catch (IOException e) {
      restore(
          stage,
          names.subList(0, replaced)); // If this fails too, the copies stay in the hidden folder.
      discard(stage);
      throw e;
    }
    discard(stage);
  }

  private void restore(Path stage, List<String> replaced) throws IOException {
    for (int i = 0; i < replaced.size(); i++) {
      if (Files.exists(earlier(stage, i), LinkOption.NOFOLLOW_LINKS)) {
        ATOMIC.move(earlier(stage, i), folder.resolve(replaced.get(i)));
      } else {
        Files.delete(folder.resolve(replaced.get(i)));
      }
    }
  }

  private static Path earlier(Path stage, int file) {
    return stage.resolve("earlier-" + file);
  }

  private static Path parent(Path path) {
    return requireNonNull(path.toAbsolutePath().getParent());
  }

  /** Failing to tidy up does not undo a report that is in place. */
  private static void discard(Path stage) {
    Stream.ofNullable(stage.toFile().listFiles()).flatMap(Arrays::stream).forEach(File::delete);
    stage.toFile().delete();
  }

  private static Path nearestExisting(Path wanted) {
    Path path = wanted;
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
